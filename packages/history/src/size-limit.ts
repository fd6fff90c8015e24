import type { Metrics } from "@pdt-opt/core";
import type { Warn } from "./problem.ts";

/** As in a run: the most characters in an evaluation's metrics, names included, and in its error. */
const MAX_TEXT = 16_000;

/** The characters that a number or a boolean counts as. */
const SCALAR_SIZE = 8;

interface Details {
  readonly metrics?: Metrics;
  readonly error?: string;
}

function sizeOf([name, value]: [string, Metrics[string]]): number {
  return name.length + (typeof value === "string" ? value.length : SCALAR_SIZE);
}

/**
 * Holds the records of one file to the limits of a run, which release 2 did not have. The smallest
 * metrics are first in line, and `warn` hears once of the rest.
 */
export function sizeLimit(warn: Warn | undefined): <T extends Details>(record: T) => T {
  return (record) => {
    const { metrics, error = "" } = record;
    const entries = metrics ? Object.entries(metrics) : [];
    let size = entries.reduce((sum, entry) => sum + sizeOf(entry), 0);
    if (size <= MAX_TEXT && error.length <= MAX_TEXT) return record;
    const excess = new Set<string>();
    for (const entry of entries.toSorted((a, b) => sizeOf(b) - sizeOf(a))) {
      if (size <= MAX_TEXT) break;
      size -= sizeOf(entry);
      excess.add(entry[0]);
    }
    const [largest] = excess;
    const what = largest === undefined ? "the end of a long error" : `the metric "${largest}"`;
    warn?.(`left out ${what}, and whatever else exceeds 16,000 characters in an evaluation`);
    warn = undefined;
    const kept = entries.filter(([name]) => !excess.has(name));
    // A slice of a text would keep all of it alive, and a clone does not.
    return structuredClone({
      ...record,
      ...(metrics && { metrics: kept.length > 0 ? Object.fromEntries(kept) : undefined }),
      ...(error.length > MAX_TEXT && { error: `${error.slice(0, MAX_TEXT - 1)}…` }),
    });
  };
}
