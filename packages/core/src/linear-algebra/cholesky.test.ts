import { expect, it } from "vitest";
import { Random } from "../random/random.ts";
import { factorRow, multiplyLower, rowStart, solveLower, solveUpper } from "./cholesky.ts";
import { dot } from "./vector.ts";

it.each([1, 3, 4, 11])("solves a system of %i equations", (n) => {
  const random = new Random(n);
  const draw = (length) => Float64Array.from({ length }, () => random.normal());
  const points = Array.from({ length: n }, () => draw(n + 2));
  const matrix = points.map((a) => Float64Array.from(points, (b) => dot(a, b)));
  const factor = new Float64Array(rowStart(n));
  for (const [i, row] of matrix.entries()) {
    factor.set(row.subarray(0, i + 1), rowStart(i));
    expect(factorRow(factor, i, 0)).toBe(true);
  }
  const x = draw(n);
  const solved = Float64Array.from(matrix, (row) => dot(row, x));
  solveLower(factor, solved, n);
  solveUpper(factor, solved, n);
  for (let i = 0; i < n; i++) expect(solved[i]).toBeCloseTo(x[i], 8);

  const shifted = Float64Array.of(7, ...x);
  multiplyLower(factor, shifted, n, 1);
  solveLower(factor, shifted, n, 1);
  for (const [i, value] of [7, ...x].entries()) expect(shifted[i]).toBeCloseTo(value, 8);
});

it("raises a pivot to the floor, and says so", () => {
  const singular = Float64Array.of(1, 1, 1);
  expect([0, 1].map((i) => factorRow(singular, i, 1e-4))).toEqual([true, false]);
  expect([...singular]).toEqual([1, 1, 0.01]);
});
