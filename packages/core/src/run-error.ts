import type { ParetoResult } from "./pareto/types.ts";
import type { Result } from "./result.ts";

/** A run could not go on. `cause` is what went wrong, and `result` what had been found by then. */
export class RunError extends Error {
  override readonly name = "RunError";
  result: Result<unknown> | undefined;
  /** In place of `result`, for a run of several objectives. */
  declare paretoResult?: ParetoResult<unknown, string>;
}
