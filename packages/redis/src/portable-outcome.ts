/** `data` with an empty object, which a run takes for no number or metric, where JSON has no form. */
function portableParts(data: unknown): unknown {
  const isPlain = (part: unknown): boolean =>
    part === null || ["number", "string", "boolean", "undefined"].includes(typeof part);
  const portablePart = (part: unknown): unknown => (isPlain(part) ? part : {});
  if (typeof data !== "object" || data === null) return portablePart(data);
  if (Array.isArray(data) || ArrayBuffer.isView(data)) {
    return Array.from(data as ArrayLike<unknown>, portablePart);
  }
  return Object.fromEntries(Object.entries(data).map(([key, part]) => [key, portablePart(part)]));
}

/** Whether an `error` field beside a good value marks a failure. Null or 0.03 does not. */
function isError(error: unknown): boolean {
  if (typeof error === "object") return error !== null;
  return error === true || (typeof error === "string" && error !== "");
}

function portableError(error: unknown): unknown {
  const { message } = Object(error);
  if (typeof message === "string" && message !== "") return message;
  return error === undefined ? "threw undefined" : portableParts(error);
}

/** Only what a run reads of an outcome, as JSON can carry it, with an error as its message. */
export function portableOutcome(outcome: unknown): unknown {
  const fields = Object(outcome);
  const { value, constraints, metrics, error } = fields;
  const failed = typeof value === "number" ? isError(error) : "error" in fields;
  if (value === undefined && !failed) return portableParts(outcome);
  return {
    value: portableParts(value),
    constraints: portableParts(constraints),
    metrics: portableParts(metrics),
    ...(failed && { error: portableError(error) }),
  };
}
