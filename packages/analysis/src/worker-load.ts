/** How many evaluations ran at once, over the time of a parallel run. */
export interface WorkerLoad {
  /** The most that ran at once for more than a moment. */
  readonly workers: number;
  /** The share of their time that so many workers spent evaluating. */
  readonly busy: number;
  /** How many evaluations this is from. */
  readonly evaluations: number;
  readonly seconds: number;
  /** The mean number running in each of some equal parts of that time. */
  readonly running: readonly number[];
  /** Times that the run stood still for long, as before a resume. They are left out. */
  readonly pauses: number;
}

/** Quicker evaluations are reported in groups, so their ends are not known well enough. */
const LEAST_MEAN_SECONDS = 0.005;

/** A pause lasts at least this long, and this many times as long as an evaluation. */
const PAUSE = { seconds: 2, evaluations: 3 };

/** A number of evaluations counts as having run at once if it did for this share of the time. */
const MOMENT = 0.02;

const PARTS = 120;

/** From the times at which evaluations began and ended. Undefined unless several ran at once. */
export function workerLoad(
  starts: readonly number[],
  ends: readonly number[],
): WorkerLoad | undefined {
  const work = ends.reduce((sum, end, i) => sum + (end - starts[i]), 0);
  if (!(work / ends.length >= LEAST_MEAN_SECONDS)) return undefined;
  const pause = Math.max(PAUSE.seconds, (PAUSE.evaluations * work) / ends.length);
  const [up, down] = [starts, ends].map((times) => Float64Array.from(times).sort());
  const spans: [count: number, seconds: number][] = [];
  let [seconds, pauses] = [0, 0];
  for (let [begun, ended, now] = [0, 0, up[0]]; ended < down.length; ) {
    const starting = up[begun] <= down[ended];
    const next = starting ? up[begun] : down[ended];
    if (begun === ended && next - now > pause) pauses++;
    else {
      spans.push([begun - ended, next - now]);
      seconds += next - now;
    }
    now = next;
    if (starting) begun++;
    else ended++;
  }
  let [workers, above] = [0, 0];
  for (const [count, length] of spans.toSorted((a, b) => b[0] - a[0])) {
    [workers, above] = [count, above + length];
    if (above >= MOMENT * seconds) break;
  }
  if (workers < 2) return undefined;
  const running = new Array<number>(PARTS).fill(0);
  let from = 0;
  for (const [count, length] of spans) {
    const to = from + (PARTS * length) / seconds;
    for (let part = Math.floor(from); part < Math.min(to, PARTS); part++) {
      running[part] += count * (Math.min(to, part + 1) - Math.max(from, part));
    }
    from = to;
  }
  const busy = Math.min(1, work / (workers * seconds));
  return { workers, busy, evaluations: ends.length, seconds, running, pauses };
}
