import type { Metrics } from "@pdt-opt/core";
import { type Column, isMissing, type Table } from "@pdt-opt/tables";
import { columnCalled } from "./candidate-columns.ts";
import { type Cell, ifReadable, labelOf, numberIn, textOf } from "./cells.ts";
import type { Directions, Warn } from "./problem.ts";

export const METRIC_PREFIX = "metrics.";
export const CONSTRAINT_PREFIX = "constraints.";
const VALUE_PREFIX = "values.";

const CONSTRAINT = /^constraints?(?:[ ._]?\d+)?$/i;
const FAILED = /^(?:nan|fail|failed|failure|error)$/i;

/** Our tables have these columns for other ends. */
const RESERVED = /^(?:evaluation|number|violation|error|constraints?(?:[ ._]?\d+)?|metrics\..*)$/i;

/** Where a table holds the outcome of each row. */
interface OutcomeColumns {
  readonly directions: Directions | undefined;
  /** One for each objective. None if the table holds only starting points. */
  readonly values: readonly Column[];
  readonly error: Column | undefined;
  readonly constraints: readonly Column[];
  readonly metrics: readonly Column[];
}

/** A row's outcome, with `values` if there are several objectives. A failure has the value NaN. */
export interface RowOutcome {
  readonly value?: number;
  readonly values?: Readonly<Record<string, number>>;
  readonly constraints?: readonly number[];
  readonly metrics?: Metrics;
  readonly error?: string;
}

/** What our tables call the column of each objective. */
export function valueColumnNames(directions: Directions | undefined): string[] {
  if (!directions) return ["value"];
  return Object.keys(directions).map((name) => (RESERVED.test(name) ? VALUE_PREFIX + name : name));
}

/** The columns that a run's table has before its variables. */
export function leadingColumnNames(directions: Directions | undefined): string[] {
  return ["evaluation", ...valueColumnNames(directions), "violation", "error"];
}

/** The column of each objective, or none if there is none. Throws if only some are there. */
export function findValueColumns(
  columns: readonly Column[],
  directions: Directions | undefined,
): Column[] {
  const names = directions ? Object.keys(directions) : ["value"];
  const found = names.map(
    (name) => columnCalled(columns, VALUE_PREFIX + name) ?? columnCalled(columns, name),
  );
  const present = found.filter((column) => column !== undefined);
  if (present.length === 0 || present.length === names.length) return present;
  throw new RangeError(`there is no column for the objective "${names[found.indexOf(undefined)]}"`);
}

/** Those that `columns` has under their usual names, and the columns that are left. */
export function findOutcomeColumns(
  columns: readonly Column[],
  values: readonly Column[],
  directions: Directions | undefined,
): { outcome: OutcomeColumns; rest: Column[] } {
  const others = columns.filter((column) => !values.includes(column));
  const error = columnCalled(others, "error");
  const constraints = others.filter(({ name }) => CONSTRAINT.test(name));
  const metrics = others.filter(({ name }) => name.startsWith(METRIC_PREFIX));
  const used = new Set([error, ...constraints, ...metrics]);
  return {
    outcome: { directions, values, error, constraints, metrics },
    rest: others.filter((column) => !used.has(column)),
  };
}

function metricIn(cell: Cell): Metrics[string] {
  const text = textOf(cell);
  if (/^(?:true|false)$/i.test(text)) return text.toLowerCase() === "true";
  return ifReadable(() => numberIn(cell)) ?? text;
}

function metricName({ name }: Column): string {
  return name.startsWith(METRIC_PREFIX) ? name.slice(METRIC_PREFIX.length) : name;
}

/** Undefined for a row that lacks a value and names no failure. */
export function readOutcome(
  table: Table,
  columns: OutcomeColumns,
  row: number,
  warn: Warn,
): RowOutcome | undefined {
  const at = (column: Column): Cell => ({ table, column, row });
  const filled = (column: Column): boolean => !isMissing(column.cells[row]);
  const { directions, values, error } = columns;
  const complete = values.length > 0 && values.every(filled);
  const measured = columns.metrics.filter(filled);
  let failure = values.some(({ cells }) => FAILED.test(cells[row]))
    ? "marked as failed"
    : undefined;
  if (error && filled(error)) {
    // Beside a value, a number there is a measurement, as it is in an objective's outcome.
    const said = metricIn(at(error));
    if (typeof said === "number" && complete) measured.push(error);
    else if (said !== false) failure = textOf(at(error));
  }
  if (failure === undefined && !complete) {
    const empty = values.some(filled) && values.find((column) => !filled(column));
    if (empty) warn(`${labelOf(at(empty))} is empty, so the row's other values are not used`);
    return undefined;
  }

  const given = failure === undefined ? columns.constraints : columns.constraints.filter(filled);
  // Rows may have different numbers of constraints, but a gap among them is a mistake.
  const constraints = given
    .slice(0, given.findLastIndex(filled) + 1)
    .map((each) => numberIn(at(each)));
  const metrics = measured.map((column) => [metricName(column), metricIn(at(column))]);
  const details = {
    ...(constraints.length > 0 && { constraints }),
    ...(metrics.length > 0 && { metrics: Object.fromEntries(metrics) }),
  };
  if (failure !== undefined) return { value: Number.NaN, ...details, error: failure };
  const numbers = values.map((column) => numberIn(at(column)));
  if (!directions) return { value: numbers[0], ...details };
  return {
    values: Object.fromEntries(Object.keys(directions).map((name, k) => [name, numbers[k]])),
    ...details,
  };
}
