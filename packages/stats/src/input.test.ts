import { describe, expect, it } from "vitest";
import * as stats from "./index.ts";

const data = [
  [1, 2, 3],
  [2, 1, 4],
  [5, 7, 6],
];
const table = { algorithms: ["a", "b", "c"], problems: ["p", "q", "r"], values: data };
const wrong = (value: unknown): never => value as never;

describe("bad input", () => {
  it.each<[() => unknown, string]>([
    [() => stats.wilcoxon([2, 5, 7, Number.NaN]), "x[3] is NaN"],
    [() => stats.wilcoxon([1, 2], [1, Infinity]), "y[1] is Infinity"],
    [() => stats.wilcoxon([1, 2], [1]), "x has 2 values and y has 1"],
    [() => stats.wilcoxon([]), "x has 0 values"],
    [() => stats.wilcoxon([1], wrong(new Set([1]))), "y must be an array"],
    [() => stats.wilcoxon([1], wrong({ zeromethod: "pratt" })), 'unknown option "zeromethod"'],
    [() => stats.wilcoxon([1], [2], wrong({ method: "approx" })), 'method is "approx": use one of'],
    [() => stats.signTest(wrong("12")), 'x must be an array of numbers, not "12"'],
    [() => stats.mannWhitney([1], wrong([1, "2"])), 'y[1] is "2"'],
    [() => stats.varghaDelaney(new Array(2), [1]), "x[0] is undefined"],
    [
      () =>
        stats.friedman([
          [1, 2],
          [1, wrong(null)],
        ]),
      "data[1][1] is null",
    ],
    [
      () =>
        stats.quade([
          [1, 2],
          [1, 2, 3],
        ]),
      "data[1] has 3 values but data[0] has 2",
    ],
    [() => stats.nemenyi([[1, 2]]), "data has 1 rows: it needs at least 2"],
    [() => stats.againstControl(data, 3), "control is 3: it must be a whole number from 0 to 2"],
    [() => stats.againstControl(data, 0, { adjustment: "shaffer" }), "is for all pairs"],
    [() => stats.pairwiseWilcoxon(data, wrong({ adjustment: "fdr" })), 'adjustment is "fdr"'],
    [() => stats.adjustPValues([0.1, 1.5]), "pValues[1] is 1.5"],
    [() => stats.adjustPValues([0.1, 0.2], "shaffer"), "all pairs, not 2"],
    [() => stats.criticalDifference({ algorithms: 3, problems: 9, alpha: 5 }), "alpha is 5"],
    [
      () => stats.compareAlgorithms({ ...table, algorithms: ["a", "b", "a"] }),
      "algorithms[2] repeats",
    ],
    [() => stats.compareAlgorithms({ ...table, problems: ["p"] }), "problems has 1 names"],
    [() => stats.compareAlgorithms(table, { control: "d" }), 'control is "d": use one of "a"'],
    [() => stats.compareAlgorithms(table, { higherIsBetter: [true] }), "has 1 entries"],
    [() => stats.kruskalWallis([[1]]), "groups has 1 samples"],
    [() => stats.dunn([[1], []]), "groups[1] has 0 values"],
    [
      () =>
        stats.skillingsMack([
          [1, 2, Number.NaN],
          [1, 2, Number.NaN],
        ]),
      "column 2 of data shares no row",
    ],
    [() => stats.hodgesLehmann([1], [1, 2], { paired: true }), "they must be pairs"],
    [() => stats.hodgesLehmann([1], { confidence: 95 }), "confidence is 95"],
    [() => stats.bayesianSignedRank([1], { rope: -1 }), "rope is -1"],
    [() => stats.compareAlgorithms(table, { postHoc: "dunn" }), "runs on one problem"],
    [() => stats.compareAlgorithms(table, { seed: 1 }), "a seed needs a rope"],
  ])("case %# names its cause", (call, message) => {
    expect(call).toThrow(message);
  });
});

describe("typed arrays", () => {
  it.each([
    stats.wilcoxon,
    stats.signTest,
    stats.mannWhitney,
    stats.varghaDelaney,
    stats.rankBiserial,
  ])(
    "give %o the same result as arrays, and neither is changed",
    (test: (x: stats.Sample, y: stats.Sample) => unknown) => {
      const [x, y] = [Object.freeze([9, 1, 200, 4]), Object.freeze([10, 3, 2, 4])];
      const typed = [Uint8Array.from(x), Float64Array.from(y)];
      expect(test(typed[0], typed[1])).toEqual(test(x, y));
      expect(typed.map((values) => [...values])).toEqual([x, y]);
    },
  );

  it.each([
    stats.friedman,
    stats.alignedFriedman,
    stats.quade,
    stats.nemenyi,
    stats.pairwiseWilcoxon,
    (values: stats.Matrix) =>
      stats.compareAlgorithms({ ...table, values }, { higherIsBetter: true }),
  ])("as rows give test %# the same result, and are not changed", (test) => {
    const typed = data.map((row) => Uint8Array.from(row));
    expect(test(typed)).toEqual(test(Object.freeze(data.map((row) => Object.freeze([...row])))));
    expect(typed.map((row) => [...row])).toEqual(data);
  });
});
