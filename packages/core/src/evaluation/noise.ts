/** A value is a spike beyond so many deviations from the median, which normal noise all but never is. */
const SPIKE_DEVIATIONS = 5;

/** More than this share of a candidate's values are its own behaviour, and no spikes. */
export const SPIKE_SHARE = 1 / 3;

/** The medians of |x| and of |x − y|, for standard normal x and y. */
const [MEDIAN_SIZE, MEDIAN_GAP] = [0.6745, 0.9539];

/** The noise is measured on so many latest repeats, since it may change as the search moves. */
const WINDOW = 64;

/** With fewer repeats in the run and fewer values of a candidate than these, a spike cannot be told. */
const [LEAST_GAPS, LEAST_VALUES] = [6, 5];

export function median(values: ArrayLike<number>): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** How far repeats of one candidate differ, pooled over the candidates. */
export class Noise {
  /** For each of the latest repeats, its distance from the one before in each objective. */
  readonly gaps: number[][];
  /** For each objective, the standard deviation of one evaluation, spikes aside. Empty until measured. */
  deviations: number[] = [];
  /** The same by the median alone, which is 0 where most repeats agree, as scores of 0 or 1 may. */
  #typical: number[] = [];

  constructor(gaps: number[][] = []) {
    this.gaps = gaps;
    this.#measure();
  }

  /** Whether it rests on enough repeats to overrule a value. */
  get isKnown(): boolean {
    return this.gaps.length >= LEAST_GAPS;
  }

  note(before: readonly number[], costs: readonly number[]): void {
    const gap = costs.map((cost, k) => Math.abs(cost - before[k]));
    if (!gap.every(Number.isFinite)) return;
    if (this.gaps.push(gap) > WINDOW) this.gaps.shift();
    this.#measure();
  }

  /** One candidate's `values` less those that lie far from the rest, unless they are more than `most`. */
  withoutSpikes(
    values: readonly (readonly number[])[],
    most: number = SPIKE_SHARE * values.length,
  ): readonly (readonly number[])[] {
    if (values.length < (this.isKnown ? 3 : LEAST_VALUES)) return values;
    let kept = values;
    for (const [k, pooled] of this.#typical.entries()) {
      if (pooled === 0) continue;
      const centre = median(values.map((costs) => costs[k]));
      const distance = (costs: readonly number[]): number => Math.abs(costs[k] - centre);
      const fence = SPIKE_DEVIATIONS * Math.max(pooled, median(values.map(distance)) / MEDIAN_SIZE);
      // Values of one sign may be skewed, as times are, so away from 0 the fence is on a logarithmic scale.
      const size = Math.abs(centre);
      const outer = values.every((costs) => costs[k] * centre > 0)
        ? size * Math.expm1(fence / size)
        : fence;
      const isSpike = (costs: readonly number[]): boolean =>
        Number.isFinite(costs[k]) && distance(costs) > (Math.abs(costs[k]) > size ? outer : fence);
      kept = kept.filter((costs) => !isSpike(costs));
    }
    return values.length - kept.length <= most ? kept : values;
  }

  #measure(): void {
    const columns = (this.gaps[0] ?? []).map((_, k) => this.gaps.map((gap) => gap[k]));
    this.#typical = columns.map((gaps) => median(gaps) / MEDIAN_GAP);
    this.deviations = columns.map(
      (gaps, k) => this.#typical[k] || Math.hypot(...gaps) / Math.sqrt(2 * gaps.length),
    );
  }
}
