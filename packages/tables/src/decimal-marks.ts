import { bareScore } from "./bare-score.ts";
import { type DecimalMark, isMissing, isNumber, parseNumber } from "./number.ts";
import { type Column, cellLabel, type Table } from "./table.ts";
import { quote } from "./wording.ts";

/** What a column's cells show of its decimal mark. */
interface Evidence {
  /** How many cells are numbers only with that mark. */
  votes: Record<DecimalMark, number>;
  /** The first cell such as 1.234 or 1,234, where that character may be either kind of mark. */
  ambiguous: Partial<Record<DecimalMark, number>>;
  /** Whether some cell surely has its thousands marked. */
  grouped: boolean;
}

const OTHER = { ".": ",", ",": "." } as const;
/** Quick tests for the commonest cells, which would be slow to parse both ways. */
const ONE_MARK = /^-?\d*[.,]\d+$/;
const AMBIGUOUS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;

function evidenceOf(column: Column): Evidence {
  const evidence: Evidence = { votes: { ".": 0, ",": 0 }, ambiguous: {}, grouped: false };
  const sample = column.cells.slice(0, 100).filter((cell) => !isMissing(cell));
  if (2 * sample.map(bareScore).filter(isNumber).length < sample.length) return evidence;
  const cells = sample.every(isNumber) ? column.cells : column.cells.map(bareScore);
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    if (ONE_MARK.test(cell)) {
      const mark = cell.includes(".") ? "." : ",";
      if (AMBIGUOUS.test(cell)) evidence.ambiguous[mark] ??= i;
      else evidence.votes[mark]++;
    } else if (/[.,．，]/.test(cell)) {
      const fits = ([".", ","] as const).filter((mark) => !Number.isNaN(parseNumber(cell, mark)));
      if (fits.length === 2) evidence.ambiguous[/[.．]/.test(cell) ? "." : ","] ??= i;
      if (fits.length !== 1) continue;
      evidence.votes[fits[0]]++;
      evidence.grouped ||= cell.includes(OTHER[fits[0]]);
    }
  }
  return evidence;
}

function majority({ votes }: Evidence): DecimalMark | undefined {
  if (votes[","] > votes["."]) return ",";
  return votes["."] > 0 ? "." : undefined;
}

/**
 * Sets each decimal mark that is open from the column's cells, or else from the others if they agree.
 * Gives a warning for each column in which a cell could as well have been read the other way.
 */
export function settleDecimalMarks(table: Table, delimiter: string): string[] {
  const evidence = table.columns.map(evidenceOf);
  const marks = new Set(
    evidence
      .filter((_, j) => !table.columns[j].decimal)
      .map(majority)
      .filter(Boolean),
  );
  const shared = marks.size === 1 ? [...marks][0] : undefined;

  return table.columns.flatMap((column, j) => {
    const { ambiguous, grouped } = evidence[j];
    const shown = column.decimal ?? majority(evidence[j]) ?? shared;
    column.decimal = shown ?? (ambiguous[","] === undefined ? "." : undefined);
    if (column.decimal === undefined) return [];
    // Semicolons come from places where 1.234 is as likely to mean 1234.
    const unsure = shown === undefined && delimiter === ";" ? ambiguous["."] : undefined;
    const row = unsure ?? (grouped ? undefined : ambiguous[OTHER[column.decimal]]);
    if (row === undefined) return [];
    const cell = bareScore(column.cells[row]);
    return `${cellLabel(table, column, row)}: ${quote(cell)} was read as ${parseNumber(cell, column.decimal)}; if that is wrong, set the decimal option`;
  });
}
