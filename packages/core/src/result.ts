import type { Model } from "./algorithm.ts";
import type { Metrics } from "./evaluator.ts";

/** The option that stopped a run, or "exhausted" when there was no new candidate left to try. */
export type StopReason =
  | "maxEvaluations"
  | "maxIterations"
  | "maxSeconds"
  | "target"
  | "patience"
  | "signal"
  | "exhausted";

/** A moment when the best candidate changed. */
export interface Improvement {
  /** How many evaluations had been counted, with the one that changed it. 0 for a `known` result. */
  readonly evaluations: number;
  readonly value: number;
  /** The sum of the constraints above 0; 0 when feasible. */
  readonly violation: number;
}

/** What was seen of the best candidate in all its evaluations. */
export interface Evidence {
  /** Whether `value` is from those made after it was chosen. */
  readonly confirmed: boolean;
  /** Failed ones included. */
  readonly evaluations: number;
  readonly failures: number;
  /** Values that were left out of `value`, as far from all the others. */
  readonly spikes: number;
  /** Whether its values moved over time by more than chance. The interval is then wider. */
  readonly drift: boolean;
  /** How many instances it has run on. */
  readonly instances?: number;
}

/** What a run found. Plain data, and the same for the same seed. */
export interface Result<C> {
  best: C;
  /** The objective at `best`, with the user's sign. Under noise or over instances, its estimated mean. */
  value: number;
  /**
   * 95%, for `value`. Both then come from evaluations that did not choose `best`. Absent where scores
   * are exact, and where the run ended before it could measure `best` again.
   */
  interval?: [low: number, high: number];
  /** When false, no candidate met the constraints and `best` has the least violation. */
  feasible: boolean;
  violation: number;
  /** Those of the best candidate's evaluation, if it had any. */
  metrics?: Metrics;
  /** How many evaluations `value` rests on. Absent where that is one exact score. */
  repeats?: number;
  /** Present with `repeats`. */
  evidence?: Evidence;
  /** How many instances the run has. */
  instanceCount?: number;
  /** Failed and pruned ones included. */
  evaluations: number;
  failures: number;
  /** The message of the first failure, if there was one. */
  firstFailure?: string;
  /** Batches completed after the first, which is the starting population. */
  iterations: number;
  seed: number;
  /** Absent while the run is still going. */
  stopReason?: StopReason;
  history: Improvement[];
}

/** Where a run stands. */
export interface Progress<C> {
  readonly evaluations: number;
  readonly failures: number;
  readonly iterations: number;
  /** Undefined until an evaluation succeeds. */
  readonly value: number | undefined;
  readonly feasible: boolean;
  /** An estimate from the pace so far. Undefined without `maxEvaluations` or `maxSeconds`. */
  secondsLeft(): number | undefined;
  /** The best candidate so far, decoded on demand. */
  best(): C | undefined;
  /** The algorithm's probability model, if it has one, worked out on demand. */
  model(): Model<C> | undefined;
}
