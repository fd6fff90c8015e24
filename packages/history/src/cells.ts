import type { AnyVariable, Json } from "@pdt-opt/encoding";
import { type Column, type CsvValue, cellLabel, numberColumn, type Table } from "@pdt-opt/tables";

/** Spreadsheets write truth values in their own language. */
const TRUE = /^(?:true|t|yes|y|on|1|1[.,]0+|wahr|vrai|verdadero|vero|waar)$/i;
const FALSE = /^(?:false|f|no|n|off|0|0[.,]0+|falsch|faux|falso|onwaar)$/i;
const INFINITY = /^([+\-−]?)(?:inf|infinity|∞)$/i;

/** Numbers as a run writes them, but for the huge. They need none of the care that others do. */
const PLAIN = /^-?\d{1,21}(?:\.\d+)?(?:e-\d+)?$/;

/** One cell of a table. `row` is an index into the column's cells. */
export interface Cell {
  readonly table: Table;
  readonly column: Column;
  readonly row: number;
}

export function textOf({ column, row }: Cell): string {
  return column.cells[row];
}

export function labelOf({ table, column, row }: Cell): string {
  return cellLabel(table, column, row);
}

/** Throws a SyntaxError that names the cell, unless it holds a number or an infinity. */
export function numberIn(cell: Cell): number {
  const { table, column, row } = cell;
  if (column.decimal === "." && PLAIN.test(textOf(cell))) return Number(textOf(cell));
  const infinity = INFINITY.exec(textOf(cell));
  if (infinity) return ["", "+"].includes(infinity[1]) ? Infinity : -Infinity;
  const alone = { ...table, rowNumbers: [table.rowNumbers[row]] };
  return numberColumn(alone, { ...column, cells: [textOf(cell)] })[0];
}

/** What `read` gives, or undefined if the cell is not of its kind. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

export function truthIn(text: string): boolean | undefined {
  return TRUE.test(text) || (FALSE.test(text) ? false : undefined);
}

function bitsAsList(_: string, part: unknown): unknown {
  return part instanceof Uint8Array ? Array.from(part) : part;
}

export function writeCell(value: unknown): CsvValue {
  if (value instanceof Uint8Array) return value.join("");
  return typeof value === "object" ? JSON.stringify(value, bitsAsList) : (value as CsvValue);
}

/** The value that is spelt as the cell is, or else the one that a spreadsheet would spell so. */
function choiceIn(cell: Cell, values: readonly Json[]): unknown {
  const text = textOf(cell);
  const spell = (value: Json): string => String(writeCell(value)).trim().normalize("NFC");
  const exact = values.findIndex((value) => spell(value) === text);
  if (exact >= 0) return values[exact];
  const number = ifReadable(() => numberIn(cell));
  const alike = values.filter((value) => {
    if (value === null) return /^(?:|none|null|na)$/i.test(text);
    if (typeof value === "boolean") return value === truthIn(text);
    if (typeof value === "object") return false;
    if (number !== undefined && value !== "" && Number(value) === number) return true;
    return spell(value).toLowerCase() === text.toLowerCase();
  });
  return alike.length === 1 ? alike[0] : (ifReadable(() => JSON.parse(text)) ?? text);
}

/**
 * What a cell gives for `variable`. It may lie outside the space, which a codec will say; a cell
 * that is not even of the variable's kind is returned as its text, for the same end.
 */
export function readCell(cell: Cell, variable: AnyVariable): unknown {
  const text = textOf(cell);
  switch (variable.type) {
    case "bool":
      return truthIn(text) ?? text;
    case "int":
    case "real":
      return numberIn(cell);
    case "choice":
      return choiceIn(cell, variable.values);
    default:
      if (variable.type === "bits" && /^[01]+$/.test(text)) return Array.from(text, Number);
      return ifReadable(() => JSON.parse(text)) ?? text;
  }
}
