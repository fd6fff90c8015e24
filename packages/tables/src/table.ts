import type { DecimalMark } from "./number.ts";
import { looseName, quote, quoteList } from "./wording.ts";

/** One column of a table. */
export interface Column {
  /** As in the header; empty if there is none. */
  name: string;
  /** Counted from 1, as in the file. */
  position: number;
  /** Trimmed, one for each row. */
  cells: string[];
  /** The decimal mark of its numbers; undefined if the file leaves it open, as `1,234` does. */
  decimal: DecimalMark | undefined;
  /** True where the file declares its values to be categories, even if they look like numbers. */
  nominal?: boolean;
}

/** The result of `readTable`: plain data. */
export interface Table {
  /** All but those with neither a name nor a value. */
  columns: Column[];
  /** Where each row stands in the file, counted from 1 as a spreadsheet does. */
  rowNumbers: number[];
  hasHeader: boolean;
  /** Whatever was skipped or guessed. Show these to the user. */
  warnings: string[];
}

/** A column as a message names it: `column 3 ("GA")`. */
export function columnLabel({ position, name }: Column): string {
  return name ? `column ${position} (${quote(name)})` : `column ${position}`;
}

/** A cell as a message names it: `row 5, column 3 ("GA")`. `row` is an index into `cells`. */
export function cellLabel(table: Pick<Table, "rowNumbers">, column: Column, row: number): string {
  return `row ${table.rowNumbers[row]}, ${columnLabel(column)}`;
}

/** The column called `name`: exactly so, or else in any case and spacing. Throws if two are. */
export function columnNamed(table: Table, name: string): Column | undefined {
  const exact = table.columns.filter((column) => column.name === name.normalize("NFC"));
  const loose = looseName(name);
  const found = exact.length > 0 ? exact : table.columns.filter((c) => looseName(c.name) === loose);
  if (found.length > 1) {
    throw new SyntaxError(
      `${columnLabel(found[0])} and ${columnLabel(found[1])} have the same name: rename one`,
    );
  }
  return found[0];
}

/** The column with this name, in any case and spacing, or else with this number, counted from 1. */
export function findColumn(table: Table, nameOrNumber: string | number): Column {
  const wanted = String(nameOrNumber).trim();
  const named = typeof nameOrNumber === "string" && wanted ? columnNamed(table, wanted) : undefined;
  const column = named ?? table.columns.find(({ position }) => String(position) === wanted);
  if (column) return column;
  const known = table.hasHeader
    ? `the columns are ${quoteList(table.columns.map(({ name }) => name))}`
    : `the table has no header, so give a number from 1 to ${table.columns.at(-1)?.position}`;
  throw new RangeError(`there is no column ${quote(wanted)}: ${known}`);
}
