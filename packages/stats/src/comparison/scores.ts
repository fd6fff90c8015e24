import { checkMatrix, type Matrix } from "../matrix.ts";
import { checkChoice } from "../options.ts";
import { checkGroups } from "../pooled-ranks.ts";
import { show } from "../sample.ts";
import type { CompareOptions, NamedRuns, NamedTable } from "./comparison.ts";

function checkNames(name: string, names: readonly string[], count: number, expected: string): void {
  if (!Array.isArray(names)) {
    throw new TypeError(`${name} must be an array of names, not ${show(names)}`);
  }
  if (names.length !== count) {
    throw new RangeError(`${name} has ${names.length} names but ${expected}`);
  }
  const seen = new Set<string>();
  for (const [i, item] of names.entries()) {
    if (typeof item !== "string") throw new TypeError(`${name}[${i}] is ${show(item)}, not text`);
    if (seen.has(item)) throw new RangeError(`${name}[${i}] repeats the name ${show(item)}`);
    seen.add(item);
  }
}

const isInfinite = (value: unknown): boolean => value === Infinity || value === -Infinity;

/** Which values that are not finite may stand for a score. */
function allowedBy({ missing }: CompareOptions): (value: unknown) => boolean {
  return missing ? (value) => isInfinite(value) || Number.isNaN(value) : isInfinite;
}

function checkTable(table: unknown, field: string): void {
  if (typeof table === "object" && table !== null && !Array.isArray(table)) return;
  throw new TypeError(`table must be { algorithms, problems, ${field} }, not ${show(table)}`);
}

/** Whether higher is better, for each of `count` problems. */
function directions({ higherIsBetter = false }: CompareOptions, count: number): boolean[] {
  const perProblem = Array.isArray(higherIsBetter);
  if (perProblem && higherIsBetter.length !== count) {
    throw new RangeError(
      `higherIsBetter has ${higherIsBetter.length} entries but there are ${count} problems`,
    );
  }
  return Array.from({ length: count }, (_, i) => {
    const higher = perProblem ? higherIsBetter[i] : higherIsBetter;
    checkChoice(perProblem ? `higherIsBetter[${i}]` : "higherIsBetter", higher, [true, false]);
    return higher;
  });
}

/** Checks `table`, and gives its values with signs set so that lower is better in every row. */
export function lowerIsBetterScores(table: NamedTable, options: CompareOptions): Matrix {
  checkTable(table, "values");
  const { values } = table;
  checkMatrix(values, "values", 1, allowedBy(options));
  checkNames(
    "algorithms",
    table.algorithms,
    values[0].length,
    `values has ${values[0].length} columns`,
  );
  checkNames("problems", table.problems, values.length, `values has ${values.length} rows`);
  const higher = directions(options, values.length);
  return values.map((row, i) => {
    if (!higher[i]) return row;
    return row instanceof Float32Array ? row.map((v) => -v) : Array.from(row, (v) => -v);
  });
}

/** Checks `table`, and gives its runs as finite numbers in the same order, the lowest the best. */
export function lowerIsBetterRuns(table: NamedRuns, options: CompareOptions): number[][] {
  checkTable(table, "runValues");
  checkGroups("runValues", table.runValues, allowedBy(options));
  const k = table.runValues.length;
  checkNames("algorithms", table.algorithms, k, `runValues has ${k} samples`);
  checkNames("problems", table.problems, 1, "the runs are on one problem");
  const sign = directions(options, 1)[0] ? -1 : 1;
  const runs = table.runValues.map((values) =>
    Array.from(values)
      .filter((value) => !Number.isNaN(value))
      .map((value) => sign * (isInfinite(value) ? Math.sign(value) * Number.MAX_VALUE : value)),
  );
  checkGroups("runValues", runs);
  return runs;
}
