import type { Adjustment } from "../adjust-p-values.ts";
import type { FriedmanResult, OmnibusResult } from "../friedman.ts";
import type { HodgesLehmannResult } from "../hodges-lehmann.ts";
import type { MannWhitneyResult } from "../mann-whitney.ts";
import type { Matrix } from "../matrix.ts";
import type { Sample } from "../sample.ts";
import type { WilcoxonResult } from "../wilcoxon.ts";

/** One score for each algorithm on each problem. */
export interface NamedTable {
  algorithms: readonly string[];
  problems: readonly string[];
  /** `values[problem][algorithm]`. */
  values: Matrix;
}

/** The runs of each algorithm on one problem. */
export interface NamedRuns {
  algorithms: readonly string[];
  /** One name. */
  problems: readonly string[];
  /** `runValues[algorithm][run]`. Algorithms may have different numbers of runs. */
  runValues: readonly Sample[];
}

/** Options of `compareAlgorithms` and `compareRuns`. */
export interface CompareOptions {
  /** For the whole table, or for each problem. Default false. */
  higherIsBetter?: boolean | readonly boolean[];
  /** The significance level; a p-value at or below it is significant. Default 0.05. */
  alpha?: number;
  /** The name of an algorithm to test all others against. */
  control?: string;
  /** The test of pairs among three or more algorithms. By default Nemenyi's, or Dunn's for runs. */
  postHoc?: "nemenyi" | "wilcoxon" | "dunn";
  /** For every test of pairs but Nemenyi's. Default `"holm"`. */
  adjustment?: Adjustment;
  /** Of the omnibus test among three or more algorithms, and of Dunn's. Default true. */
  tieCorrection?: boolean;
  /** With `"skip"`, NaN is a missing score. By default it is an error. */
  missing?: "skip";
  /** Whether to estimate by how much the pairs differ. Default false, unless `rope` is given. */
  differences?: boolean;
  /** The largest difference that does not matter. It adds the Bayesian signed-rank test. */
  rope?: number;
  /** Of that test. Default 1. */
  seed?: number;
}

/** Two algorithms side by side, from the point of view of `first`. */
export interface PairComparison {
  first: string;
  second: string;
  /** The number of problems on which `first` is the better; on one problem, of pairs of runs. */
  wins: number;
  ties: number;
  losses: number;
  /** The effect size, from −1 to 1; positive favours `first`. */
  rankBiserial: number;
  /** The two-sided p-value of this pair alone: by signed ranks, or by rank sums on one problem. */
  wilcoxonP: number;
  wilcoxonMethod: WilcoxonResult["method"];
  /** The post-hoc test's p-value, which allows for the other pairs. */
  pValue: number;
  /** The significantly better of the two. Always null unless the omnibus test is significant. */
  better: string | null;
}

/** By how much `first` is better than `second`, in the units of the scores. */
export interface PairDifference extends HodgesLehmannResult {
  first: string;
  second: string;
  /** Given a rope: the chances that either is better by more than it, and that neither is. */
  chances?: { first: number; equivalent: number; second: number };
}

/** The result of `compareAlgorithms` and `compareRuns`: plain data. */
export interface Comparison {
  /** In the table's order. */
  algorithms: string[];
  problems: string[];
  alpha: number;
  /** The algorithms by mean rank, best first. */
  ranking: string[];
  /** By algorithm. Rank 1 is the best. On one problem, the mean over all draws of a run of each. */
  meanRanks: Record<string, number>;
  /** The omnibus test. Its whole result is in the field of that name. */
  test: "wilcoxon" | "friedman" | "skillings-mack" | "mann-whitney" | "kruskal-wallis";
  /** Of the omnibus test. */
  pValue: number;
  significant: boolean;
  /** For three or more algorithms. Its `meanRanks` are in the table's order. */
  friedman?: FriedmanResult;
  /** For two algorithms. `wPlus` is the rank sum of the problems on which the first is worse. */
  wilcoxon?: WilcoxonResult;
  /** For three or more algorithms, with missing scores. */
  skillingsMack?: OmnibusResult;
  /** For two algorithms on one problem. `u` counts the pairs of runs in which the first is worse. */
  mannWhitney?: MannWhitneyResult;
  /** For more on one problem. Its `meanRanks` are among all the runs. */
  kruskalWallis?: OmnibusResult;
  /** The test behind `pairs` and `groups`. */
  postHoc: "nemenyi" | "wilcoxon" | "dunn";
  adjustment: Adjustment;
  /** In mean ranks, where `postHoc` is `"nemenyi"`. */
  criticalDifference?: number;
  /** Every pair, in the order of `ranking`, with the better ranked as `first`. */
  pairs: PairComparison[];
  /** The control as `first` against each other: by mean ranks, unless `postHoc` is `"wilcoxon"`. */
  control?: { algorithm: string; pairs: PairComparison[] };
  /** The longest runs of two or more in `ranking` within which no pair differs: a diagram's bars. */
  groups: string[][];
  /** On request: for the control's pairs, or else for all, if they have a problem in common. */
  differences?: PairDifference[];
  rope?: number;
  warnings: string[];
}
