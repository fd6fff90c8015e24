import type { Evaluation } from "./evaluation.ts";
import { type Noise, SPIKE_SHARE } from "./noise.ts";
import { type Goal, valuesByName } from "./objectives.ts";

/** What the evaluations of one candidate add up to. */
export interface Tally {
  /** The number of the first. */
  readonly number: number;
  /** Those in its means, those left out as spikes, and those that failed. */
  count: number;
  spikes: number;
  failures: number;
  /** Means: of each objective's cost, and of the violation. */
  costs: number[];
  violation: number;
  /** Σ (cost − mean)², of the first objective. */
  squares: number;
  /** The costs of the latest few, once it has had a repeat. */
  latest?: (readonly number[])[];
}

/** A candidate's tally, and the latest of its evaluations that finished. */
export interface Estimate {
  /** Its `candidateKey`, or 0 where repeats are not looked for. */
  readonly key: number;
  readonly tally: Tally;
  evaluation: Evaluation<unknown>;
}

/** A candidate's first evaluation, with the means of all of them and the metrics of the latest. */
export interface RankedCandidate extends Evaluation<unknown> {
  /** How many are in its means, if more than one. */
  readonly repeats?: number;
  /** How many others failed, if any did. */
  readonly failures?: number;
}

/** A new value is judged among so many latest ones. */
const WINDOW = 32;

/** A tally of one evaluation, or without `costs` of none. */
export function createTally(number: number, costs?: number[], violation = 0): Tally {
  const count = costs ? 1 : 0;
  return { number, count, spikes: 0, failures: 0, costs: costs ?? [], violation, squares: 0 };
}

export function triesOf({ count, spikes, failures }: Tally): number {
  return count + spikes + failures;
}

/** Beside an infinity a mean says nothing, so the worse of the two stands. */
export function nextMean(mean: number, value: number, count: number): number {
  if (count === 1) return value;
  return Number.isFinite(value - mean) ? mean + (value - mean) / count : Math.max(mean, value);
}

/** Welford's update. */
function include(tally: Tally, costs: readonly number[]): void {
  const before = costs[0] - tally.costs[0];
  tally.count++;
  tally.costs = costs.map((cost, k) => nextMean(tally.costs[k], cost, tally.count));
  const square = before * (costs[0] - tally.costs[0]);
  if (Number.isFinite(square)) tally.squares += square;
}

/** Takes in an evaluation that finished. While `latest` holds them all, each is judged afresh. */
export function addToTally(tally: Tally, costs: number[], violation: number, noise: Noise): void {
  const finished = tally.count + tally.spikes + 1;
  tally.violation = nextMean(tally.violation, violation, finished);
  if (finished === 1) {
    include(tally, costs);
    return;
  }
  tally.latest ??= finished === 2 ? [tally.costs] : [];
  const { latest } = tally;
  if (latest.push(costs) > WINDOW) latest.shift();
  if (latest.length === finished) {
    const kept = noise.withoutSpikes(latest);
    Object.assign(tally, { count: 0, spikes: finished - kept.length, squares: 0 });
    for (const each of kept) include(tally, each);
  } else if (
    tally.spikes >= SPIKE_SHARE * finished ||
    noise.withoutSpikes(latest, WINDOW).at(-1) === costs
  ) {
    include(tally, costs);
  } else {
    tally.spikes++;
  }
}

/** The `value` and `values` that `costs` stand for. */
export function valuesOf(
  { sign, objectives }: Goal,
  costs: readonly number[],
): Pick<Evaluation<unknown>, "value" | "values"> {
  // Adding 0 turns −0 into 0.
  const values = costs.map((cost, k) => (objectives?.signs[k] ?? sign) * cost + 0);
  return { value: values[0], ...(objectives && { values: valuesByName(objectives, values) }) };
}

export function readEstimate(goal: Goal, { tally, evaluation }: Estimate): RankedCandidate {
  // Named one by one, since a reader of a file may give them as getters.
  const { candidate, metrics } = evaluation;
  const { instance, confirms: _, ...rest } = evaluation;
  const { failures } = tally;
  const latest = {
    ...rest,
    candidate,
    ...(metrics && { metrics }),
    ...(failures > 0 && { failures }),
  };
  if (tally.count === 1 && instance === undefined) return latest;
  return {
    ...latest,
    number: tally.number,
    ...valuesOf(goal, tally.costs),
    violation: tally.violation,
    ...(tally.count > 1 && { repeats: tally.count }),
  };
}
