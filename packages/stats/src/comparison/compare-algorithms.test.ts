import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  againstControl,
  compareAlgorithms,
  describeComparison,
  type NamedTable,
  nemenyi,
  pairwiseWilcoxon,
  skillingsMack,
} from "../index.ts";

/** A table of algorithms A, B, …, with each row repeated as often as it says. */
function tableOf(...blocks: [times: number, row: number[]][]): NamedTable {
  const values = blocks.flatMap(([times, row]) => new Array<number[]>(times).fill(row));
  const algorithms = [..."ABCDE"].slice(0, values[0].length);
  return { algorithms, problems: values.map((_, i) => `f${i + 1}`), values };
}

const overlapping = tableOf([6, [1, 2, 3]], [2, [2, 1, 3]], [2, [1, 3, 2]]);

describe("compareAlgorithms", () => {
  it("gives two bars for mean ranks 1.2, 2.0 and 2.8 over 10 problems", () => {
    const comparison = compareAlgorithms(overlapping);
    expect(comparison).toMatchObject({
      test: "friedman",
      meanRanks: { A: 1.2, B: 2, C: 2.8 },
      criticalDifference: expect.closeTo(1.048, 3),
      groups: [
        ["A", "B"],
        ["B", "C"],
      ],
      warnings: [],
    });
    expect(comparison.pairs[0]).toMatchObject({
      first: "A",
      second: "B",
      wins: 8,
      ties: 0,
      losses: 2,
    });
    expect(describeComparison(comparison)).toEqual([
      "The algorithms differ over 10 problems (Friedman test, p = 0.00166, alpha = 0.05).",
      "A is significantly better than C.",
      "A and B do not differ significantly.",
      "B and C do not differ significantly.",
    ]);
  });

  it.each(["nemenyi", "wilcoxon"] as const)(
    "gives one bar where only B and C do not differ: %s",
    (postHoc) => {
      const table = tableOf([10, [1, 2, 3, 4]], [10, [1, 3, 2, 4]]);
      expect(compareAlgorithms(table, { postHoc }).groups).toEqual([["B", "C"]]);
    },
  );

  it("gives two algorithms Wilcoxon's test, whose winner may win less often", () => {
    const comparison = compareAlgorithms(tableOf([51, [0, 1]], [49, [10, 0]]));
    expect(comparison).toMatchObject({ test: "wilcoxon", ranking: ["A", "B"], groups: [] });
    expect(comparison.friedman).toBeUndefined();
    expect(describeComparison(comparison)[0]).toMatch(/^B is significantly better than A/);
  });

  it("finds no pair unless the omnibus test is significant", () => {
    const table = tableOf([8, [0, 1, 9]], [8, [0, 1, -9]]);
    const comparison = compareAlgorithms(table, { postHoc: "wilcoxon", alpha: 0.01 });
    expect(comparison.pairs.some(({ pValue }) => pValue < 0.01)).toBe(true);
    expect(comparison.groups).toEqual([["A", "C", "B"]]);
    expect(describeComparison(comparison)[0]).toMatch(/^No significant difference/);
  });

  it("tests against a control", () => {
    const comparison = compareAlgorithms(overlapping, { control: "C" });
    expect(describeComparison(comparison).slice(1)).toEqual([
      "C is significantly worse than A.",
      "C does not differ significantly from B.",
    ]);
  });

  it("takes a direction for each problem", () => {
    const higherIsBetter = overlapping.problems.map((_, i) => i % 2 === 0);
    const values = overlapping.values.map((row, i) =>
      Array.from(row, (v) => (higherIsBetter[i] ? 9 - v : v)),
    );
    expect(compareAlgorithms({ ...overlapping, values }, { higherIsBetter })).toEqual(
      compareAlgorithms(overlapping),
    );
  });

  it("agrees with the single tests", () => {
    const rows = fc.array(fc.array(fc.nat(5), { minLength: 4, maxLength: 4 }), { minLength: 2 });
    const property = fc.property(
      rows,
      fc.constantFrom("nemenyi", "wilcoxon"),
      (values, postHoc) => {
        const table = tableOf(...values.map((row): [number, number[]] => [1, row]));
        const { pairs, control } = compareAlgorithms(table, { postHoc, control: "B" });
        const at = (name: string): number => table.algorithms.indexOf(name);
        const expected =
          postHoc === "nemenyi"
            ? nemenyi(values).pValues
            : pairwiseWilcoxon(values).adjustedPValues;
        for (const { first, second, pValue } of pairs) {
          expect(pValue).toBeCloseTo(expected[at(first)][at(second)], 13);
        }
        expect(control?.pairs).toHaveLength(3);
        for (const { second, pValue } of postHoc === "nemenyi" ? (control?.pairs ?? []) : []) {
          expect(pValue).toBeCloseTo(againstControl(values, 1).adjustedPValues[at(second)], 13);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it.each([
    [[1, 2], "nemenyi", 6],
    [[1, 2, 3], "nemenyi", 3],
    [[1, 2, 3, 4], "wilcoxon", 8],
  ] as const)(
    "warns just while even unanimous problems cannot show a difference: %j, %s",
    (row, postHoc, needed) => {
      for (let n = 1; n <= needed; n++) {
        const { warnings, pairs } = compareAlgorithms(tableOf([n, [...row]]), { postHoc });
        expect(pairs.some(({ better }) => better !== null)).toBe(n === needed);
        expect(warnings).toEqual(n === needed ? [] : [expect.stringMatching(/^Too few problems/)]);
      }
    },
  );

  it("warns when ties leave too few problems", () => {
    const { warnings } = compareAlgorithms(tableOf([4, [1, 2]], [9, [1, 1]]));
    expect(warnings[0]).toContain("without a tie (4 of 13)");
  });

  it("says when there are too many pairs and problems for exact tests", () => {
    const methodFor = (k: number): string => {
      const algorithms = Array.from({ length: k }, (_, j) => `a${j}`);
      const table = { ...tableOf([300, algorithms.map((_, j) => j)]), algorithms };
      return compareAlgorithms(table).pairs[0].wilcoxonMethod;
    };
    expect([methodFor(19), methodFor(20)]).toEqual(["exact", "asymptotic"]);
  });

  it("ranks an infinite score as it would a huge one", () => {
    const withWorst = (worst: number): NamedTable =>
      tableOf([5, [0, 1, 2]], [3, [0, worst, worst]], [1, [worst, 0, 0]]);
    const options = { postHoc: "wilcoxon" } as const;
    expect(compareAlgorithms(withWorst(Infinity), options)).toEqual(
      compareAlgorithms(withWorst(1e9), options),
    );
  });

  it("skips missing scores on request, and tests each pair on the problems that it shares", () => {
    const table = tableOf([8, [1, 2, Number.NaN]], [2, [1, 2, 3]]);
    expect(() => compareAlgorithms(table)).toThrow("values[0][2] is NaN");
    const comparison = compareAlgorithms(table, { missing: "skip" });
    expect(comparison).toMatchObject({
      skillingsMack: skillingsMack(table.values),
      pairs: [
        { wins: 10, better: "A" },
        { wins: 2, better: null },
        { wins: 2, better: null },
      ],
      warnings: [expect.stringContaining("A and C share 2 of the problems")],
    });
    expect(describeComparison(comparison)[0]).toContain("Skillings–Mack test");
    expect(() => compareAlgorithms(table, { missing: "skip", postHoc: "nemenyi" })).toThrow(
      "needs every score",
    );
  });

  it("counts only the problems that two algorithms share", () => {
    const table = tableOf([6, [1, 2]], [3, [Number.NaN, 0]]);
    const [verdict] = describeComparison(compareAlgorithms(table, { missing: "skip" }));
    expect(verdict).toMatch(/^A is significantly better than B over 6 problems/);
  });

  it.each([false, true])("says by how much the better is ahead (higher: %s)", (higherIsBetter) => {
    const table = tableOf([4, [10, 11]], [4, [20, 23]]);
    const { differences } = compareAlgorithms(table, { higherIsBetter, differences: true });
    expect(differences).toMatchObject([
      { first: higherIsBetter ? "B" : "A", estimate: 2, low: 1, high: 3 },
    ]);
  });

  it("tells a significant difference from one that matters", () => {
    const table = tableOf([20, [0.9, 0.901]]);
    const verdict = (rope: number): string[] =>
      describeComparison(compareAlgorithms(table, { rope, higherIsBetter: true }));
    expect(verdict(0.01)[0]).toMatch(/^B is significantly better/);
    expect(verdict(0.01)[1]).toContain("0% that B is better, 0% that A is, and 100% that they");
    expect(verdict(0.0001)[1]).toContain("100% that B is better");
  });

  it("takes any text as a name", () => {
    const algorithms = ["__proto__", "constructor", ""];
    const { meanRanks, groups } = compareAlgorithms({ ...overlapping, algorithms });
    expect(Object.keys(meanRanks)).toEqual(algorithms);
    expect(groups).toHaveLength(2);
  });
});
