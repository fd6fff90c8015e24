import type { EvaluatorSession, Outcome } from "../evaluator.ts";
import type { StartedCall } from "./evaluate-in-place.ts";
import type { Yielder } from "./yielder.ts";

/** Calls an async objective, `concurrency` at a time. `first` is the call already made. */
export function objectiveSession(
  objective: (candidate: unknown) => unknown,
  concurrency: number,
  first: StartedCall,
  yielder: Yielder,
): EvaluatorSession {
  let started: StartedCall | undefined = first;
  // The run may end before it comes to wait for this one.
  first.promise.then(undefined, () => {});
  return {
    capacity: () => concurrency,
    async evaluate(candidates, { report, signal }) {
      let next = 0;
      const work = async (): Promise<void> => {
        while (next < candidates.length && !signal.aborted) {
          const index = next++;
          const call = started;
          started = undefined;
          const began = call?.began ?? performance.now();
          let outcome: Outcome;
          try {
            outcome = (await (call?.promise ?? objective(candidates[index]))) as Outcome;
          } catch (error) {
            outcome = { error };
          }
          report(index, outcome, performance.now() - began);
          if (next < candidates.length && yielder.isDue) await yielder.yield();
        }
      };
      await Promise.all(Array.from({ length: Math.min(concurrency, candidates.length) }, work));
    },
  };
}
