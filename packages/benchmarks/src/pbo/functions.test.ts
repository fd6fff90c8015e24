import fc from "fast-check";
import { expect, it } from "vitest";
import { benchmark, describeSuite } from "../suites.ts";

const plain = (problem: number, x: ArrayLike<number>): number =>
  benchmark("pbo", problem, { dimension: x.length }).problem().objective(Uint8Array.from(x));

const sum = (terms: number[]): number => terms.reduce((a, b) => a + b, 0);

const bitLists = (minLength: number, maxLength: number): fc.Arbitrary<number[]> =>
  fc.array(fc.integer({ min: 0, max: 1 }), { minLength, maxLength, size: "max" });

it.each([
  [1, "1101", 3],
  [2, "1101", 2],
  [3, "1101", 7],
  [6, "1100011", 1],
  [13, "011101000", 2],
  [7, "1000", 4],
  [14, "1100", 1],
  [8, "111000", 2],
  [15, "11100", 3],
  [9, "111100", 5],
  [16, "111000", 2],
  [10, "1111110", 2],
  [17, "0000000", 1],
  [19, "110001", 4],
  [20, "110000000", 12],
  [21, "100000000", 21],
  [23, "1100000000000001", -5],
  [24, "111110100000000", 2.4],
])("f%i of %s is %d", (problem, digits, value) => {
  expect(plain(problem, [...digits].map(Number))).toBe(value);
});

it("counts LABS's correlations as the plain sum does", () => {
  const law = (x: number[]): void => {
    const s = x.map((bit) => 2 * bit - 1);
    const lags = s.slice(1).map((_, k) => sum(s.slice(k + 1).map((later, i) => later * s[i])) ** 2);
    expect(plain(18, x)).toBe(x.length ** 2 / (2 * sum(lags)));
  };
  fc.assert(fc.property(bitLists(2, 140), law), { seed: 1 });
});

it("counts the independent set's edges as their list does", () => {
  const law = (x: number[]): void => {
    const m = x.length - (x.length % 2);
    const h = m / 2;
    const edges: number[][] = [];
    for (let i = 1; i < m; i++) {
      if (i !== h) edges.push([i, i + 1]);
      if (i < h) edges.push([i, i + h + 1]);
      if (i >= 2 && i <= h) edges.push([i, i + h - 1]);
    }
    const inside = sum(edges.map(([a, b]) => x[a - 1] * x[b - 1]));
    expect(plain(22, x)).toBe(sum(x.slice(0, m)) - m * inside);
  };
  fc.assert(fc.property(bitLists(2, 40), law), { seed: 1 });
});

it.each([
  [4, 1],
  [9, 2],
  [10, 51],
  [11, 100],
  [16, 7],
])("states the optima that brute force finds on %i bits, instance %i", (dimension, instance) => {
  const all = Array.from({ length: 2 ** dimension }, (_, k) =>
    Uint8Array.from({ length: dimension }, (_, j) => (k >> j) & 1),
  );
  for (const name of describeSuite("pbo", { dimension }).problems) {
    const { problem, optimum, raw } = benchmark("pbo", name, { dimension, instance });
    if (optimum === undefined) continue;
    const { objective, target } = problem();
    const best = all.reduce((most, x) => Math.max(most, objective(x)), -Infinity);
    expect([name, best, raw(best)]).toEqual([name, target, optimum]);
  }
});

it("states the known optima at 100 bits", () => {
  const optima = describeSuite("pbo").problems.map((name) => benchmark("pbo", name).optimum ?? "?");
  expect(optima.join(" ")).toBe(
    "100 100 5050 50 90 33 100 51 100 100 50 90 33 100 51 100 100 ? 100 200 300 50 10 20 ?",
  );
});

it("flips bits in instances 2 to 50, and only permutes them above", () => {
  const allOnes = (instance: number): number => {
    const { problem, raw } = benchmark("pbo", "OneMax", { instance });
    return raw(problem().objective(new Uint8Array(100).fill(1)));
  };
  expect([2, 50].map(allOnes).every((ones) => ones < 75)).toBe(true);
  expect([1, 51, 100].map(allOnes)).toEqual([100, 100, 100]);
});

it("says why a problem does not exist", () => {
  expect(describeSuite("pbo", { dimension: 16 }).leftOut).toEqual([expect.stringMatching(/^f24/)]);
  expect(() => benchmark("pbo", 20, { dimension: 50 })).toThrow(/f20.*a square number, not 50/);
  expect(() => benchmark("pbo", 26)).toThrow(/no problem 26; it has f1 to f25/);
  expect(() => benchmark("pbo", 1, { instance: 101 })).toThrow(/instance must be .* 1 to 100/);
  expect(() => benchmark("cec" as never, 1)).toThrow(/unknown suite "cec"/);
});
