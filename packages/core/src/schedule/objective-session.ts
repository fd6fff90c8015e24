import type { EvaluatorSession, Outcome, StartedEvaluation } from "../evaluator.ts";
import type { Objective, StartedCall } from "./evaluate-in-place.ts";
import { followSteps, isSteps } from "./follow-steps.ts";
import type { Yielder } from "./yielder.ts";

/** How long a cancelled generator has to reach a yield and tidy up, as on a thread. */
const GRACE_MILLISECONDS = 2000;

/** Nothing can stop a promise, so `grace` after it is cancelled it is no longer waited for. */
function untilCancelled(work: unknown, signal: AbortSignal, grace: number): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return new Promise((resolve, reject) => {
    const giveUp = (): void => {
      timer = setTimeout(resolve, grace);
    };
    Promise.resolve(work).then(resolve, reject);
    if (signal.aborted) giveUp();
    else signal.addEventListener("abort", giveUp);
  }).finally(() => clearTimeout(timer));
}

/** Calls an async objective or a generator, `concurrency` at a time. `first` is the call already made. */
export function objectiveSession(
  objective: Objective,
  concurrency: number,
  first: StartedCall,
  yielder: Yielder,
): Required<EvaluatorSession> {
  const returned = isSteps(first.returned) ? first.returned : Promise.resolve(first.returned);
  // The run may end before it comes to wait for this one.
  Promise.resolve(returned).catch(() => {});
  let made: StartedCall | undefined = { ...first, returned };
  const underWay = new Map<AbortSignal, Promise<unknown>>();

  function follow(returned: unknown, ended: AbortSignal, started?: StartedEvaluation): unknown {
    const work = isSteps(returned) ? followSteps(returned, started, ended, yielder) : returned;
    if (!started) return work;
    const done = untilCancelled(work, started.signal, isSteps(returned) ? GRACE_MILLISECONDS : 0);
    underWay.set(started.signal, done);
    return done.finally(() => underWay.delete(started.signal));
  }

  return {
    capacity: () => concurrency,
    async evaluate(candidates, { report, signal, start, instances }) {
      let next = 0;
      const work = async (): Promise<void> => {
        while (next < candidates.length && !signal.aborted) {
          const index = next++;
          const call = made;
          made = undefined;
          const started = start?.(index);
          if (!call && started?.signal.aborted) {
            report(index, Number.NaN, 0);
            continue;
          }
          const began = call?.began ?? performance.now();
          let outcome: unknown;
          try {
            const context = instances ? [{ instance: instances[index] }] : [];
            const returned = call ? call.returned : objective(candidates[index], ...context);
            outcome = await follow(returned, signal, started);
          } catch (error) {
            outcome = { error };
          }
          report(index, outcome as Outcome, performance.now() - began);
          if (next < candidates.length && yielder.isDue) await yielder.yield();
        }
      };
      await Promise.all(Array.from({ length: Math.min(concurrency, candidates.length) }, work));
    },
    async close() {
      // A cancelled evaluation keeps its grace, even if it was the run's last.
      await Promise.allSettled(Array.from(underWay, ([signal, done]) => signal.aborted && done));
    },
  };
}
