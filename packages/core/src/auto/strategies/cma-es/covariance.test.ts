import { expect, it } from "vitest";
import { Random } from "../../../random/random.ts";
import { addOuter, BLOCK, correlate, factorize, identity, whiten } from "./covariance.ts";

it("factors each block, and whitens what it colours", () => {
  const random = new Random(1);
  const size = BLOCK + 5;
  const draw = () => Float64Array.from({ length: size }, () => random.normal());
  const [matrix, y] = [identity(size), draw()];
  addOuter(matrix, 2, y);
  expect(factorize(matrix)).toBe(true);
  const columns = Array.from(y, (_, k) => y.map((_, i) => Number(i === k)));
  for (const column of columns) correlate(matrix, column);
  for (const [i, j] of [
    [0, 0],
    [9, 3],
    [BLOCK + 4, BLOCK],
    [BLOCK, 2],
  ]) {
    const expected = i >= BLOCK === j >= BLOCK ? Number(i === j) + 2 * y[i] * y[j] : 0;
    expect(columns.reduce((total, column) => total + column[i] * column[j], 0)).toBeCloseTo(
      expected,
      10,
    );
  }
  const [z, back] = [draw(), draw()];
  const coloured = z.slice();
  correlate(matrix, coloured);
  whiten(matrix, coloured, back);
  expect(Math.max(...back.map((value, i) => Math.abs(value - z[i])))).toBeLessThan(1e-10);
});
