/** The rows of a lower triangular matrix L, each up to its diagonal. */
export type Triangle = Float64Array[];

/** The dot product over the first `length` entries. */
export function dot(a: Float64Array, b: Float64Array, length: number = a.length): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += a[i] * b[i];
  return sum;
}

export function norm(a: Float64Array): number {
  return Math.sqrt(dot(a, a));
}

/** Adds `factor` times `b` to `a`. */
export function addScaled(a: Float64Array, factor: number, b: Float64Array): void {
  for (let i = 0; i < a.length; i++) a[i] += factor * b[i];
}

/** L⁻¹b. Entries of `b` past the size of L are copied. */
export function solveLower(lower: Triangle, b: Float64Array): Float64Array {
  const x = b.slice();
  for (let i = 0; i < lower.length; i++) x[i] = (x[i] - dot(lower[i], x, i)) / lower[i][i];
  return x;
}

/** L⁻ᵀb. */
export function solveUpper(lower: Triangle, b: Float64Array): Float64Array {
  const x = b.slice();
  for (let i = lower.length - 1; i >= 0; i--) {
    x[i] /= lower[i][i];
    for (let k = 0; k < i; k++) x[k] -= lower[i][k] * x[i];
  }
  return x;
}

/** Extends the Cholesky factor of a matrix by the matrix's next row, given up to its diagonal. */
export function extendCholesky(lower: Triangle, row: Float64Array): void {
  const last = lower.length;
  const next = solveLower(lower, row);
  // Rounding must not make a pivot vanish.
  next[last] = Math.sqrt(Math.max(row[last] - dot(next, next, last), 1e-13 * row[last]));
  lower.push(next);
}
