import type { Adjustment } from "./adjust-p-values.ts";
import { normalSf } from "./distributions/normal.ts";
import type { FriedmanOptions } from "./friedman.ts";
import { checkOptions } from "./options.ts";
import { type PairwiseResult, testPairs } from "./pairwise.ts";
import { pooledRanks } from "./pooled-ranks.ts";
import type { Sample } from "./sample.ts";

/** The result of `dunn`. */
export interface DunnResult extends PairwiseResult {
  meanRanks: number[];
  /** `z[i][j]` is positive where the mean rank of sample i is above that of sample j. */
  z: number[][];
}

/** Dunn's test of all pairs of independent samples, adjusted by Holm's method by default. */
export function dunn(
  groups: readonly Sample[],
  options: FriedmanOptions & { adjustment?: Adjustment } = {},
): DunnResult {
  checkOptions(options, { adjustment: null, tieCorrection: [true, false] });
  const { adjustment = "holm", tieCorrection = true } = options;
  const { meanRanks, variance } = pooledRanks(groups, tieCorrection);
  const z = meanRanks.map((a, i) =>
    meanRanks.map((b, j) =>
      a === b ? 0 : (a - b) / Math.sqrt(variance * (1 / groups[i].length + 1 / groups[j].length)),
    ),
  );
  const tests = testPairs(groups.length, adjustment, (i, j) => 2 * normalSf(Math.abs(z[i][j])));
  return { meanRanks, z, ...tests };
}
