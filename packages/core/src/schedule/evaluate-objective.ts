import type { Run } from "../run/run.ts";
import { evaluateInPlace, type HeldFailure, type Objective } from "./evaluate-in-place.ts";
import { evaluateInSession } from "./evaluate-in-session.ts";
import { objectiveSession } from "./objective-session.ts";
import { Yielder } from "./yielder.ts";

/** Calls the objective directly for as long as it returns no promise, and then in a session. */
export async function evaluateObjective(
  run: Run,
  objective: Objective,
  concurrency: number,
  keepBusy: boolean,
): Promise<void> {
  const yielder = new Yielder();
  const { signal } = run.config.options;
  const held: HeldFailure[] = [];
  const hold = signal && ((failure: HeldFailure): void => void held.push(failure));
  while (!run.stopped) {
    const call = evaluateInPlace(run, objective, yielder.due, hold);
    if (call) {
      const session = objectiveSession(objective, concurrency, call, yielder);
      await evaluateInSession(run, session, keepBusy, yielder, [call.trial]).finally(session.close);
    } else if (!run.stopped) {
      await yielder.yield();
      for (const { trial, outcome, milliseconds } of held.splice(0)) {
        // Ctrl-C also kills a program that the objective runs, and may need a second turn to arrive.
        await yielder.yield();
        if (!signal?.aborted) run.finish(trial, outcome, milliseconds);
      }
      run.checkClock(performance.now());
    }
  }
}
