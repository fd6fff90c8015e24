import { type Adjustment, adjustPValues, checkAdjustment } from "./adjust-p-values.ts";
import { friedman } from "./friedman.ts";
import { checkMatrix, column, type Matrix, pairMatrix, pairsOf } from "./matrix.ts";
import { meanRankP } from "./mean-ranks.ts";
import { checkOptions } from "./options.ts";
import { type WilcoxonOptions, wilcoxon, wilcoxonChoices } from "./wilcoxon.ts";

/** Two-sided tests of all pairs of columns, as symmetric matrices with a diagonal of 1. */
export interface PairwiseResult {
  /** Before adjustment. */
  pValues: number[][];
  adjustedPValues: number[][];
}

/** The p-values that `test` gives for all pairs of `k` columns, before and after adjustment. */
export function testPairs(
  k: number,
  adjustment: Adjustment,
  test: (i: number, j: number) => number,
): PairwiseResult {
  checkAdjustment("adjustment", adjustment);
  const pValues = pairsOf(k).map(([i, j]) => test(i, j));
  return {
    pValues: pairMatrix(k, pValues),
    adjustedPValues: pairMatrix(k, adjustPValues(pValues, adjustment)),
  };
}

/**
 * Wilcoxon's test of all pairs of columns of `data[problem][algorithm]`, adjusted by Holm's method
 * by default. `method` is `"exact"` if every test was.
 */
export function pairwiseWilcoxon(
  data: Matrix,
  options: Omit<WilcoxonOptions, "alternative"> & { adjustment?: Adjustment } = {},
): PairwiseResult & { method: "exact" | "asymptotic" } {
  checkMatrix(data);
  const { alternative: _, ...choices } = wilcoxonChoices;
  checkOptions(options, { ...choices, adjustment: null });
  const { adjustment = "holm", ...testOptions } = options;
  let exact = true;
  const result = testPairs(data[0].length, adjustment, (i, j) => {
    const { pValue, method } = wilcoxon(column(data, i), column(data, j), testOptions);
    exact &&= method === "exact";
    return pValue;
  });
  return { ...result, method: exact ? "exact" : "asymptotic" };
}

/**
 * The z test of the mean ranks of all pairs of columns of `data[problem][algorithm]`, adjusted by
 * Holm's method by default. With `"shaffer"` it is a more powerful form of Nemenyi's test.
 */
export function pairwiseMeanRanks(
  data: Matrix,
  options: { adjustment?: Adjustment } = {},
): PairwiseResult & { meanRanks: number[] } {
  const { meanRanks } = friedman(data);
  checkOptions(options, { adjustment: null });
  const k = meanRanks.length;
  const result = testPairs(k, options.adjustment ?? "holm", (i, j) =>
    meanRankP(meanRanks[i] - meanRanks[j], k, data.length),
  );
  return { meanRanks, ...result };
}
