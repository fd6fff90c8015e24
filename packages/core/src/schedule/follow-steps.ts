import { describe } from "../check-options.ts";
import type { StartedEvaluation } from "../evaluator.ts";
import type { Yielder } from "./yielder.ts";

/** What an objective that is a generator returns. */
export type Steps = Generator<unknown, unknown> | AsyncGenerator<unknown, unknown>;

export function isSteps(returned: unknown): returned is Steps {
  const { next, return: end } = Object(returned);
  return typeof next === "function" && typeof end === "function";
}

/**
 * Reports each yield as a step, and gives what the generator returns, or else its last step. One that
 * is cancelled, or whose run has `ended`, ends by `return()`, so that its `finally` runs.
 */
export async function followSteps(
  steps: Steps,
  started: StartedEvaluation | undefined,
  ended: AbortSignal,
  yielder: Yielder,
): Promise<unknown> {
  let last: number | undefined;
  try {
    while (!ended.aborted && !started?.signal.aborted) {
      const { done, value } = await steps.next();
      if (done && (value ?? last) === undefined) {
        throw new Error("the objective yielded no step and returned no value");
      }
      if (done) return value ?? last;
      if (typeof value !== "number" || Number.isNaN(value)) {
        throw new Error(`the objective must yield numbers, but yielded ${describe(value)}`);
      }
      last = value;
      started?.step(value);
      if (yielder.isDue) await yielder.yield();
    }
    return last;
  } finally {
    await steps.return(undefined);
  }
}
