import type { FileRow } from "./file-row.ts";
import { isMissing, isNumber } from "./number.ts";

const SAMPLE_ROWS = 100;
const LONGEST_PREAMBLE = 50;

function cellsBelow(rows: FileRow[], at: number): (column: number) => string[] {
  const sample = rows.slice(at + 1, at + 1 + SAMPLE_ROWS);
  return (column) => sample.map(({ cells }) => cells[column] ?? "").filter((c) => !isMissing(c));
}

/** Whether row `at` names the rows below it, rather than being one of them. */
export function looksLikeHeader(rows: FileRow[], at: number): boolean {
  const { cells } = rows[at];
  const below = cellsBelow(rows, at);
  const numeric = cells.filter((_, j) => {
    const values = below(j);
    return 2 * values.filter(isNumber).length > values.length;
  });
  if (numeric.length > 0) {
    // pandas names its columns 0, 1, 2, … when they have no names.
    const named = numeric.filter(Boolean);
    if (named.length > 3 && named.every((cell, j) => cell === String(j))) return true;
    return numeric.some((cell) => !isMissing(cell) && !isNumber(cell));
  }
  // Among text, a name is told by not coming again in its column.
  const recurring = cells.filter((cell, j) => below(j).includes(cell)).length;
  return 4 * recurring <= cells.length && !cells.some(isNumber);
}

/** Whether row `at` has a cell over each column in use, but perhaps the first, which labels rows. */
function spansTable(rows: FileRow[], at: number): boolean {
  const sample = rows.slice(at + 1, at + 1 + SAMPLE_ROWS).slice(-Math.ceil((rows.length - at) / 2));
  const width = Math.max(0, ...sample.map(({ cells }) => cells.length));
  const used = Array.from({ length: width }, (_, j) => j).filter(
    (j) => 2 * sample.filter(({ cells }) => cells[j]).length > sample.length,
  );
  return used.slice(1).every((j) => rows[at].cells[j]);
}

/** Whether a row has a cell that is a usual name for a column. */
function namesColumns({ cells }: FileRow): boolean {
  return cells.some((cell) => /^(?:problem|function|dataset|algorithm|class|target)$/i.test(cell));
}

/** Whether something sets `row` apart from `next`: a title can span the table by its own commas. */
function mayBeTitle(row: FileRow, next: FileRow): boolean {
  if (row.cells[0].startsWith("#")) return true;
  if (namesColumns(row) !== namesColumns(next)) return namesColumns(next);
  return next.number > row.number + 1 || row.cells.length > next.cells.length;
}

/** How many rows come before the table: a title, comments, export details or group names. */
export function preambleLength(rows: FileRow[]): number {
  const last = Math.min(rows.length - 1, LONGEST_PREAMBLE);
  const numbersIn = (at: number): number => rows[at].cells.filter(isNumber).length;

  let header: number | undefined;
  let at = 0;
  for (; at < last; at++) {
    const spans = spansTable(rows, at);
    if (spans && looksLikeHeader(rows, at) && (header === undefined || numbersIn(at) === 0)) {
      header = at;
      const numbersFollow = rows.slice(at + 1, last + 1).some(({ cells }) => cells.some(isNumber));
      if (!mayBeTitle(rows[at], rows[at + 1]) || !numbersFollow) break;
    } else if (!rows[at].cells[0].startsWith("# ") && (spans || numbersIn(at) > 1)) {
      break;
    }
  }
  if (header !== undefined) return header;

  // With no sure header, only rows of a single text are surely not part of the table.
  const isTitle = (i: number): boolean =>
    numbersIn(i) === 0 && rows[i].cells.filter(Boolean).length === 1;
  let titles = 0;
  while (titles < at && isTitle(titles)) titles++;
  return titles;
}
