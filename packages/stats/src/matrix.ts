import { checkSample, type Sample, show } from "./sample.ts";

/** `data[problem][algorithm]`: a row for each block, a column for each treatment. */
export type Matrix = readonly Sample[];

/** Throws unless `data` has two or more full columns, of finite numbers or those that `allows`. */
export function checkMatrix(
  data: Matrix,
  name = "data",
  fewestRows = 2,
  allows?: (value: unknown) => boolean,
): void {
  if (!Array.isArray(data)) {
    throw new TypeError(`${name} must be an array of rows, not ${show(data)}`);
  }
  if (data.length < fewestRows) {
    throw new RangeError(`${name} has ${data.length} rows: it needs at least ${fewestRows}`);
  }
  for (const [i, row] of data.entries()) {
    checkSample(`${name}[${i}]`, row, 2, allows);
    if (row.length !== data[0].length) {
      throw new RangeError(
        `${name}[${i}] has ${row.length} values but ${name}[0] has ${data[0].length}`,
      );
    }
  }
}

/** Column `j`. Single precision is kept, because it decides what counts as rounding. */
export function column(data: Matrix, j: number): Sample {
  const values = data.map((row) => row[j]);
  return data.every((row) => row instanceof Float32Array) ? Float32Array.from(values) : values;
}

/** The sum of `term` over `values`. */
export function sum(values: Sample, term = (value: number): number => value): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += term(values[i]);
  return total;
}

/** Σ (value − centre)². */
export function sumOfSquares(values: Sample, centre = 0): number {
  return sum(values, (value) => (value - centre) ** 2);
}

/** The sum of each column. */
export function columnSums(data: Matrix): number[] {
  return Array.from(data[0], (_, j) => data.reduce((total, row) => total + row[j], 0));
}

/** The pairs of `k` columns in the order (0, 1), (0, 2), … (1, 2), …. */
export function pairsOf(k: number): [number, number][] {
  const pairs: [number, number][] = [];
  for (let i = 0; i < k; i++) for (let j = i + 1; j < k; j++) pairs.push([i, j]);
  return pairs;
}

/** Spreads p-values given in the order of `pairsOf` over a symmetric matrix with a diagonal of 1. */
export function pairMatrix(k: number, pValues: readonly number[]): number[][] {
  const matrix = Array.from({ length: k }, () => new Array<number>(k).fill(1));
  for (const [at, [i, j]] of pairsOf(k).entries()) {
    matrix[i][j] = pValues[at];
    matrix[j][i] = pValues[at];
  }
  return matrix;
}
