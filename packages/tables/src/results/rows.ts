import type { Column, Table } from "../table.ts";

/** The rows, grouped by their cells in `columns`. */
export function groupRows(table: Table, columns: Column[]): number[][] {
  const groups = new Map<string, number[]>();
  for (const row of table.rowNumbers.keys()) {
    const key = columns.map(({ cells }) => cells[row]).join("\0");
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return [...groups.values()];
}

/** The table with only the rows that `keep` accepts. Columns keep their positions. */
export function filterRows(table: Table, keep: (row: number) => boolean): Table {
  const kept = table.rowNumbers.map((_, row) => keep(row));
  const pick = <T>(cells: T[]): T[] => cells.filter((_, row) => kept[row]);
  const columns = table.columns.map((column) => ({ ...column, cells: pick(column.cells) }));
  return { ...table, columns, rowNumbers: pick(table.rowNumbers) };
}

/** The first two rows that have the same `key`. */
export function firstRepeat(
  table: Table,
  key: (row: number) => string[],
): [earlier: number, later: number] | undefined {
  const seen = new Map<string, number>();
  for (const row of table.rowNumbers.keys()) {
    const id = key(row).join("\0");
    const earlier = seen.get(id);
    if (earlier !== undefined) return [earlier, row];
    seen.set(id, row);
  }
  return undefined;
}
