import type { Candidate, Space } from "@pdt-opt/encoding";
import { checkOptions } from "./check-options.ts";
import type { EvaluatorSession } from "./evaluator.ts";
import type { OptimizeOptions } from "./options.ts";
import type { Result } from "./result.ts";
import { objectiveSession } from "./run/objective-session.ts";
import { closeCheckpoint, openRun } from "./run/open-run.ts";
import { ASYNC_RULES } from "./run/rules.ts";
import type { Run } from "./run/run.ts";
import { scoreElsewhere } from "./run/score-elsewhere.ts";
import { type Suspect, scoreInPlace } from "./run/score-in-place.ts";
import { Yielder } from "./run/yielder.ts";

/** Calls the objective directly for as long as it returns no promise. */
async function scoreByObjective(
  run: Run,
  objective: (candidate: unknown) => unknown,
  options: OptimizeOptions<Space>,
): Promise<void> {
  const yielder = new Yielder();
  const { signal } = options;
  const suspects: Suspect[] = [];
  const hold = signal && ((suspect: Suspect): void => void suspects.push(suspect));
  while (!run.stopped) {
    const pending = scoreInPlace(run, objective, yielder.due, hold);
    if (pending) {
      const { concurrency = 1 } = options;
      const session = objectiveSession(objective, concurrency, pending.promise, yielder);
      await scoreElsewhere(run, session, options, yielder, [pending.slot]);
    } else if (!run.stopped) {
      await yielder.yield();
      for (const { slot, outcome, milliseconds } of suspects.splice(0)) {
        // Ctrl-C also kills a program that the objective runs, and may need a second turn to arrive.
        await yielder.yield();
        if (!signal?.aborted) run.settle(slot, outcome, milliseconds);
      }
      run.checkClock(performance.now());
    }
  }
}

/**
 * Searches `space` for the candidate with the best `objective`.
 *
 * Rejects with a RangeError or TypeError for bad options, and with a `RunError` once running.
 */
export function optimize<const S extends Space>(
  options: OptimizeOptions<S>,
): Promise<Result<Candidate<S>>>;
export async function optimize(options: OptimizeOptions<Space>): Promise<Result<unknown>> {
  checkOptions("optimize", options, ASYNC_RULES);
  const { space, objective, evaluator, checkpoint, signal } = options;
  if (!objective && !evaluator) throw new TypeError("optimize: objective or evaluator is required");
  const run = openRun(options);
  let session: EvaluatorSession | undefined;
  try {
    session =
      evaluator && (await evaluator.open({ space, signal, checkpointed: Boolean(checkpoint) }));
    try {
      run.keepIn(checkpoint);
      if (signal?.aborted) run.stop("signal");
      if (session) await scoreElsewhere(run, session, options, new Yielder(), []);
      else if (objective) await scoreByObjective(run, objective, options);
      return run.finish();
    } catch (error) {
      throw run.failed(error);
    }
  } finally {
    try {
      closeCheckpoint(run, checkpoint);
    } finally {
      await session?.close?.();
    }
  }
}
