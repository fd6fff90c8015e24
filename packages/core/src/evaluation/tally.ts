import type { Evaluation } from "./evaluation.ts";
import { type Goal, valuesByName } from "./objectives.ts";

/** What the finished evaluations of one candidate add up to. */
export interface Tally {
  /** The number of the first. */
  readonly number: number;
  count: number;
  /** Means: of each objective's cost, and of the violation. */
  readonly costs: number[];
  violation: number;
  /** Σ (cost − mean)², of the first objective. */
  squares: number;
}

/** A candidate's tally, and the latest of its evaluations. */
export interface Estimate {
  readonly tally: Tally;
  evaluation: Evaluation<unknown>;
}

/** A candidate's first evaluation, with the means of all of them and the metrics of the latest. */
export interface RankedCandidate extends Evaluation<unknown> {
  /** How many it had, if more than one. */
  readonly repeats?: number;
}

export function createTally({ number, violation }: Evaluation<unknown>, costs: number[]): Tally {
  return { number, count: 1, costs, violation, squares: 0 };
}

/** Beside an infinity a mean says nothing, so the worse of the two stands. */
function nextMean(mean: number, value: number, count: number): number {
  return Number.isFinite(value - mean) ? mean + (value - mean) / count : Math.max(mean, value);
}

/** Welford's update. Returns whether any mean moved. */
export function addToTally(tally: Tally, costs: readonly number[], violation: number): boolean {
  const moved = violation !== tally.violation || costs.some((cost, k) => cost !== tally.costs[k]);
  const before = costs[0] - tally.costs[0];
  tally.count++;
  for (const [k, cost] of costs.entries()) {
    tally.costs[k] = nextMean(tally.costs[k], cost, tally.count);
  }
  tally.violation = nextMean(tally.violation, violation, tally.count);
  const square = before * (costs[0] - tally.costs[0]);
  if (Number.isFinite(square)) tally.squares += square;
  return moved;
}

export function readEstimate({ sign, objectives }: Goal, estimate: Estimate): RankedCandidate {
  const { tally, evaluation } = estimate;
  // Named one by one, since a reader of a file may give them as getters.
  const { candidate, metrics } = evaluation;
  const latest = { ...evaluation, candidate, ...(metrics && { metrics }) };
  if (tally.count === 1) return latest;
  // Adding 0 turns −0 into 0.
  const values = tally.costs.map((cost, k) => (objectives?.signs[k] ?? sign) * cost + 0);
  return {
    ...latest,
    number: tally.number,
    value: values[0],
    ...(objectives && { values: valuesByName(objectives, values) }),
    violation: tally.violation,
    repeats: tally.count,
  };
}

/** The most candidates whose repeats are counted. Past that, the worse half is forgotten. */
const MAX_TALLIES = 50_000;

/** Keeps `tallies` within bounds, and those of `leaders` in it. */
export function forgetWorst(tallies: Map<number, Tally>, leaders: readonly Estimate[]): void {
  if (tallies.size < MAX_TALLIES) return;
  const costs = Float64Array.from(tallies.values(), ({ costs }) => costs[0]).sort();
  const median = costs[costs.length >> 1];
  const kept = new Set(leaders.map(({ tally }) => tally));
  for (const [key, tally] of tallies) {
    if (!(tally.costs[0] < median) && !kept.has(tally)) tallies.delete(key);
  }
}
