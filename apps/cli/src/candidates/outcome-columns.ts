import type { Metrics } from "@pdt-opt/core";
import { type Column, isMissing, type Table } from "@pdt-opt/tables";
import { columnCalled } from "./candidate-columns.ts";
import { type Cell, ifReadable, numberIn, textOf } from "./cells.ts";

export const METRIC_PREFIX = "metrics.";
export const CONSTRAINT_PREFIX = "constraints.";

const CONSTRAINT = /^constraints?(?:[ ._]?\d+)?$/i;
const FAILED = /^(?:nan|fail|failed|failure|error)$/i;

/** Where a table holds the outcome of each row. */
export interface OutcomeColumns {
  readonly value: Column | undefined;
  readonly error: Column | undefined;
  readonly constraints: readonly Column[];
  readonly metrics: readonly Column[];
}

/** A row's outcome. A failure has the value NaN. */
export interface RowOutcome {
  readonly value: number;
  readonly constraints?: number[];
  readonly metrics?: Metrics;
  readonly error?: string;
}

/** Those that `columns` has under their usual names, and the columns that are left. */
export function findOutcomeColumns(
  columns: readonly Column[],
  value: Column | undefined = columnCalled(columns, "value"),
): { outcome: OutcomeColumns; rest: Column[] } {
  const others = columns.filter((column) => column !== value);
  const error = columnCalled(others, "error");
  const constraints = others.filter(({ name }) => CONSTRAINT.test(name));
  const metrics = others.filter(({ name }) => name.startsWith(METRIC_PREFIX));
  const used = new Set([error, ...constraints, ...metrics]);
  return {
    outcome: { value, error, constraints, metrics },
    rest: others.filter((column) => !used.has(column)),
  };
}

function metricIn(cell: Cell): Metrics[string] {
  const text = textOf(cell);
  if (/^(?:true|false)$/i.test(text)) return text.toLowerCase() === "true";
  return ifReadable(() => numberIn(cell)) ?? text;
}

/** Undefined for a row that has no value and names no failure. */
export function readOutcome(
  table: Table,
  columns: OutcomeColumns,
  row: number,
): RowOutcome | undefined {
  const at = (column: Column): Cell => ({ table, column, row });
  const filled = (column: Column | undefined): column is Column =>
    column !== undefined && !isMissing(column.cells[row]);
  const { value, error } = columns;
  const measured = columns.metrics.filter(filled).map((column) => [column, metricIn(at(column))]);
  let failure = FAILED.test(value?.cells[row] ?? "") ? "marked as failed" : undefined;
  if (filled(error)) {
    // Beside a value, a number there is a measurement, as it is in an objective's outcome.
    const said = metricIn(at(error));
    if (typeof said === "number" && filled(value)) measured.push([error, said]);
    else if (said !== false) failure = textOf(at(error));
  }
  if (failure === undefined && !filled(value)) return undefined;

  const given = failure === undefined ? columns.constraints : columns.constraints.filter(filled);
  // Rows may have different numbers of constraints, but a gap among them is a mistake.
  const constraints = given
    .slice(0, given.findLastIndex(filled) + 1)
    .map((each) => numberIn(at(each)));
  const metrics = (measured as [Column, Metrics[string]][]).map(([{ name }, each]) => [
    name.startsWith(METRIC_PREFIX) ? name.slice(METRIC_PREFIX.length) : name,
    each,
  ]);
  return {
    value: failure === undefined ? numberIn(at(value as Column)) : Number.NaN,
    ...(constraints.length > 0 && { constraints }),
    ...(metrics.length > 0 && { metrics: Object.fromEntries(metrics) }),
    ...(failure !== undefined && { error: failure }),
  };
}
