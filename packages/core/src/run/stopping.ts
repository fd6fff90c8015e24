import { DEFAULT_MAX_EVALUATIONS } from "../limits.ts";
import type { StopReason } from "../result.ts";
import type { RunOptions } from "./config.ts";
import type { Totals } from "./totals.ts";

const NEVER = Number.POSITIVE_INFINITY;

/** A run's stopping options, with none left undefined. */
export interface Stops {
  readonly maxEvaluations: number;
  readonly maxIterations: number;
  readonly patience: number;
  /** On the clock of `performance.now()`. */
  readonly deadline: number;
  /** NaN, which no value meets, when there is none. */
  readonly target: number;
  readonly maxInitialFailures: number;
}

export function readStops(options: RunOptions): Stops {
  const { maxEvaluations, maxIterations, maxSeconds, target, patience, signal } = options;
  const given = maxIterations ?? maxSeconds ?? target ?? patience ?? signal;
  return {
    maxEvaluations: maxEvaluations ?? (given === undefined ? DEFAULT_MAX_EVALUATIONS : NEVER),
    maxIterations: maxIterations ?? NEVER,
    patience: patience ?? NEVER,
    deadline: maxSeconds === undefined ? NEVER : performance.now() + 1000 * maxSeconds,
    target: target ?? Number.NaN,
    maxInitialFailures: options.maxInitialFailures ?? 50,
  };
}

/** The number of the last evaluation that the run will make unless it improves. */
export function evaluationLimit(stops: Stops, totals: Totals): number {
  const improved = totals.history.at(-1)?.evaluations ?? NEVER;
  return Math.min(stops.maxEvaluations, improved + stops.patience);
}

export function meetsTarget({ target }: Stops, { sign, value, violation }: Totals): boolean {
  return violation === 0 && sign * value <= sign * target;
}

export function reasonAtLimit(stops: Stops, totals: Totals): StopReason {
  return totals.evaluations >= stops.maxEvaluations ? "maxEvaluations" : "patience";
}
