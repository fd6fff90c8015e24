import type { PendingCandidate, Space } from "@pdt-opt/core";
import { type AnyVariable, createCodec } from "@pdt-opt/encoding";
import { type Column, type Table, writeCsv } from "@pdt-opt/tables";
import {
  candidateColumns,
  columnCalled,
  findVariableColumns,
  leavesOf,
} from "./candidate-columns.ts";
import { type Cell, ifReadable, labelOf, numberIn, readCell, textOf, writeCell } from "./cells.ts";
import {
  findOutcomeColumns,
  type RowOutcome,
  readOutcome,
  valueColumnNames,
} from "./outcome-columns.ts";
import type { Problem, WarningOptions } from "./problem.ts";

const TAKEN = /^(?:number|error|constraints?(?:[ ._]?\d+)?|metrics\..*)$/i;

/** A row of a sheet that has been filled in. */
export interface SheetRow {
  /** Such as "row 3". */
  readonly place: string;
  readonly number: number;
  readonly outcome: RowOutcome;
  /** Throws if the row shows another candidate than `asked`, or another instance. */
  check(asked: unknown, instance?: unknown): void;
}

function isTaken(name: string, values: readonly string[]): boolean {
  return TAKEN.test(name) || values.some((each) => each.toLowerCase() === name.toLowerCase());
}

function instanceColumnName(space: Space): string {
  const isVariable = leavesOf(space).some(({ name }) => name.toLowerCase() === "instance");
  return isVariable ? "evaluation.instance" : "instance";
}

/** A CSV sheet to fill in: for each candidate its number, its instance if it has one, its variables and an empty value. */
export function writeSheet(
  { space, directions, instances }: Problem,
  pending: readonly PendingCandidate<unknown>[],
): string {
  const values = valueColumnNames(directions);
  const { names, cellsOf } = candidateColumns(space, (name) => isTaken(name, values));
  const rows = pending.map(({ number, candidate, instance }) => [
    number,
    ...(instances ? [writeCell(instance)] : []),
    ...cellsOf(candidate),
    ...values.map(() => ""),
  ]);
  return writeCsv([
    ["number", ...(instances ? [instanceColumnName(space)] : []), ...names, ...values],
    ...rows,
  ]);
}

/** Whether a spreadsheet could have made `shown` of `exact`, by rounding or cutting it. */
function isRounded(shown: number, exact: number): boolean {
  if (Math.abs(shown - exact) <= 5e-3 * Math.abs(exact) && !Number.isSafeInteger(exact))
    return true;
  return Array.from({ length: 16 }, (_, digits) => Number(exact.toFixed(digits))).includes(shown);
}

/** Undefined for a value that the variable cannot have. */
function genesOf(variable: AnyVariable, value: unknown): string | undefined {
  try {
    return String(createCodec(variable as Space).encode(value));
  } catch {
    return undefined;
  }
}

/** A cell that spells no value at all was garbled by a spreadsheet, and says nothing. */
function showsOther(cell: Cell, variable: AnyVariable, asked: unknown): boolean {
  const shown = ifReadable(() => readCell(cell, variable));
  if (shown === undefined || textOf(cell) === "") return false;
  if (variable.type === "real" || variable.type === "int") {
    return !isRounded(shown as number, asked as number);
  }
  // Spreadsheets keep 15 digits of what looks like a number.
  if (variable.type === "bits" && variable.length > 15) return false;
  const genes = genesOf(variable, shown);
  return genes !== undefined && genes !== genesOf(variable, asked);
}

function numberOf(cell: Cell): number {
  const number = numberIn(cell);
  if (Number.isInteger(number)) return number;
  throw new SyntaxError(`${labelOf(cell)}: ${number} is not a candidate's number`);
}

/** The filled rows of a sheet that has come back. Columns that were added to it are metrics. */
export function readSheet(
  table: Table,
  { space, directions, instances }: Problem,
  { onWarning = () => {} }: WarningOptions = {},
): SheetRow[] {
  const valueNames = valueColumnNames(directions);
  const [numbers, ...values] = ["number", ...valueNames].map((name): Column => {
    const column = columnCalled(table.columns, name);
    if (column) return column;
    throw new RangeError(`there is no column "${name}"; keep the header that the sheet came with`);
  });
  const free = table.columns.filter((column) => !isTaken(column.name, valueNames));
  const variables = findVariableColumns({ ...table, columns: free }, space);
  const listed = instances ? columnCalled(table.columns, instanceColumnName(space)) : undefined;
  const taken = new Set([numbers, listed, ...variables.values()]);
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
  const leaves = leavesOf(space);
  return table.rowNumbers.flatMap((rowNumber, row) => {
    const result = readOutcome(table, columns, row, onWarning);
    if (!result) return [];
    const number = numberOf({ table, column: numbers, row });
    function check(asked: unknown, instance?: unknown): void {
      const own = { type: "choice", values: [instance] } as AnyVariable;
      const shown = listed && instance !== undefined && textOf({ table, column: listed, row });
      if (shown && readCell({ table, column: listed, row }, own) !== instance) {
        throw new RangeError(
          `number ${number} was asked on the instance ${writeCell(instance)}, not ${shown}; if only the cell has changed, empty it`,
        );
      }
      for (const leaf of leaves) {
        const [column, value] = [variables.get(leaf.name), leaf.read(asked)];
        const possible = leaf.variables.filter((each) => genesOf(each, value) !== undefined);
        if (!column || possible.length === 0) continue;
        if (!possible.every((each) => showsOther({ table, column, row }, each, value))) continue;
        throw new RangeError(
          `number ${number} was asked with ${leaf.name} = ${writeCell(value)}, not ${column.cells[row]}. If this is the right sheet and other settings were tried, give them as earlier results; if only the cell has changed, empty it`,
        );
      }
    }
    return [{ place: `row ${rowNumber}`, number, outcome: result, check }];
  });
}
