import { inspect } from "node:util";
import { isGeneratorObject } from "node:util/types";

type Steps = Generator<unknown, unknown> | AsyncGenerator<unknown, unknown>;

/** Whether an objective returned a generator, plain or async. */
export function isGenerator(returned: unknown): returned is Steps {
  return isGeneratorObject(returned);
}

/**
 * What `generator` returns, or else its last step. `goOn` hears each step. A generator that is left
 * early ends by `return()`, so that its `finally` runs.
 */
export async function runGenerator(
  generator: Steps,
  goOn?: (step: number) => Promise<boolean>,
): Promise<unknown> {
  let last: number | undefined;
  try {
    for (;;) {
      const { done, value } = await generator.next();
      if (done && value !== undefined) return value;
      if (done) return last ?? { error: "the objective yielded no step and returned no value" };
      if (typeof value !== "number") {
        return { error: `the objective must yield numbers, but yielded ${inspect(value)}` };
      }
      last = value;
      if (Number.isNaN(value) || (goOn && !(await goOn(value)))) return value;
    }
  } finally {
    await generator.return(undefined);
  }
}
