import { dot, type Matrix } from "./transformations.ts";
import { uniform } from "./uniform.ts";

/** COCO's `count` normal numbers for `seed`, by the Box–Muller transform. */
export function normal(count: number, seed: number): number[] {
  const u = uniform(2 * count, seed);
  return u
    .slice(count)
    .map((turn, i) => Math.sqrt(-2 * Math.log(u[i])) * Math.cos(2 * Math.PI * turn));
}

/** x_opt: a point of [−4, 4)ⁿ with four decimals, none of them 0. */
export function randomMinimizer(n: number, seed: number): number[] {
  return uniform(n, seed).map((u) => (8 * Math.floor(1e4 * u)) / 1e4 - 4 || -1e-5);
}

/** f_opt: a Cauchy draw with two decimals, within ±1000. */
export function randomOptimum(seed: number): number {
  const hundredths = Math.round((1e4 * normal(1, seed)[0]) / normal(1, seed + 1)[0]);
  return Math.max(-1000, Math.min(1000, hundredths / 100));
}

/** A random rotation: normal columns, made orthonormal by the Gram–Schmidt process. */
export function rotation(n: number, seed: number): Matrix {
  const entries = normal(n * n, seed);
  const columns: number[][] = [];
  for (let j = 0; j < n; j++) {
    let column = entries.slice(j * n, (j + 1) * n);
    for (const earlier of columns) {
      const overlap = dot(column, earlier);
      column = column.map((entry, i) => entry - overlap * earlier[i]);
    }
    const length = Math.sqrt(dot(column, column));
    columns.push(column.map((entry) => entry / length));
  }
  return columns.map((_, i) => columns.map((column) => column[i]));
}

/** The two rotations that the definitions call R and Q. */
export function rotations(n: number, seed: number): { R: Matrix; Q: Matrix } {
  return { R: rotation(n, seed + 1_000_000), Q: rotation(n, seed) };
}
