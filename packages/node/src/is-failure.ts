/** Whether an `error` field beside a good value marks a failure. Null or 0.03 does not. */
export function isError(error: unknown): boolean {
  if (typeof error === "object") return error !== null;
  return error === true || (typeof error === "string" && error !== "");
}

/** Whether a run will count `outcome` as a failed evaluation. */
export function isFailure(outcome: unknown): boolean {
  if (typeof outcome !== "object" || outcome === null) return Number.isNaN(outcome);
  const { value, values, constraints, error } = outcome as Record<string, unknown>;
  if (value === undefined && values === undefined) return "error" in outcome;
  if (Number.isNaN(value) || isError(error)) return true;
  if (value === undefined && Object.values(Object(values)).some(Number.isNaN)) return true;
  const list = typeof constraints === "number" ? [constraints] : Object(constraints);
  return Array.prototype.some.call(list, Number.isNaN);
}
