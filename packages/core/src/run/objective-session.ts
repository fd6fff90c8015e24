import type { EvaluatorSession, Outcome } from "../evaluator.ts";
import type { Yielder } from "./yielder.ts";

/** Calls an async objective, `concurrency` at a time. `first` is the call already made. */
export function objectiveSession(
  objective: (candidate: unknown) => unknown,
  concurrency: number,
  first: PromiseLike<unknown>,
  yielder: Yielder,
): EvaluatorSession {
  let started: PromiseLike<unknown> | undefined = first;
  // The run may end before it comes to wait for this one.
  first.then(undefined, () => {});
  return {
    async evaluate(candidates, { report, signal }) {
      let next = 0;
      const lane = async (): Promise<void> => {
        while (next < candidates.length && !signal.aborted) {
          const index = next++;
          const call = started;
          started = undefined;
          // No one timed the start of the call already made, so it counts as slow.
          const began = performance.now() - (call ? 1 : 0);
          let outcome: Outcome;
          try {
            outcome = (await (call ?? objective(candidates[index]))) as Outcome;
          } catch (error) {
            outcome = { error };
          }
          report(index, outcome, performance.now() - began);
          if (yielder.isDue) await yielder.yield();
        }
      };
      await Promise.all(Array.from({ length: Math.min(concurrency, candidates.length) }, lane));
    },
  };
}
