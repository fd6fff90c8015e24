import { bareScore } from "../bare-score.ts";
import { isNumber } from "../number.ts";
import { type Column, columnLabel } from "../table.ts";
import { quote } from "../wording.ts";
import type { Results } from "./results.ts";

/** Throws if some algorithms' scores are percentages, and others' are too large to be fractions. */
export function checkPercentages(columns: Column[], scores: Float64Array[]): void {
  const samples = columns.map(({ cells }) => cells.map(bareScore).find(isNumber) ?? "");
  const marked = samples.findIndex((cell) => cell.endsWith("%"));
  if (marked < 0) return;
  for (const [j, column] of columns.entries()) {
    const row = scores[j].findIndex((value) => Number.isFinite(value) && Math.abs(value) > 1);
    if (samples[j].endsWith("%") || row < 0) continue;
    throw new SyntaxError(
      `${columnLabel(columns[marked])} holds percentages (${quote(samples[marked])}) and ${columnLabel(column)} does not (${quote(column.cells[row])}), so their scales are ambiguous: write % in every column or in none`,
    );
  }
}

/** Warns if on every problem one algorithm has a fraction where another has about 100 times that. */
export function scaleWarnings({
  algorithms,
  values,
}: Pick<Results, "algorithms" | "values">): string[] {
  if (values.length < 3) return [];
  for (const [i, small] of algorithms.entries()) {
    const large = algorithms.find((_, j) =>
      values.every(
        (row) => row[i] <= 1 && row[j] <= 100 && Math.abs(Math.log2(row[j] / row[i] / 100)) < 1,
      ),
    );
    if (large === undefined) continue;
    return [
      `the scores of ${quote(small)} look like fractions, and those of ${quote(large)} like percentages: check that they are on one scale`,
    ];
  }
  return [];
}
