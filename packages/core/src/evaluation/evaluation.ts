import type { Metrics } from "../evaluator.ts";

/**
 * A pruned evaluation was cancelled while it ran: it counts, and is neither a result nor a failure.
 * A withdrawn one counts for nothing.
 */
export type EvaluationState = "running" | "finished" | "failed" | "pruned" | "withdrawn";

export type InstanceName = string | number;

/** One call of the objective. */
export interface Evaluation<C> {
  /** Its place in the run, from 1, whatever the order in which evaluations ended. */
  readonly number: number;
  /** A run always gives it. Without it, one with an `error` or the value NaN has failed. */
  readonly state?: EvaluationState;
  readonly candidate: C;
  /** What it ran on: a string or a number as it was given, and anything else by its place from 1. */
  readonly instance?: InstanceName;
  /** Whether it measured the winner again once that was chosen, and so had no part in the choice. */
  readonly confirms?: boolean;
  /** NaN unless it finished. With several objectives, that of the first. */
  readonly value: number;
  /** With several objectives, each by its name. Absent unless it finished. */
  readonly values?: Readonly<Record<string, number>>;
  readonly violation: number;
  /** The objective's own, and then those of the `constraints` option. Absent if there are none. */
  readonly constraints?: readonly number[];
  readonly metrics?: Metrics;
  /** The message of its failure, if it failed. */
  readonly error?: string;
  /** How long it took, where that is known. */
  readonly seconds?: number;
  /** When it ended, in seconds since 1970. Only where evaluations may run side by side. */
  readonly ended?: number;
}

/** The state of an evaluation, also of one that names none. */
export function evaluationState(
  evaluation: Pick<Evaluation<unknown>, "state" | "value" | "error">,
): EvaluationState {
  const { state, value, error } = evaluation;
  return state ?? (error !== undefined || Number.isNaN(value) ? "failed" : "finished");
}
