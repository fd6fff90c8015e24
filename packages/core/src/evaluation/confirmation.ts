import type { Evaluation, InstanceName } from "./evaluation.ts";
import { type Interval, intervalOf } from "./interval.ts";
import type { Noise } from "./noise.ts";
import type { Row } from "./row.ts";
import { type Estimate, nextMean } from "./tally.ts";

/** The evaluations that measured a winner again once it was chosen. */
export interface Confirmation {
  readonly key: number;
  /** The number of the first. */
  readonly number: number;
  /** Each is an unbiased estimate of the winner's mean cost. */
  readonly costs: number[];
  /** Its costs from before, which are lucky, but say how far one differs from the next. */
  readonly earlier: readonly number[];
  /**
   * For each instance that it had run, its mean over them all less its cost there. With that, a few
   * instances that are run again stand for all, whatever their scales.
   */
  readonly offsets: ReadonlyMap<InstanceName, number> | undefined;
}

/** What a confirmation says of its winner. */
export interface Confirmed {
  readonly cost: number;
  readonly count: number;
  readonly spikes: number;
  readonly interval: Interval | undefined;
}

/** Call it before `winner` takes in `first`. */
export function beginConfirmation(
  winner: Estimate | Row,
  first: Evaluation<unknown>,
): Confirmation {
  const { key, tally } = winner;
  const start = { key, number: first.number, costs: [] };
  if (!("cells" in winner)) {
    const earlier = (tally.latest ?? [tally.costs]).map(([cost]) => cost);
    return { ...start, earlier, offsets: undefined };
  }
  const cells = [...winner.cells].filter(([, { count }]) => count > 0);
  // A run goes back to an instance only when the winner has run on them all.
  if (!winner.cells.has(first.instance as InstanceName)) {
    return { ...start, earlier: cells.map(([, { costs }]) => costs[0]), offsets: new Map() };
  }
  const offsets = new Map(cells.map(([name, { costs }]) => [name, tally.costs[0] - costs[0]]));
  return { ...start, earlier: [], offsets };
}

export function addToConfirmation(
  { costs, offsets }: Confirmation,
  cost: number,
  instance: InstanceName | undefined,
): void {
  const offset = offsets?.size ? offsets.get(instance as InstanceName) : 0;
  if (offset !== undefined) costs.push(cost + (Number.isFinite(offset) ? offset : 0));
}

/** Undefined until one has finished. Over instances no value is a spike, for their scales differ. */
export function readConfirmation(confirmation: Confirmation, noise: Noise): Confirmed | undefined {
  const { costs, earlier, offsets } = confirmation;
  const own = costs.map((cost) => [cost]);
  const all = [...earlier.map((cost) => [cost]), ...own];
  const plain = new Set(offsets ? all : noise.withoutSpikes(all));
  const few = own.filter((each) => !plain.has(each));
  // If most are far from the earlier ones, they are the news, and no spikes.
  if (2 * few.length > own.length) for (const each of few.splice(0)) plain.add(each);
  const kept = own.filter((each) => plain.has(each));
  if (kept.length === 0) return undefined;
  const cost = kept.reduce((mean, [each], i) => nextMean(mean, each, i + 1), 0);
  const series = all.filter((each) => plain.has(each)).map(([each]) => each);
  const interval = intervalOf(cost, kept.length, series, noise.deviations[0]);
  return { cost, count: kept.length, spikes: few.length, interval };
}
