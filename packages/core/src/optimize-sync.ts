import type { Candidate, Space } from "@pdt-opt/encoding";
import { checkOptions } from "./check-options.ts";
import type { Score } from "./evaluator.ts";
import { closeRun, finalStatistics, openRun, runError } from "./open-run.ts";
import { SEARCH_RULES } from "./option-rules.ts";
import type { OptimizeSyncOptions, WithInstances } from "./options.ts";
import type { Result } from "./result.ts";
import { readResult } from "./run/read-result.ts";
import { RunError } from "./run-error.ts";
import { evaluateInPlace } from "./schedule/evaluate-in-place.ts";
import { isSteps } from "./schedule/follow-steps.ts";
import { subscribeCheckpoint } from "./snapshot/subscribe-checkpoint.ts";

/** `optimizeSync` over instances. */
export function optimizeSync<const S extends Space, List extends number | readonly unknown[]>(
  options: WithInstances<OptimizeSyncOptions<S>, S, List, Score>,
): Result<Candidate<S>>;
/** `optimize` for a synchronous objective. It blocks until the run ends. */
export function optimizeSync<const S extends Space>(
  options: OptimizeSyncOptions<S>,
): Result<Candidate<S>>;
export function optimizeSync(given: object): Result<unknown> {
  const options = given as OptimizeSyncOptions<Space>;
  checkOptions("optimizeSync", options, SEARCH_RULES);
  const { objective, checkpoint, maxSeconds, signal, onEvaluation, listeners } = options;
  if (!objective) throw new TypeError("optimizeSync: objective is required");
  const run = openRun(options);
  try {
    subscribeCheckpoint(run);
    if (signal?.aborted) run.stop("signal");
    const timed = (checkpoint ?? maxSeconds ?? signal ?? onEvaluation ?? listeners) !== undefined;
    const call = evaluateInPlace(run, objective, timed ? Number.POSITIVE_INFINITY : undefined);
    if (call) {
      Promise.resolve(call.returned).catch(() => {});
      const what = isSteps(call.returned) ? "is a generator" : "returned a promise";
      throw new RunError(`the objective ${what}; use optimize, not optimizeSync`);
    }
    return readResult(finalStatistics(run));
  } catch (error) {
    throw runError(run, error);
  } finally {
    closeRun(run);
  }
}
