export { type Adjustment, adjustPValues } from "./adjust-p-values.ts";
export { againstControl, type ControlResult } from "./against-control.ts";
export { alignedFriedman } from "./aligned-friedman.ts";
export type { Alternative, RankTestOptions } from "./alternative.ts";
export {
  type BayesianSignedRankOptions,
  type BayesianSignedRankResult,
  bayesianSignedRank,
} from "./bayesian-signed-rank.ts";
export { compareAlgorithms } from "./comparison/compare-algorithms.ts";
export { compareRuns } from "./comparison/compare-runs.ts";
export type {
  CompareOptions,
  Comparison,
  NamedRuns,
  NamedTable,
  PairComparison,
  PairDifference,
} from "./comparison/comparison.ts";
export { describeComparison } from "./comparison/describe-comparison.ts";
export { type DunnResult, dunn } from "./dunn.ts";
export { kendallW, rankBiserial, varghaDelaney } from "./effect-sizes.ts";
export { formatPValue } from "./format-p-value.ts";
export {
  type FriedmanOptions,
  type FriedmanResult,
  friedman,
  type OmnibusResult,
} from "./friedman.ts";
export {
  type HodgesLehmannOptions,
  type HodgesLehmannResult,
  hodgesLehmann,
} from "./hodges-lehmann.ts";
export { kruskalWallis } from "./kruskal-wallis.ts";
export { type MannWhitneyResult, mannWhitney } from "./mann-whitney.ts";
export type { Matrix } from "./matrix.ts";
export { criticalDifference, type NemenyiResult, nemenyi } from "./nemenyi.ts";
export { type PairwiseResult, pairwiseMeanRanks, pairwiseWilcoxon } from "./pairwise.ts";
export { type QuadeResult, quade } from "./quade.ts";
export type { Sample } from "./sample.ts";
export { type SignTestOptions, type SignTestResult, signTest } from "./sign-test.ts";
export { skillingsMack } from "./skillings-mack.ts";
export { type WilcoxonOptions, type WilcoxonResult, wilcoxon } from "./wilcoxon.ts";
