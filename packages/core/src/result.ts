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

/** What a run found. Plain data, and the same for the same seed. */
export interface Result<C> {
  best: C;
  /** The objective at `best`, with the user's sign. If it had repeats, their mean. */
  value: number;
  /** When false, no candidate met the constraints and `best` has the least violation. */
  feasible: boolean;
  violation: number;
  /** Those of the best candidate's evaluation, if it had any. */
  metrics?: Metrics;
  /** How many evaluations `value` is the mean of, if more than one. */
  repeats?: number;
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
