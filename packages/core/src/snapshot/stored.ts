import type { Json } from "@pdt-opt/encoding";
import type { Metrics } from "../evaluator.ts";

const NOT_FINITE = ["NaN", "Infinity", "-Infinity"];

/** `data` as JSON carries it: bits become an array, and NaN and infinities are spelt as strings. */
export function store<T = Json>(data: unknown): T {
  const spell = (_: string, part: unknown): unknown => {
    if (part instanceof Uint8Array) return Array.from(part);
    return typeof part === "number" && !Number.isFinite(part) ? String(part) : part;
  };
  return JSON.parse(JSON.stringify(data, spell));
}

function restoreMetrics(stored: unknown): Metrics | undefined {
  if (stored === undefined) return undefined;
  return Object.fromEntries(
    Object.entries(stored as Metrics).map(([name, value]) => [
      name,
      NOT_FINITE.includes(value as string) ? Number(value) : value,
    ]),
  );
}

/** A stored result with its numbers restored. Whatever else it has is passed on. */
export function restoreResult(stored: unknown): {
  number: number;
  candidate: unknown;
  value: number;
  violation: number;
  constraints: number[];
  metrics: Metrics | undefined;
} {
  const { number = 0, candidate, value, violation = 0, constraints = [], ...rest } = Object(stored);
  return {
    ...rest,
    number,
    candidate,
    value: Number(value),
    violation: Number(violation),
    constraints: constraints.map(Number),
    metrics: restoreMetrics(rest.metrics),
  };
}
