import {
  factorRow,
  multiplyLower,
  rowStart,
  solveLower,
  type Triangle,
} from "../../../linear-algebra/cholesky.ts";

/** Variables in one block. Only those in the same block covary, so cost is linear in their number. */
export const BLOCK = 32;

/** One block of a block-diagonal covariance matrix, with its Cholesky factor. */
interface Block {
  readonly first: number;
  readonly size: number;
  readonly matrix: Triangle;
  readonly factor: Triangle;
}

export type Covariance = readonly Block[];

export function identity(variables: number): Covariance {
  return Array.from({ length: Math.ceil(variables / BLOCK) }, (_, b) => {
    const size = Math.min(BLOCK, variables - b * BLOCK);
    const matrix = new Float64Array(rowStart(size));
    for (let i = 0; i < size; i++) matrix[rowStart(i) + i] = 1;
    return { first: b * BLOCK, size, matrix, factor: matrix.slice() };
  });
}

export function variance(covariance: Covariance, i: number): number {
  return covariance[Math.floor(i / BLOCK)].matrix[rowStart(i % BLOCK) + (i % BLOCK)];
}

export function setVariance(covariance: Covariance, i: number, value: number): void {
  covariance[Math.floor(i / BLOCK)].matrix[rowStart(i % BLOCK) + (i % BLOCK)] = value;
}

export function scale(covariance: Covariance, factor: number): void {
  for (const { matrix } of covariance) for (let k = 0; k < matrix.length; k++) matrix[k] *= factor;
}

/** matrix += weight · y yᵀ */
export function addOuter(covariance: Covariance, weight: number, y: Float64Array): void {
  for (const { first, size, matrix } of covariance) {
    for (let i = 0, at = 0; i < size; i++) {
      const scaled = weight * y[first + i];
      for (let j = 0; j <= i; j++) matrix[at++] += scaled * y[first + j];
    }
  }
}

/** Brings the factor up to date. False if the matrix is not positive definite. */
export function factorize(covariance: Covariance): boolean {
  for (const { size, matrix, factor } of covariance) {
    factor.set(matrix);
    for (let i = 0; i < size; i++) if (!factorRow(factor, i, 0)) return false;
  }
  return true;
}

/** z ← factor · z */
export function correlate(covariance: Covariance, z: Float64Array): void {
  for (const { first, size, factor } of covariance) multiplyLower(factor, z, size, first);
}

/** z ← factor⁻¹ · y */
export function whiten(covariance: Covariance, y: Float64Array, z: Float64Array): void {
  for (let i = 0; i < y.length; i++) z[i] = y[i];
  for (const { first, size, factor } of covariance) solveLower(factor, z, size, first);
}
