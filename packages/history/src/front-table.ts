import type { ParetoResult, Space } from "@pdt-opt/core";
import { writeCsv } from "@pdt-opt/tables";
import { candidateColumns } from "./candidate-columns.ts";
import { METRIC_PREFIX, valueColumnNames } from "./outcome-columns.ts";

/** A front as CSV: a row for each member, with its values, its variables and its metrics. */
export function writeFront(
  space: Space,
  { front, directions }: Pick<ParetoResult<unknown, string>, "front" | "directions">,
): string {
  const values = valueColumnNames(directions);
  const { names, cellsOf } = candidateColumns(
    space,
    (name) => values.includes(name) || name.startsWith(METRIC_PREFIX),
  );
  const metrics = [...new Set(front.flatMap((member) => Object.keys(member.metrics ?? {})))];
  const rows = front.map((member) => [
    ...Object.keys(directions).map((name) => member.values[name]),
    ...cellsOf(member.candidate),
    ...metrics.map((name) => member.metrics?.[name]),
  ]);
  return writeCsv([[...values, ...names, ...metrics.map((name) => METRIC_PREFIX + name)], ...rows]);
}
