import type { Space } from "@pdt-opt/encoding";
import { DEFAULT_MAX_EVALUATIONS } from "../limits.ts";
import type { SearchOptions } from "../options.ts";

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

export function readStops(options: SearchOptions<Space>): Stops {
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
