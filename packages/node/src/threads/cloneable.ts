import { outcomeFields } from "@pdt-opt/core";

/** `data` if it can cross to another thread. */
function cloneOr(data: unknown, substitute: () => unknown): unknown {
  try {
    return structuredClone(data);
  } catch {
    return substitute();
  }
}

/** `data` with an empty object, which a run takes for no number or metric, where it cannot cross. */
function cloneParts(data: unknown): unknown {
  return cloneOr(data, () => {
    if (typeof data !== "object" || data === null) return {};
    const clonePart = (part: unknown): unknown => cloneOr(part, () => ({}));
    if (Array.isArray(data)) return data.map(clonePart);
    return Object.fromEntries(Object.entries(data).map(([key, part]) => [key, clonePart(part)]));
  });
}

/** What was thrown, in a form that can cross to another thread with its message. */
export function cloneableError(error: unknown): unknown {
  const { message } = Object(error);
  const clone = cloneParts(error);
  return typeof message === "string" && Object(clone).message !== message ? message : clone;
}

/** What an objective returned, in a form that can cross to another thread. */
export function cloneableOutcome(outcome: unknown): unknown {
  if (typeof outcome === "number") return outcome;
  if (typeof outcome !== "object" || outcome === null || Array.isArray(outcome)) {
    return cloneParts(outcome);
  }
  const fields = outcome as Record<string, unknown>;
  const clone = (name: string): unknown =>
    name === "error" ? cloneableError(fields.error) : cloneParts(fields[name]);
  return Object.fromEntries(outcomeFields(outcome).map((name) => [name, clone(name)]));
}
