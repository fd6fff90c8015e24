import type { EvaluatorSession, Outcome } from "../evaluator.ts";
import type { StartedCall } from "./evaluate-in-place.ts";
import { followSteps, isSteps } from "./follow-steps.ts";
import type { Yielder } from "./yielder.ts";

/** Nothing can stop a promise, so one that is cancelled is no longer waited for. */
function untilCancelled(returned: unknown, signal: AbortSignal | undefined): unknown {
  if (!signal) return returned;
  const cancelled = new Promise((resolve) => signal.addEventListener("abort", resolve));
  return Promise.race([returned, signal.aborted || cancelled]);
}

/** Calls an async objective or a generator, `concurrency` at a time. `first` is the call already made. */
export function objectiveSession(
  objective: (candidate: unknown) => unknown,
  concurrency: number,
  first: StartedCall,
  yielder: Yielder,
): EvaluatorSession {
  let made: StartedCall | undefined;
  // The run may end before it comes to wait for this one.
  made = {
    ...first,
    returned: isSteps(first.returned) ? first.returned : Promise.resolve(first.returned),
  };
  Promise.resolve(made.returned).catch(() => {});
  return {
    capacity: () => concurrency,
    async evaluate(candidates, { report, signal, start }) {
      let next = 0;
      const work = async (): Promise<void> => {
        while (next < candidates.length && !signal.aborted) {
          const index = next++;
          const call = made;
          made = undefined;
          const started = start?.(index);
          if (!call && started?.signal.aborted) continue;
          const began = call?.began ?? performance.now();
          let outcome: unknown;
          try {
            const returned = call ? call.returned : objective(candidates[index]);
            outcome = await (isSteps(returned)
              ? followSteps(returned, started, signal, yielder)
              : untilCancelled(returned, started?.signal));
          } catch (error) {
            outcome = { error };
          }
          report(index, outcome as Outcome, performance.now() - began);
          if (next < candidates.length && yielder.isDue) await yielder.yield();
        }
      };
      await Promise.all(Array.from({ length: Math.min(concurrency, candidates.length) }, work));
    },
  };
}
