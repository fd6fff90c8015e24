import fc from "fast-check";
import { expect, it } from "vitest";
import reference from "./fixtures/estimates.json";
import { friedman, skillingsMack } from "./index.ts";

const GAP = Number.NaN;

it.each(reference.gaps)("agrees with R on table %#", ({ data, corrected, plain }) => {
  const values = data.map((row) => row.map((value) => value ?? GAP));
  const { statistic, pValue } = skillingsMack(values);
  expect([statistic, pValue]).toEqual(corrected.map((value) => expect.closeTo(value, 9)));
  expect(skillingsMack(values, { tieCorrection: false }).statistic).toBeCloseTo(plain, 9);
});

it("is Friedman's test when nothing is missing", () => {
  const rows = fc.array(fc.array(fc.nat(3), { minLength: 4, maxLength: 4 }), { minLength: 2 });
  const property = fc.property(rows, fc.boolean(), (data, tieCorrection) => {
    const [ours, theirs] = [skillingsMack, friedman].map((test) => test(data, { tieCorrection }));
    expect(ours.pValue).toBeCloseTo(theirs.pValue, 10);
    expect(ours.meanRanks).toEqual(theirs.meanRanks);
  });
  fc.assert(property, { seed: 1 });
});

it("adds the tests of sets of columns that never meet", () => {
  const [left, right] = [
    [1, 2, GAP, GAP],
    [GAP, GAP, 2, 1],
  ];
  expect(skillingsMack([left, left, left, right, right])).toMatchObject({
    statistic: expect.closeTo(3 + 2, 12),
    df: 2,
  });
});
