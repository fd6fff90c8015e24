import type { Metrics } from "@pdt-opt/core";
import { counted } from "../format-figure.ts";
import type { Block, Section } from "../report.ts";
import { BEST_DIGITS, valueCell } from "./cells.ts";

/** A longer text is cut; best.csv has it all. */
const MOST_CHARACTERS = 2000;

/** A candidate that is a longer list takes one row. */
const MOST_ROWS = 5000;

/** A candidate with more variables than this goes to the end of the report. */
const SHORT = 24;

/** A name and a value for each variable. What lies in an inner record is called by its path. */
function partsOf(value: unknown, name: string): [string, unknown][] {
  if (typeof value !== "object" || value === null || value instanceof Uint8Array) {
    return [[name || "candidate", value]];
  }
  const entries = Object.entries(value);
  if (!Array.isArray(value) && entries.length > 0) {
    return entries.flatMap(([key, part]) => partsOf(part, name ? `${name}.${key}` : key));
  }
  if (name === "" && entries.length > 0 && entries.length <= MOST_ROWS)
    return entries.flatMap(([i, part]) => partsOf(part, i));
  return [[name || "candidate", value]];
}

function tableOf(name: string, heading: string, parts: [string, unknown][]): Block {
  const rows = parts.map(([key, value]) => [key, valueCell(value, BEST_DIGITS, MOST_CHARACTERS)]);
  return { name, table: { header: [heading, "Value"], rows } };
}

/** The section on one candidate, and whether it is short enough to lead. */
export function candidateSection(
  title: string,
  candidate: unknown,
  metrics: Metrics | undefined,
): Section & { readonly short: boolean } {
  const parts = partsOf(candidate, "");
  const short = parts.length <= SHORT;
  return {
    title: short ? title : `${title}: ${counted(parts.length, "variable")}`,
    short,
    blocks: [
      tableOf("best", "Variable", parts),
      ...(metrics ? [tableOf("best-metrics", "Metric", Object.entries(metrics))] : []),
    ],
  };
}
