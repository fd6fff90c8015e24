import { describe, expect, it } from "vitest";
import reference from "./fixtures/estimates.json";
import { dunn, kruskalWallis, mannWhitney } from "./index.ts";
import { pairsOf } from "./matrix.ts";

describe.each(reference.groups)("samples %# as R tests them", ({ groups, kruskal, z, holm }) => {
  it("Kruskal–Wallis", () => {
    const { statistic, pValue } = kruskalWallis(groups);
    expect([statistic, pValue]).toEqual(kruskal.map((value) => expect.closeTo(value, 10)));
  });

  it("Dunn", () => {
    const result = dunn(groups);
    for (const [at, [i, j]] of pairsOf(groups.length).entries()) {
      expect(result.z[i][j]).toBeCloseTo(z[at], 10);
      expect(result.adjustedPValues[j][i]).toBeCloseTo(holm[at], 10);
    }
  });
});

it("is the uncorrected normal form of Mann and Whitney's test for two samples", () => {
  const [x, y] = reference.groups[1].groups;
  const { pValue } = mannWhitney(x, y, { method: "asymptotic", continuity: false });
  expect(kruskalWallis([x, y]).pValue).toBeCloseTo(pValue, 12);
  expect(dunn([x, y]).pValues[0][1]).toBeCloseTo(pValue, 12);
});

it("finds nothing when every value is the same", () => {
  const groups = [[1, 1], [1], [1, 1, 1]];
  expect(kruskalWallis(groups).pValue).toBe(1);
  expect(dunn(groups).pValues.flat()).toEqual(new Array(9).fill(1));
});
