import { parseNumber } from "../number.ts";
import { type Column, columnLabel, findColumn, type Table } from "../table.ts";
import { quote, quoteList } from "../wording.ts";
import type { ResultsOptions } from "./results.ts";
import { filterRows } from "./rows.ts";

/** The cells of `column` that `value` names: exactly, or else in any case or as the same number. */
function cellsNamed(column: Column, value: string): string[] {
  const present = [...new Set(column.cells)];
  if (present.includes(value)) return [value];
  const found = present.filter(
    (cell) =>
      cell.toLowerCase() === value.toLowerCase() ||
      parseNumber(cell, column.decimal ?? ".") === parseNumber(value, "."),
  );
  if (found.length > 0) return found;
  throw new RangeError(
    `no row has ${quote(value)} in ${columnLabel(column)}, which holds ${quoteList(present)}`,
  );
}

/** For each column that the where option names, the cells that it accepts there. */
export function conditionsOf(table: Table, { where = [] }: ResultsOptions): Map<Column, string[]> {
  const conditions = new Map<Column, string[]>();
  for (const condition of [where].flat()) {
    const [, name, value] = /^([^=]+)==?(.*)$/s.exec(condition) ?? [];
    if (name === undefined) {
      throw new RangeError(`the where option takes column=value, not ${quote(String(condition))}`);
    }
    const column = findColumn(table, name);
    const cells = cellsNamed(column, value.trim().normalize("NFC"));
    conditions.set(column, [...(conditions.get(column) ?? []), ...cells]);
  }
  return conditions;
}

/** The rows that meet all `conditions`. */
export function rowsWhere(table: Table, conditions: Map<Column, string[]>): Table {
  if (conditions.size === 0) return table;
  const all = [...conditions];
  const kept = filterRows(table, (row) => all.every(([{ cells }, ok]) => ok.includes(cells[row])));
  if (kept.rowNumbers.length > 0) return kept;
  throw new RangeError("no row meets all the conditions of the where option");
}

/** The advice to keep the rows that have the first value of `column`. */
export function whereRemedy({ name, position, cells }: Column): string {
  const column = name && !name.includes("=") ? name : position;
  return `the where option ${JSON.stringify(`${column}=${cells.find(Boolean)}`)}`;
}
