import type { Candidate, Space } from "@pdt-opt/encoding";
import { checkOptions } from "./check-options.ts";
import type { EvaluatorSession, Score } from "./evaluator.ts";
import { closeRun, finalStatistics, openRun, runError } from "./open-run.ts";
import { ASYNC_RULES } from "./option-rules.ts";
import type { OptimizeOptions, OptimizeStepsOptions, WithInstances } from "./options.ts";
import type { Result } from "./result.ts";
import type { RunConfig } from "./run/config.ts";
import { readResult } from "./run/read-result.ts";
import type { Statistics } from "./run/statistics.ts";
import { evaluateInSession } from "./schedule/evaluate-in-session.ts";
import { evaluateObjective } from "./schedule/evaluate-objective.ts";
import { Yielder } from "./schedule/yielder.ts";
import { subscribeCheckpoint } from "./snapshot/subscribe-checkpoint.ts";

/** Whether the algorithm and the evaluator both take single evaluations. If not, says which. */
function canKeepBusy(config: RunConfig, session: EvaluatorSession | undefined): boolean {
  const { algorithm, asynchronous, warn } = config;
  if (!asynchronous) {
    warn(
      `keepBusy cannot keep workers busy with ${algorithm.name}, which needs each generation whole before it proposes the next; they wait for its slowest evaluation, as they would not with auto`,
    );
  } else if (session && !session.capacity) {
    warn(
      "keepBusy cannot keep workers busy with an evaluator that has no capacity method; it is given one batch at a time",
    );
  } else {
    return true;
  }
  return false;
}

/** `optimize` over instances. */
export function optimize<const S extends Space, List extends number | readonly unknown[]>(
  options: WithInstances<
    OptimizeOptions<S>,
    S,
    List,
    Score | PromiseLike<Score> | ReturnType<OptimizeStepsOptions<S>["objective"]>
  >,
): Promise<Result<Candidate<S>>>;
/** `optimize` for an objective that is a generator, and yields its steps. */
export function optimize<const S extends Space>(
  options: OptimizeStepsOptions<S>,
): Promise<Result<Candidate<S>>>;
/**
 * Searches `space` for the candidate with the best `objective`.
 *
 * Rejects with a RangeError or TypeError for bad options, and with a `RunError` once running.
 */
export function optimize<const S extends Space>(
  options: OptimizeOptions<S>,
): Promise<Result<Candidate<S>>>;
export async function optimize(options: object): Promise<Result<unknown>> {
  checkOptions("optimize", options, ASYNC_RULES);
  return readResult<Result<unknown>>(await runToEnd("optimize", options as OptimizeOptions<Space>));
}

/** Makes a run from options that have been checked. */
export async function runToEnd(
  caller: string,
  options: OptimizeOptions<Space>,
): Promise<Statistics> {
  const { space, objective, evaluator, checkpoint, signal, concurrency = 1 } = options;
  if (!objective && !evaluator)
    throw new TypeError(`${caller}: objective or evaluator is required`);
  const run = openRun(options);
  let session: EvaluatorSession | undefined;
  try {
    const [checkpointed, hasInstances] = [Boolean(checkpoint), Boolean(run.config.instances)];
    session = evaluator && (await evaluator.open({ space, signal, checkpointed, hasInstances }));
    try {
      subscribeCheckpoint(run);
      if (signal?.aborted) run.stop("signal");
      const keepBusy = Boolean(options.keepBusy) && canKeepBusy(run.config, session);
      run.setLockStep(!keepBusy);
      if (session) await evaluateInSession(run, session, keepBusy, new Yielder(), []);
      else if (objective) await evaluateObjective(run, objective, concurrency, keepBusy);
      return finalStatistics(run);
    } catch (error) {
      throw runError(run, error);
    }
  } finally {
    try {
      closeRun(run);
    } finally {
      await session?.close?.();
    }
  }
}
