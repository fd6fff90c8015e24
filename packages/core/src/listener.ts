import type { Evaluation } from "./evaluation/evaluation.ts";
import type { Progress } from "./result.ts";

/** An intermediate value of an evaluation that is running. */
export interface Step {
  /** The evaluation's number. */
  readonly number: number;
  /** Its place among that evaluation's steps, from 1. */
  readonly step: number;
  readonly value: number;
}

/**
 * Hears what a run does. What it throws ends the run. `cancel` may be called at any time: it ends
 * that one evaluation, as pruned, unless it has ended.
 */
export interface RunListener<C, P = Progress<C>> {
  /**
   * As work begins, or as a search hands the candidate out. Under an evaluator that does not say when
   * work begins, it comes just before `onEnd`.
   */
  onStart?(evaluation: Evaluation<C>, cancel: () => void): void;
  onStep?(step: Step, cancel: () => void): void;
  /**
   * As each evaluation ends, in any order. Not for those that the run abandons as it stops, nor for
   * those that a resume takes from its checkpoint.
   */
  onEnd?(evaluation: Evaluation<C>): void;
  /** As the options of these names. */
  onEvaluation?(evaluation: Evaluation<C>): void;
  onProgress?(progress: P): void;
}
