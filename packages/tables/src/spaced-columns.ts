import type { FileRow } from "./file-row.ts";
import { isNumber } from "./number.ts";

const isComment = ({ cells }: FileRow): boolean => cells[0].startsWith("#");

/** Whether rows split at spaces may be a table, and not phrases or cells between other delimiters. */
export function mayBeSpaced(rows: FileRow[]): boolean {
  const most = (test: (cells: string[]) => boolean): boolean =>
    2 * rows.filter(({ cells }) => test(cells)).length > rows.length;
  const delimited = (cell: string): boolean =>
    /[,;|]$/.test(cell) || (/[,;|]/.test(cell) && !cell.includes(" ") && !isNumber(cell));
  if (most((cells) => cells.some(delimited))) return false;
  // One name above numbers such as "1 234".
  if (rows[0]?.cells.length === 1 && most((cells) => isNumber(cells.join(" ")))) return false;
  const even = rows.every(({ cells }) => cells.length === rows[0].cells.length);
  return even || rows.slice(rows.length >> 1).every(({ cells }) => cells.some(isNumber));
}

/**
 * Makes one cell of each comment above the table. The last is the header, as gnuplot and NumPy
 * write it, if it has a word for each column of numbers below.
 */
export function joinComments(rows: FileRow[]): void {
  const count = rows.findIndex((row) => !isComment(row));
  for (const [i, row] of rows.slice(0, Math.max(count, 0)).entries()) {
    const words = [row.cells[0].slice(1), ...row.cells.slice(1)].filter(Boolean);
    const below = rows[count].cells;
    if (i < count - 1 || !below.some(isNumber)) row.cells = [row.cells.join(" ")];
    else if (words.length === below.length) row.cells = words;
    else if (row.cells.length !== below.length) row.cells = [row.cells.join(" ")];
  }
}

/** R and pandas write no name above the column of row names: gives that column an empty one. */
export function alignHeader(rows: FileRow[]): void {
  const [header, ...body] = rows;
  if (body.length < 2 || header.cells.length < 2 || header.cells.some(isNumber)) return;
  const shifted = body.every(({ cells }) => cells.length === header.cells.length + 1);
  if (!shifted || !header.cells[0] || !body.some(({ cells }) => cells.at(-1))) return;
  // A first row of words alone, above numbers, is the header itself, and this one a title.
  const [first, second] = body.map(({ cells }) => cells.slice(1).some(isNumber));
  const names = new Set(body.map(({ cells }) => cells[0]));
  if (names.size === body.length && (first || !second)) header.cells.unshift("");
}
