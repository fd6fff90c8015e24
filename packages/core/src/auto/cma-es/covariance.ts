/** Variables in one block. Only those in the same block covary, so cost is linear in their number. */
export const BLOCK = 32;

/** The lower triangle of a block-diagonal matrix: entry (i, j) is at i·BLOCK + j mod BLOCK. */
export type Blocks = Float64Array;

export function identity(size: number): Blocks {
  const matrix = new Float64Array(size * BLOCK);
  for (let i = 0; i < size; i++) matrix[i * BLOCK + (i % BLOCK)] = 1;
  return matrix;
}

/** matrix += weight · y yᵀ */
export function addOuter(matrix: Blocks, weight: number, y: Float64Array): void {
  for (let i = 0; i < y.length; i++) {
    const first = i - (i % BLOCK);
    const scaled = weight * y[i];
    for (let j = first; j <= i; j++) matrix[i * BLOCK + j - first] += scaled * y[j];
  }
}

/** Writes the Cholesky factor of `matrix`. False if it is not positive definite. */
export function factorize(matrix: Blocks, factor: Blocks): boolean {
  for (let i = 0; i < matrix.length / BLOCK; i++) {
    const column = i % BLOCK;
    for (let j = 0; j <= column; j++) {
      const above = (i - column + j) * BLOCK;
      let rest = matrix[i * BLOCK + j];
      for (let k = 0; k < j; k++) rest -= factor[i * BLOCK + k] * factor[above + k];
      if (j === column && !(rest > 0)) return false;
      factor[i * BLOCK + j] = j === column ? Math.sqrt(rest) : rest / factor[above + j];
    }
  }
  return true;
}

/** z ← factor · z */
export function correlate(factor: Blocks, z: Float64Array): void {
  for (let i = z.length - 1; i >= 0; i--) {
    const first = i - (i % BLOCK);
    let sum = 0;
    for (let j = first; j <= i; j++) sum += factor[i * BLOCK + j - first] * z[j];
    z[i] = sum;
  }
}

/** z ← factor⁻¹ · y. Returns the squared length of z. */
export function whiten(factor: Blocks, y: Float64Array, z: Float64Array): number {
  let squares = 0;
  for (let i = 0; i < y.length; i++) {
    const first = i - (i % BLOCK);
    let rest = y[i];
    for (let j = first; j < i; j++) rest -= factor[i * BLOCK + j - first] * z[j];
    z[i] = rest / factor[i * BLOCK + i - first];
    squares += z[i] * z[i];
  }
  return squares;
}
