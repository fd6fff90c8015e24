import fc from "fast-check";
import { expect, it } from "vitest";
import reference from "./fixtures/estimates.json";
import { hodgesLehmann, mannWhitney, wilcoxon } from "./index.ts";
import { selectSum } from "./select-sum.ts";
import { seededUniform } from "./uniform.ts";

it.each(reference.shifts)("agrees with R on samples %#", ({ x, y, expected, ...options }) => {
  const { estimate, low, high, confidence } = hodgesLehmann(x, y, options);
  expect([estimate, low, high]).toEqual(expected.map((value) => expect.closeTo(value, 12)));
  expect(confidence).toBeGreaterThanOrEqual(options.confidence);
});

it("selects each sum as sorting them all does", () => {
  const list = fc
    .array(fc.integer({ min: -6, max: 6 }), { minLength: 1, maxLength: 20, size: "max" })
    .map((values) => Float64Array.from(values, (value) => value / 10).sort());
  const property = fc.property(list, list, fc.boolean(), (a, other, triangular) => {
    const b = triangular ? a : other;
    const sums = [...a].flatMap((x, i) => [...b.slice(triangular ? i : 0)].map((y) => x + y));
    sums.sort((x, y) => x - y);
    expect(sums.map((_, k) => selectSum(a, b, k, triangular))).toEqual(sums);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

it.each([25, 400])("ends where the test of %d values starts to reject the shift", (n) => {
  const uniform = seededUniform(n);
  const [x, y] = [0, 1].map(() => Array.from({ length: n }, uniform));
  for (const [paired, test] of [
    [true, wilcoxon],
    [false, mannWhitney],
  ] as const) {
    const { low, high } = hodgesLehmann(x, y, { paired });
    const rejects = (shift: number): boolean =>
      test(
        x.map((value) => value - shift),
        y,
      ).pValue <= 0.05;
    const shifts = [low - 1e-11, low + 1e-11, high - 1e-11, high + 1e-11];
    expect(shifts.map(rejects)).toEqual([true, false, false, true]);
  }
});

it("gives the whole range, with its lower coverage, for too few values", () => {
  expect(hodgesLehmann([1, 2, 9])).toEqual({ estimate: 3.5, low: 1, high: 9, confidence: 0.75 });
});
