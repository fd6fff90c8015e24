import type { PendingCandidate, Space } from "@pdt-opt/core";
import { createCodec } from "@pdt-opt/encoding";
import { type Column, type Table, writeCsv } from "@pdt-opt/tables";
import type { Problem } from "../problem.ts";
import {
  candidateColumns,
  columnCalled,
  findVariableColumns,
  type Leaf,
  leavesOf,
  valueAt,
} from "./candidate-columns.ts";
import { type Cell, ifReadable, labelOf, numberIn, readCell, textOf, writeCell } from "./cells.ts";
import {
  findOutcomeColumns,
  type RowOutcome,
  readOutcome,
  valueColumnNames,
} from "./outcome-columns.ts";

const TAKEN = /^(?:number|error|constraints?(?:[ ._]?\d+)?|metrics\..*)$/i;

/** A row of a sheet that has been filled in. */
export interface SheetRow {
  readonly place: string;
  readonly number: number;
  readonly outcome: RowOutcome;
  /** Throws if the row shows another candidate than `asked`. */
  check(asked: unknown): void;
}

function isTaken(name: string, values: readonly string[]): boolean {
  return TAKEN.test(name) || values.some((each) => each.toLowerCase() === name.toLowerCase());
}

/** The sheet that `pdt ask` prints: a number, the variables and an empty value. */
export function writeSheet(
  { space, directions }: Problem,
  pending: readonly PendingCandidate<unknown>[],
): string {
  const values = valueColumnNames(directions);
  const { names, cellsOf } = candidateColumns(space, (name) => isTaken(name, values));
  const rows = pending.map(({ number, candidate }) => [
    number,
    ...cellsOf(candidate),
    ...values.map(() => ""),
  ]);
  return writeCsv([["number", ...names, ...values], ...rows]);
}

/** Whether a spreadsheet could have made `shown` of `exact`, by rounding or cutting it. */
function isRounded(shown: number, exact: number): boolean {
  if (Math.abs(shown - exact) <= 5e-3 * Math.abs(exact) && !Number.isSafeInteger(exact))
    return true;
  return Array.from({ length: 16 }, (_, digits) => Number(exact.toFixed(digits))).includes(shown);
}

/** A cell that spells no value at all was garbled by a spreadsheet, and says nothing. */
function showsOther(cell: Cell, { variable }: Leaf, asked: unknown): boolean {
  const shown = ifReadable(() => readCell(cell, variable));
  if (shown === undefined || textOf(cell) === "") return false;
  if (variable.type === "real" || variable.type === "int") {
    return !isRounded(shown as number, asked as number);
  }
  // Spreadsheets keep 15 digits of what looks like a number.
  if (variable.type === "bits" && variable.length > 15) return false;
  const codec = createCodec(variable as Space);
  try {
    return String(codec.encode(shown)) !== String(codec.encode(asked));
  } catch {
    return false;
  }
}

function numberOf(cell: Cell): number {
  const number = numberIn(cell);
  if (Number.isInteger(number)) return number;
  throw new SyntaxError(`${labelOf(cell)}: ${number} is not a number that pdt ask gave`);
}

/** The filled rows of a sheet that has come back. Columns that were added to it are metrics. */
export function readSheet(table: Table, { space, directions }: Problem): SheetRow[] {
  const valueNames = valueColumnNames(directions);
  const [numbers, ...values] = ["number", ...valueNames].map((name): Column => {
    const column = columnCalled(table.columns, name);
    if (column) return column;
    throw new RangeError(`there is no column "${name}"; keep the header that pdt ask printed`);
  });
  const free = table.columns.filter((column) => !isTaken(column.name, valueNames));
  const variables = findVariableColumns({ ...table, columns: free }, space);
  const taken = new Set([numbers, ...variables.values()]);
  const { outcome, rest } = findOutcomeColumns(
    table.columns.filter((column) => !taken.has(column)),
    values,
    directions,
  );
  const added = rest.map((column) => ({
    ...column,
    name: column.name || `column ${column.position}`,
  }));
  const columns = { ...outcome, metrics: [...outcome.metrics, ...added] };
  return table.rowNumbers.flatMap((rowNumber, row) => {
    const result = readOutcome(table, columns, row);
    if (!result) return [];
    const number = numberOf({ table, column: numbers, row });
    function check(asked: unknown): void {
      for (const leaf of leavesOf(space, asked)) {
        const [column, value] = [variables.get(leaf.name), valueAt(asked, leaf.path)];
        if (!column || !showsOther({ table, column, row }, leaf, value)) continue;
        throw new RangeError(
          `number ${number} was asked with ${leaf.name} = ${writeCell(value)}, not ${column.cells[row]}. If this is the right sheet and other settings were tried, give them to pdt ask --from; if only the cell has changed, empty it`,
        );
      }
    }
    return [{ place: `row ${rowNumber}`, number, outcome: result, check }];
  });
}
