import type { Evaluation, Space } from "@pdt-opt/core";
import {
  type Column,
  columnLabel,
  findColumn,
  isMissing,
  numericShare,
  type Table,
} from "@pdt-opt/tables";
import { columnCalled, findVariableColumns, leavesOf, readCandidate } from "./candidate-columns.ts";
import { ifReadable, numberIn, truthIn } from "./cells.ts";
import {
  findOutcomeColumns,
  findValueColumns,
  type RowOutcome,
  readOutcome,
} from "./outcome-columns.ts";
import type { Problem, ReadOptions, Warn } from "./problem.ts";
import { sizeLimit } from "./size-limit.ts";

/** Columns that say which row it is or how long it took, and are never its value. */
const BOOKKEEPING =
  /^(?:|#|id|index|no\.?|number|row|run|trial|evaluation|violation|(?:evaluation\.)?(?:seconds|ended|instance|confirms)|unnamed: 0)$/i;

/** What a column of states may hold. These are ours and Optuna's. */
const STATE = /^(?:running|waiting|finished|complete|fail|failed|pruned|withdrawn)$/i;
const CUT_SHORT = /^(?:pruned|withdrawn)$/;
const UNFINISHED = /^(?:running|waiting|pruned|withdrawn)$/;
const MARKED_AS_FAILED = { value: Number.NaN, error: "marked as failed" };

const OWN_COLUMNS = [
  "evaluation",
  "violation",
  "seconds",
  "ended",
  "state",
  "instance",
  "confirms",
];

/** A table whole, or in parts as `readCsvInParts` gives them. */
export type Tables = Table | Iterable<Table>;

/** A row of a table of evaluations. */
export interface Row {
  /** Where it stands in its file. */
  readonly row: number;
  /** Its variables' cells, as one text that keeps nothing else of the table in memory. */
  readonly key: string;
  /** The candidate that a row's `key` spells. Throws if it spells none. */
  readonly parse: (key: string, row: number) => unknown;
  /** Undefined for a starting point, and for an evaluation that was cut short. */
  readonly outcome: RowOutcome | undefined;
  /** Only if it was cut short. */
  readonly state: "pruned" | "withdrawn" | undefined;
  readonly violation: number | undefined;
  /** Its evaluation's, if the table numbers them. */
  readonly number: number | undefined;
  readonly seconds: number | undefined;
  readonly ended: number | undefined;
  /** Its instance, and whether it confirms the winner. */
  readonly marks: Pick<Evaluation<unknown>, "instance" | "confirms">;
}

/** A table with no column called "value" may have just one that can hold it. */
function guessValueColumn(others: Column[], warn: Warn): Column[] {
  const { outcome, rest } = findOutcomeColumns(others, [], undefined);
  const numeric = [...rest, ...(outcome.error ? [outcome.error] : [])].filter(
    (column) => !BOOKKEEPING.test(column.name) && numericShare(column) > 0.5,
  );
  if (numeric.length > 1) {
    throw new RangeError(
      `no column is called "value"; say with the valueColumn option which holds it: ${numeric.map(columnLabel).join(", ")}`,
    );
  }
  if (numeric.length === 1) {
    warn(`took ${columnLabel(numeric[0])} for the value; the valueColumn option names another`);
  }
  return numeric;
}

function variableColumns(table: Table, space: Space): Map<string, Column> {
  const variables = findVariableColumns(table, space);
  const lacking = leavesOf(space).filter(
    ({ name, conditional }) => !conditional && !variables.has(name),
  );
  if (lacking.length === 0) return variables;
  const names = lacking.map(({ name }) => `"${name}"`).join(", ");
  throw new RangeError(
    `there is no column for ${names}; each variable needs one of its name, with the value that it had`,
  );
}

/** Whether some candidate has rows with different cells in `column`, which then names no row or machine. */
function repeatsAcross(column: Column, variables: readonly Column[]): boolean {
  const first = new Map<string, string>();
  return column.cells.some((cell, row) => {
    const key = variables.map(({ cells }) => cells[row]).join("\0");
    if (!first.has(key)) first.set(key, cell);
    return first.get(key) !== cell;
  });
}

/** No cell holds a NUL, so that is what parts them in a key. */
function keyParser(variables: Map<string, Column>, space: Space): Row["parse"] {
  const headings = Array.from(variables.values(), (column) => ({ ...column, cells: [] }));
  const places = new Map(Array.from(variables.keys(), (name, j) => [name, j]));
  return (key, number) => {
    const cells = key.split("\0");
    const table = { columns: [], rowNumbers: [number], hasHeader: true, warnings: [] };
    return readCandidate(space, (name) => {
      const j = places.get(name);
      if (j === undefined) return undefined;
      return { table, column: { ...headings[j], cells: [cells[j]] }, row: 0 };
    });
  };
}

/** Finds what each column of `table` holds, and gives a reader of rows for it and its later parts. */
function rowReader(
  table: Table,
  { space, directions, instances }: Problem,
  { valueColumn, onWarning: warn = () => {} }: ReadOptions,
): (part: Table) => Row[] {
  const variables = variableColumns(table, space);
  const taken = [...variables.values()];
  const others = table.columns.filter((column) => !taken.includes(column));
  if (directions && valueColumn !== undefined) {
    throw new RangeError(
      "the valueColumn option is for one objective; name a column as each of several",
    );
  }
  let values =
    valueColumn === undefined
      ? findValueColumns(others, directions)
      : [findColumn(table, valueColumn)];
  if (values.length === 0 && !directions) values = guessValueColumn(others, warn);
  const { outcome, rest } = findOutcomeColumns(others, values, directions);
  const [numbers, violations, seconds, ends, named, listed, confirming] = OWN_COLUMNS.map(
    (name) => columnCalled(rest, `evaluation.${name}`) ?? columnCalled(rest, name),
  );
  const words = named?.cells.filter(Boolean) ?? [];
  const states = words.length === 0 || words.some((word) => STATE.test(word)) ? named : undefined;
  const unknown = states && words.find((word) => !STATE.test(word));
  if (unknown) warn(`"${unknown}" is no state, so such rows are read by their values alone`);
  const isOurs = /^evaluation$/i.test(numbers?.name ?? "");
  const paired =
    instances !== null && listed && (instances || isOurs || repeatsAcross(listed, taken));
  if (listed && !paired) {
    warn(
      `left out ${columnLabel(listed)}: ${instances === null ? "this run has no instances, so rows of one candidate are its repeats" : "no candidate is on two instances"}`,
    );
  }
  const unused = rest.filter((column) => column !== states && !BOOKKEEPING.test(column.name));
  if (unused.length > 0) {
    warn(`left out ${unused.map(columnLabel).join(", ")}: the space has no such variable`);
  }
  const [parse, limit] = [keyParser(variables, space), sizeLimit(warn)];

  return (part) => {
    for (const [j, { cells }] of part.columns.entries()) table.columns[j].cells = cells;
    const numberAt = (column: Column | undefined, row: number): number | undefined =>
      column?.cells[row] ? ifReadable(() => numberIn({ table: part, column, row })) : undefined;
    const given = part.rowNumbers.map((_, row) => numberAt(numbers, row));
    const numbered = given.every((number = 0) => Number.isInteger(number) && number > 0);
    return part.rowNumbers.map((place, row): Row => {
      const state = states?.cells[row].toLowerCase() ?? "";
      const violated = violations && !isMissing(violations.cells[row]);
      const result = UNFINISHED.test(state) ? undefined : readOutcome(part, outcome, row, warn);
      const marked = /^fail(?:ed)?$/.test(state) && result?.error === undefined;
      const cells = taken.map((column) => column.cells[row]);
      cells.push("");
      return {
        row: place,
        key: cells.join("\0"),
        parse,
        outcome: marked ? MARKED_AS_FAILED : result && limit(result),
        state: CUT_SHORT.test(state) ? (state as Row["state"]) : undefined,
        violation:
          result && violated ? numberIn({ table: part, column: violations, row }) : undefined,
        number: numbered ? given[row] : undefined,
        seconds: numberAt(seconds, row),
        ended: numberAt(ends, row),
        marks: {
          ...(paired && listed.cells[row] && { instance: ` ${listed.cells[row]}`.slice(1) }),
          ...(truthIn(confirming?.cells[row] ?? "") && { confirms: true }),
        },
      };
    });
  };
}

/** The rows of a table whose columns are named as the variables of the problem's space. */
export function* tableRows(source: Tables, problem: Problem, options: ReadOptions): Generator<Row> {
  let read: ReturnType<typeof rowReader> | undefined;
  for (const part of "columns" in source ? [source] : source) {
    // The reader puts each part's cells into the columns that it is given.
    const columns = part.columns.map((column) => ({ ...column }));
    read ??= rowReader({ ...part, columns }, problem, options);
    for (const warning of part.warnings) options.onWarning?.(warning);
    yield* read(part);
  }
}
