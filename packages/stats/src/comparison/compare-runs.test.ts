import { expect, it } from "vitest";
import { compareRuns, describeComparison, dunn, hodgesLehmann, kruskalWallis } from "../index.ts";

const from = (start: number, count = 10): number[] =>
  Array.from({ length: count }, (_, i) => start + i);
const named = (...runValues: number[][]) => ({
  algorithms: [..."ABC"].slice(0, runValues.length),
  problems: ["f"],
  runValues,
});

it("gives three algorithms Kruskal and Wallis's test, and then Dunn's", () => {
  const table = named(from(20), from(0), from(1, 12));
  const comparison = compareRuns(table, { differences: true });
  expect(comparison.kruskalWallis).toEqual(kruskalWallis(table.runValues));
  expect(comparison.pairs[1].pValue).toBe(dunn(table.runValues).adjustedPValues[0][1]);
  expect(comparison.meanRanks.A).toBe(3);
  expect(comparison.differences?.[1]).toEqual({
    first: "B",
    second: "A",
    ...hodgesLehmann(from(20), from(0)),
  });
  expect(describeComparison(comparison)).toEqual([
    expect.stringMatching(/^The algorithms differ on this problem \(Kruskal–Wallis test/),
    "B is significantly better than A.",
    "C is significantly better than A.",
    "B and C do not differ significantly.",
  ]);
  const higher = compareRuns(table, { higherIsBetter: true, control: "B", postHoc: "wilcoxon" });
  expect(higher.control?.pairs.map(({ better }) => better)).toEqual(["A", null]);
});

it("gives two Mann and Whitney's test, in which an infinite run loses to every finite one", () => {
  const table = named([1, 2, 3, 4, 5], [5, 7, Infinity, Infinity, Infinity]);
  const { pairs, test, differences } = compareRuns(table, { differences: true });
  expect(test).toBe("mann-whitney");
  expect(pairs).toMatchObject([{ wins: 24, ties: 1, losses: 0, better: "A" }]);
  expect(differences).toMatchObject([{ estimate: Infinity, low: 2, high: Infinity }]);
});

it("warns just while the runs are too few", () => {
  expect(compareRuns(named(from(0, 3), from(9, 3))).warnings[0]).toMatch(/^Too few runs/);
  expect(compareRuns(named(from(0, 4), from(0, 4))).warnings).toEqual([]);
});

it("refuses the tests that need problems", () => {
  expect(() => compareRuns(named([1], [2]), { rope: 1 })).toThrow("needs several problems");
  expect(() => compareRuns(named([1], [2]), { postHoc: "nemenyi" })).toThrow(
    "Nemenyi's test needs",
  );
});
