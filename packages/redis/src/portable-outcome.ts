import { outcomeFields } from "@pdt-opt/core";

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

function portableError(error: unknown, unscored: boolean): unknown {
  const { message } = Object(error);
  if (typeof message === "string" && message !== "") return message;
  // JSON would drop the field, and with it the only sign of failure.
  return error === undefined && unscored ? "threw undefined" : portableParts(error);
}

/** An outcome as JSON can carry it, with an error as its message. The run judges it. */
export function portableOutcome(outcome: unknown): unknown {
  if (typeof outcome !== "object" || outcome === null || Array.isArray(outcome)) {
    return portableParts(outcome);
  }
  const fields = outcome as Record<string, unknown>;
  const portable = (name: string): unknown =>
    name === "error"
      ? portableError(fields.error, fields.value === undefined && fields.values === undefined)
      : portableParts(fields[name]);
  return Object.fromEntries(outcomeFields(outcome).map((name) => [name, portable(name)]));
}
