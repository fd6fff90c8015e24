/** The lower triangle of a matrix, row after row: entry (i, j) is at `rowStart(i)` + j. */
export type Triangle = Float64Array;

export function rowStart(i: number): number {
  return (i * (i + 1)) >> 1;
}

/** Σ a[from + k] · b[to + k], for k below `count`. Four sums let the processor overlap them. */
export function dotAt(
  a: Float64Array,
  from: number,
  b: Float64Array,
  to: number,
  count: number,
): number {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let k = 0;
  for (; k + 3 < count; k += 4) {
    s0 += a[from + k] * b[to + k];
    s1 += a[from + k + 1] * b[to + k + 1];
    s2 += a[from + k + 2] * b[to + k + 2];
    s3 += a[from + k + 3] * b[to + k + 3];
  }
  for (; k < count; k++) s0 += a[from + k] * b[to + k];
  return s0 + s1 + (s2 + s3);
}

/**
 * Turns row i of a symmetric matrix into that of its Cholesky factor L, whose earlier rows are done.
 * False if the pivot is not above `floor`. It is then raised to it, which adds to the diagonal.
 */
export function factorRow(factor: Triangle, i: number, floor: number): boolean {
  const row = rowStart(i);
  solveLower(factor, factor, i, row);
  const pivot = factor[row + i] - dotAt(factor, row, factor, row, i);
  factor[row + i] = Math.sqrt(Math.max(pivot, floor));
  return pivot > floor;
}

/** v ← L v, in the n entries from `first`. */
export function multiplyLower(factor: Triangle, v: Float64Array, n: number, first = 0): void {
  for (let i = n - 1; i >= 0; i--) v[first + i] = dotAt(factor, rowStart(i), v, first, i + 1);
}

/** v ← L⁻¹ v, in the n entries from `first`. */
export function solveLower(factor: Triangle, v: Float64Array, n: number, first = 0): void {
  for (let i = 0, row = 0; i < n; row += ++i) {
    v[first + i] = (v[first + i] - dotAt(factor, row, v, first, i)) / factor[row + i];
  }
}

/** v ← L⁻ᵀ v, in its first n entries. */
export function solveUpper(factor: Triangle, v: Float64Array, n: number): void {
  for (let i = n - 1; i >= 0; i--) {
    const row = rowStart(i);
    const solved = v[i] / factor[row + i];
    v[i] = solved;
    for (let j = 0; j < i; j++) v[j] -= solved * factor[row + j];
  }
}

/** Writes (L Lᵀ)⁻¹ into `inverse`. `columns` is room for n² numbers. */
export function invert(
  factor: Triangle,
  n: number,
  inverse: Triangle,
  columns: Float64Array,
): void {
  for (let j = 0; j < n; j++) {
    const column = j * n;
    columns[column + j] = 1 / factor[rowStart(j) + j];
    for (let i = j + 1; i < n; i++) {
      const row = rowStart(i);
      columns[column + i] = -dotAt(factor, row + j, columns, column + j, i - j) / factor[row + i];
    }
  }
  for (let i = 0, at = 0; i < n; i++) {
    for (let j = 0; j <= i; j++)
      inverse[at++] = dotAt(columns, i * n + i, columns, j * n + i, n - i);
  }
}
