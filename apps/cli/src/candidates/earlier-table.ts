import {
  type Column,
  columnLabel,
  findColumn,
  isMissing,
  numericShare,
  type Table,
} from "@pdt-opt/tables";
import type { Problem } from "../problem.ts";
import { columnCalled, findVariableColumns, leavesOf, readCandidate } from "./candidate-columns.ts";
import { numberIn } from "./cells.ts";
import {
  findOutcomeColumns,
  findValueColumns,
  type RowOutcome,
  readOutcome,
} from "./outcome-columns.ts";

/** Columns that say which row it is or how long it took, and are never its value. */
const BOOKKEEPING =
  /^(?:|#|id|index|no\.?|number|row|run|trial|evaluation|violation|(?:evaluation\.)?(?:seconds|ended)|unnamed: 0)$/i;

/** An earlier result, or with no `outcome` a starting point. */
export interface EarlierRow {
  /** Where it stands in its file. */
  readonly place: string;
  /** Throws if the row spells none. */
  readonly candidate: () => unknown;
  readonly outcome: (RowOutcome & { readonly violation?: number }) | undefined;
}

/** A table with no column called "value" may have just one that can hold it. */
function guessValueColumn(others: Column[], warnings: string[]): Column[] {
  const { outcome, rest } = findOutcomeColumns(others, [], undefined);
  const numeric = [...rest, ...(outcome.error ? [outcome.error] : [])].filter(
    (column) => !BOOKKEEPING.test(column.name) && numericShare(column) > 0.5,
  );
  if (numeric.length > 1) {
    throw new RangeError(
      `no column is called "value"; say with --value-column which holds it: ${numeric.map(columnLabel).join(", ")}`,
    );
  }
  if (numeric.length === 1) {
    warnings.push(`took ${columnLabel(numeric[0])} for the value; --value-column names another`);
  }
  return numeric;
}

/** The rows of a table whose columns are named as the variables of the problem's space. */
export function readEarlierTable(
  table: Table,
  { space, directions }: Problem,
  valueColumn: string | undefined,
): { rows: EarlierRow[]; warnings: string[] } {
  const warnings = [...table.warnings];
  const variables = findVariableColumns(table, space);
  const lacking = leavesOf(space).filter(
    ({ name, conditional }) => !conditional && !variables.has(name),
  );
  if (lacking.length > 0) {
    const names = lacking.map(({ name }) => `"${name}"`).join(", ");
    throw new RangeError(
      `there is no column for ${names}; each variable needs one of its name, with the value that it had`,
    );
  }
  const taken = new Set(variables.values());
  const others = table.columns.filter((column) => !taken.has(column));
  if (directions && valueColumn !== undefined) {
    throw new RangeError("--value-column is for one objective; name a column as each of several");
  }
  let values =
    valueColumn === undefined
      ? findValueColumns(others, directions)
      : [findColumn(table, valueColumn)];
  if (values.length === 0 && !directions) values = guessValueColumn(others, warnings);
  const { outcome: columns, rest } = findOutcomeColumns(others, values, directions);
  const violation = columnCalled(rest, "violation");
  const unused = rest.filter(({ name }) => !BOOKKEEPING.test(name));
  if (unused.length > 0) {
    warnings.push(`left out ${unused.map(columnLabel).join(", ")}: the space has no such variable`);
  }
  const rows = table.rowNumbers.map((number, row): EarlierRow => {
    const outcome = readOutcome(table, columns, row);
    const violated = violation && !isMissing(violation.cells[row]);
    return {
      place: `row ${number}`,
      candidate: () =>
        readCandidate(space, (name) => {
          const column = variables.get(name);
          return column && { table, column, row };
        }),
      outcome:
        outcome && violated
          ? { ...outcome, violation: numberIn({ table, column: violation, row }) }
          : outcome,
    };
  });
  return { rows, warnings };
}
