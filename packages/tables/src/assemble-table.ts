import { settleDecimalMarks } from "./decimal-marks.ts";
import type { FileRow } from "./file-row.ts";
import { looksLikeHeader, preambleLength } from "./header.ts";
import { checkLimit } from "./limits.ts";
import type { DecimalMark } from "./number.ts";
import type { Column, Table } from "./table.ts";
import { quote } from "./wording.ts";

/** The rows of a file, and what its format tells about them. */
export interface Grid {
  rows: FileRow[];
  delimiter: string;
  /** The indices of the columns that hold numbers as such, which have a decimal point. */
  typedColumns?: ReadonlySet<number>;
  warnings: string[];
}

function filledWidth({ cells }: FileRow): number {
  return cells.findLastIndex(Boolean) + 1;
}

/** Throws on a row that stops short of the first row, or has values beyond it. */
function checkWidths(first: FileRow, rows: FileRow[], delimiter: string): void {
  const fewest = filledWidth(first);
  for (const row of rows) {
    const tooLong = filledWidth(row) > first.cells.length;
    if (!tooLong && row.cells.length >= fewest) continue;
    const count = tooLong ? filledWidth(row) : row.cells.length;
    const cause = tooLong
      ? `a cell that holds ${quote(delimiter)} must be in quotes, and each column needs a name`
      : `column ${count + 1} is missing from ${quote(row.cells.join(delimiter))}`;
    throw new SyntaxError(
      `row ${row.number} has ${count} ${count === 1 ? "cell" : "cells"} but row ${first.number} has ${fewest}: ${cause}`,
    );
  }
}

function skipped(rows: FileRow[], why: string): string[] {
  if (rows.length === 0) return [];
  const more = rows.length > 1 ? ` and ${rows.length - 1} more` : "";
  const text = rows[0].cells.filter(Boolean).join(" ");
  return [`skipped row ${rows[0].number} (${quote(text)})${more} ${why}`];
}

/** Finds the table among the rows of a file, and turns it into columns. */
export function assembleTable(
  { rows: all, delimiter, typedColumns, warnings }: Grid,
  options: { header?: boolean; decimal?: DecimalMark },
): Table {
  if (all.length === 0) throw new SyntaxError("the file is empty");
  const start = preambleLength(all);
  const first = all[start];
  const hasHeader = options.header ?? looksLikeHeader(all, start);
  const body = all.slice(hasHeader ? start + 1 : start);
  const repeatsHeader = ({ cells }: FileRow): boolean =>
    hasHeader && first.cells.length > 1 && first.cells.every((name, j) => name === cells[j]);
  const rows = body.filter((row) => !repeatsHeader(row));
  if (rows.length === 0) {
    throw new SyntaxError(`there are no rows of data below the header in row ${first.number}`);
  }
  checkWidths(first, rows, delimiter);
  checkLimit("cells", rows.length * first.cells.length);

  const columns = first.cells
    .map(
      (name, j): Column => ({
        name: hasHeader ? name : "",
        position: j + 1,
        cells: rows.map(({ cells }) => cells[j] ?? ""),
        decimal: options.decimal ?? (typedColumns?.has(j) ? "." : undefined),
      }),
    )
    .filter(({ name, cells }) => name || cells.some(Boolean));
  const table = { columns, rowNumbers: rows.map(({ number }) => number), hasHeader, warnings: [] };
  return {
    ...table,
    warnings: [
      ...warnings,
      ...skipped(all.slice(0, start), "above the table"),
      ...skipped(body.filter(repeatsHeader), "as a repeat of the header"),
      ...(options.decimal ? [] : settleDecimalMarks(table, delimiter)),
    ],
  };
}
