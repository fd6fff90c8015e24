import { isNumber } from "../number.ts";
import type { Table } from "../table.ts";
import { quoteList } from "../wording.ts";
import { filterRows } from "./rows.ts";

/** Whether a row's label marks it as a total or a mean. "Sum of squares" is a problem's name. */
export function isSummary(label: string): boolean {
  return /^(?:(?:(?:grand )?totals?|mean|average|avg|median)(?![a-z\d])|(?:sum|overall|ranks?|#? ?(?:wins|best)|w\/[tdl]\/[tdl]|wins?\/\w+\/\w+|[-+=≈−]\/[-+=≈−]\/[-+=≈−]|std|geo\.? ?mean|p[- ]?values?|friedman(?: rank)?):?$)/i.test(
    label,
  );
}

/** The table without the rows of totals or means at its foot. */
export function withoutSummaryRows(table: Table): Table {
  // Such a row is known by its first text, wherever the column of names is.
  const label = (row: number): string =>
    table.columns.find(({ cells }) => cells[row] && !isNumber(cells[row]))?.cells[row] ?? "";
  let end = table.rowNumbers.length;
  while (end > 0 && isSummary(label(end - 1))) end--;
  const labels = table.rowNumbers.slice(end).map((_, i) => label(end + i));
  // A name that is also used further up belongs to a problem or an algorithm.
  const usedAbove = table.columns.some(({ cells }) =>
    cells.some((cell, row) => row < end && cell === labels[0]),
  );
  if (end === 0 || labels.length === 0 || usedAbove) return table;
  const rows = `${labels.length > 1 ? "the rows from" : "row"} ${table.rowNumbers[end]}`;
  const warning = `left out ${rows} (${quoteList([...new Set(labels)])}) as a summary; if that is a problem, rename it`;
  return { ...filterRows(table, (row) => row < end), warnings: [...table.warnings, warning] };
}

/** The table without the line that Markdown draws under its header. */
export function withoutRules(table: Table): Table {
  const isRule = table.columns.every(({ cells }) => /^:?-{2,}:?$/.test(cells[0]));
  return isRule && table.rowNumbers.length > 1 ? filterRows(table, (row) => row > 0) : table;
}
