import { studentizedRangeQuantile } from "./distributions/studentized-range.ts";
import { friedman } from "./friedman.ts";
import { type Matrix, pairMatrix, pairsOf } from "./matrix.ts";
import { meanRankError, nemenyiP } from "./mean-ranks.ts";
import { checkInteger, checkOptions, checkProbability } from "./options.ts";

/** The result of `nemenyi`. */
export interface NemenyiResult {
  meanRanks: number[];
  /** `pValues[i][j]` compares columns i and j. They need no further adjustment. */
  pValues: number[][];
}

/** Nemenyi's test of all pairs of columns of `data[problem][algorithm]`. */
export function nemenyi(data: Matrix): NemenyiResult {
  const { meanRanks } = friedman(data);
  const k = meanRanks.length;
  const pValues = pairsOf(k).map(([i, j]) => nemenyiP(meanRanks[i] - meanRanks[j], k, data.length));
  return { meanRanks, pValues: pairMatrix(k, pValues) };
}

/** The least difference in mean ranks that Nemenyi's test finds at `alpha` (default 0.05). */
export function criticalDifference(options: {
  algorithms: number;
  problems: number;
  alpha?: number;
}): number {
  checkOptions(options, { algorithms: null, problems: null, alpha: null });
  const { algorithms, problems, alpha = 0.05 } = options;
  checkInteger("algorithms", algorithms, 2);
  checkInteger("problems", problems, 1);
  checkProbability("alpha", alpha);
  const q = studentizedRangeQuantile(alpha, algorithms);
  return (q / Math.SQRT2) * meanRankError(algorithms, problems);
}
