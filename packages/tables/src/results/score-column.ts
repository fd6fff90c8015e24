import { bareScore } from "../bare-score.ts";
import { isMissing, isNumber } from "../number.ts";
import { numberColumn } from "../number-column.ts";
import { type Column, cellLabel, type Table } from "../table.ts";
import { quote } from "../wording.ts";
import type { ResultsOptions } from "./results.ts";

const INFINITE = /^[+−-]?(?:inf|infinity|∞)$/i;
/** What people and spreadsheets write for a run that gave no score. */
const FAILED =
  /^(?:time[ -]?out|timed out|t\/?o|oom|m\/o|memout|dnf|fail(?:ed|ure)?|err(?:or)?|crash(?:ed)?|infeasible|none|missing|#[a-z/0]+[!?])$/i;

/** What can be done about a score that is not there. */
export const GAP_REMEDY =
  'give the missing option "worst" to count it as the worst, or the missing option "skip" to leave it out';

/** Whether a cell stands for a score that is not there. */
export function isGap(cell: string): boolean {
  return isMissing(cell) || FAILED.test(cell);
}

/** The share of a column's cells that are scores, gaps aside; 0 if all are gaps. */
export function scoreShare({ cells }: Column): number {
  const present = cells.map(bareScore).filter((cell) => !isGap(cell));
  return present.filter((c) => isNumber(c) || INFINITE.test(c)).length / (present.length || 1);
}

/** A column's scores, which may be infinite. A gap throws, or is NaN given the missing option. */
export function scoreColumn(table: Table, column: Column, options: ResultsOptions): Float64Array {
  const bare = column.cells.map(bareScore);
  const gap = options.missing ? -1 : bare.findIndex(isGap);
  if (gap >= 0) {
    const cell = column.cells[gap];
    const fault = cell ? `the value is missing (${quote(cell)})` : "the cell is empty";
    throw new SyntaxError(`${cellLabel(table, column, gap)}: ${fault}; ${GAP_REMEDY}`);
  }
  const cells = bare.map((cell) => (INFINITE.test(cell) || isGap(cell) ? "" : cell));
  return numberColumn(table, { ...column, cells }, { allowMissing: true }).map((value, row) => {
    if (!INFINITE.test(bare[row])) return value;
    return /^[−-]/.test(bare[row]) ? -Infinity : Infinity;
  });
}

/** Says so if any cell of `columns` holds more than its score. */
export function annotationNotes(table: Table, columns: Column[]): string[] {
  for (const column of columns) {
    const row = column.cells.findIndex((cell) => !isNumber(cell) && bareScore(cell) !== cell);
    if (row < 0) continue;
    const cell = column.cells[row];
    return [
      `${cellLabel(table, column, row)}: of ${quote(cell)} and cells like it, only the first number is used, as the mean`,
    ];
  }
  return [];
}
