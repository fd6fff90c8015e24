import { friedmanUnchecked } from "../friedman.ts";
import { column } from "../matrix.ts";
import { meanRankP, nemenyiP } from "../mean-ranks.ts";
import { criticalDifference } from "../nemenyi.ts";
import { checkChoice } from "../options.ts";
import { type Sample, show } from "../sample.ts";
import { signTest } from "../sign-test.ts";
import { skillingsMackUnchecked } from "../skillings-mack.ts";
import { wilcoxon } from "../wilcoxon.ts";
import { checkCompareOptions } from "./check-options.ts";
import type { CompareOptions, Comparison, NamedTable } from "./comparison.ts";
import { pairedDifferences } from "./differences.ts";
import { type PairTest, postHocTests } from "./post-hoc.ts";
import { lowerIsBetterScores } from "./scores.ts";
import { sharedScores } from "./shared-scores.ts";
import { gapWarnings, powerWarnings } from "./warnings.ts";

/** An exact test takes about n³ steps. Past this many for all pairs together, none is exact. */
const EXACT_STEPS = 5e9;

/** Wilcoxon's test of a pair. Its winner may be the one that wins less often. */
function signedRankTest(
  first: Sample,
  second: Sample,
  pairCount: number,
): Omit<PairTest, "first" | "second"> {
  const shared = sharedScores(second, first);
  // A pair with no problem in common is tested as one that always ties, which gives p = 1.
  const [x, y] = shared[0].length > 0 ? shared : [[0], [0]];
  const { positive, negative } = signTest(x, y);
  const cheap = pairCount * x.length ** 3 <= EXACT_STEPS || pairCount === 1;
  const { rankBiserial, pValue, method } = wilcoxon(x, y, {
    method: cheap ? "auto" : "asymptotic",
  });
  return {
    wins: positive,
    ties: shared[0].length - positive - negative,
    losses: negative,
    rankBiserial,
    wilcoxonP: pValue,
    wilcoxonMethod: method,
    unadjustedP: pValue,
    advantage: rankBiserial,
  };
}

/**
 * Compares algorithms over several problems: Wilcoxon's test for two; for more, Friedman's test, or
 * Skillings and Mack's if scores are missing, and then a post-hoc test of the pairs. Scores may be
 * infinite. `describeComparison` puts the result in words.
 */
export function compareAlgorithms(table: NamedTable, options: CompareOptions = {}): Comparison {
  checkCompareOptions(options);
  if (options.postHoc === "dunn") {
    throw new RangeError("Dunn's test is for the runs on one problem, not for a score on each");
  }
  const { alpha = 0.05, adjustment = "holm", tieCorrection = true, control, rope } = options;
  const scores = lowerIsBetterScores(table, options);
  const { algorithms } = table;
  if (control !== undefined) checkChoice("control", control, algorithms);
  const n = scores.length;
  const k = algorithms.length;
  const columns = algorithms.map((_, j) => column(scores, j));

  const complete = columns.every((values) => !Array.from(values).some(Number.isNaN));
  const friedman = complete ? friedmanUnchecked(scores, tieCorrection) : undefined;
  const omnibus = friedman ?? skillingsMackUnchecked(scores, tieCorrection);
  const { meanRanks } = omnibus;
  const alone = algorithms.find((_, j) => Number.isNaN(meanRanks[j]));
  if (alone !== undefined) {
    throw new RangeError(`${show(alone)} shares no problem with another algorithm: leave it out`);
  }
  const paired = k === 2 ? wilcoxon(...sharedScores(columns[0], columns[1])) : undefined;
  if (!paired && !complete && options.postHoc === "nemenyi") {
    throw new RangeError("Nemenyi's test needs every score: with gaps, pairs get Wilcoxon's test");
  }
  const { pValue } = paired ?? omnibus;
  const significant = pValue <= alpha;
  const postHoc = paired || !complete ? "wilcoxon" : (options.postHoc ?? "nemenyi");
  const byRanks = postHoc === "nemenyi";

  const tests = postHocTests({
    ...{ algorithms, meanRanks, significant, alpha, adjustment, control },
    testPair(i, j) {
      const test = signedRankTest(columns[i], columns[j], (k * (k - 1)) / 2);
      const advantage = meanRanks[j] - meanRanks[i];
      return byRanks ? { ...test, advantage, unadjustedP: meanRankP(advantage, k, n) } : test;
    },
    simultaneousP: byRanks ? (advantage) => nemenyiP(advantage, k, n) : undefined,
  });
  const scoresOf = (name: string): Sample => columns[algorithms.indexOf(name)];
  const omnibusFields = friedman
    ? ({ test: "friedman", friedman } as const)
    : ({ test: "skillings-mack", skillingsMack: omnibus } as const);
  const comparison: Comparison = {
    algorithms: [...algorithms],
    problems: [...table.problems],
    alpha,
    ...(paired ? { test: "wilcoxon", wilcoxon: paired } : omnibusFields),
    pValue,
    significant,
    postHoc,
    adjustment,
    ...(byRanks && {
      criticalDifference: criticalDifference({ algorithms: k, problems: n, alpha }),
    }),
    ...tests,
    ...((options.differences || rope !== undefined) && {
      differences: pairedDifferences((tests.control ?? tests).pairs, scoresOf, options),
    }),
    ...(rope !== undefined && { rope }),
    warnings: [],
  };
  const warnings = [...powerWarnings(comparison), ...(complete ? [] : gapWarnings(comparison))];
  return { ...comparison, warnings };
}
