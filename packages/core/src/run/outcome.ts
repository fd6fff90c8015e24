import { describe } from "../check-options.ts";
import { RunError } from "../result.ts";

/** An outcome that has been checked. A failure has the value NaN and an `error`. */
export interface CheckedOutcome {
  readonly value: number;
  readonly violation: number;
  readonly error?: string;
  /** What was thrown. Not saved. */
  readonly cause?: unknown;
}

export function messageOf(cause: unknown): string {
  if (typeof cause === "string") return cause;
  const { message } = Object(cause);
  return typeof message === "string" && message !== "" ? message : `threw ${describe(cause)}`;
}

export function failure(cause: unknown): CheckedOutcome {
  return { value: Number.NaN, violation: 0, error: messageOf(cause), cause };
}

/** The sum of the constraints above 0, or NaN if one is NaN. */
export function violationOf(constraints: unknown): number {
  if (typeof constraints === "number") return Math.max(0, constraints);
  if (!Array.isArray(constraints) && !ArrayBuffer.isView(constraints)) {
    throw new RunError(`constraints must be numbers, but were ${describe(constraints)}`);
  }
  const list = constraints as ArrayLike<unknown>;
  let sum = 0;
  for (let i = 0; i < list.length; i++) {
    const each = list[i];
    if (typeof each !== "number") {
      throw new RunError(`constraint ${i} must be a number (met when ≤ 0), not ${describe(each)}`);
    }
    sum += Math.max(0, each);
  }
  return sum;
}

/** Reads what an objective returned or an evaluator reported. `violation` is added to its own. */
export function checkOutcome(outcome: unknown, violation: number): CheckedOutcome {
  const fields = typeof outcome === "object" && outcome !== null ? outcome : { value: outcome };
  const { value, constraints, error } = fields as Record<string, unknown>;
  if (error !== undefined || (value === undefined && "error" in fields)) return failure(error);
  if (typeof value !== "number") {
    throw new RunError(`the objective must return a number, but returned ${describe(outcome)}`);
  }
  if (Number.isNaN(value)) return failure("the objective returned NaN");
  const total = constraints === undefined ? violation : violation + violationOf(constraints);
  return Number.isNaN(total) ? failure("a constraint was NaN") : { value, violation: total };
}
