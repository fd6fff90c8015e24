import { spellCandidate } from "@pdt-opt/analysis/internal";
import { formatRounded } from "../format-figure.ts";
import type { Cell } from "../table/table.ts";

/** The significant digits of the best candidate and its value. Its CSV file has them all. */
export const BEST_DIGITS = 6;

const MOST_DIGITS = 10;

/** A value of a variable or a metric, for reading. */
export function formatValue(value: unknown, digits = 4): string {
  if (typeof value === "number") return formatRounded(value, digits);
  if (value instanceof Uint8Array) return value.join("");
  if (Array.isArray(value)) return `[${value.map((each) => formatValue(each, digits)).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const parts = Object.entries(value).map(([key, each]) => `${key}: ${formatValue(each, digits)}`);
  return `{ ${parts.join(", ")} }`;
}

/** Its text is cut at `length` characters. */
export function valueCell(value: unknown, digits = 4, length = Number.POSITIVE_INFINITY): Cell {
  if (value === undefined) return undefined;
  const whole = formatValue(value, digits);
  const text = whole.length > length ? `${whole.slice(0, length - 1)}…` : whole;
  if (typeof value === "number" || typeof value === "string") return { value, text };
  return { value: value instanceof Uint8Array ? whole : spellCandidate(value), text };
}

/** The fewest significant digits, from four on, that tell the least of `values` from the greatest. */
export function digitsFor(values: readonly unknown[]): number {
  const numbers = values.filter((value) => Number.isFinite(value)) as number[];
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  const needed = Math.ceil(Math.log10(Math.max(-least, most) / (most - least))) + 2;
  return most > least ? Math.min(MOST_DIGITS, Math.max(4, needed)) : 4;
}
