import { dunn } from "../dunn.ts";
import { varghaDelaney } from "../effect-sizes.ts";
import { hodgesLehmann } from "../hodges-lehmann.ts";
import { kruskalWallis } from "../kruskal-wallis.ts";
import { mannWhitney } from "../mann-whitney.ts";
import { sum } from "../matrix.ts";
import { checkChoice } from "../options.ts";
import { checkCompareOptions } from "./check-options.ts";
import type { CompareOptions, Comparison, NamedRuns } from "./comparison.ts";
import { restoreInfinities } from "./differences.ts";
import { type PairTest, postHocTests } from "./post-hoc.ts";
import { lowerIsBetterRuns } from "./scores.ts";
import { runWarnings } from "./warnings.ts";

/** An exact test takes about (mn)² steps. Past this many for all pairs together, none is exact. */
const EXACT_STEPS = 2e9;

function countTies(x: readonly number[], y: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of x) counts.set(value, (counts.get(value) ?? 0) + 1);
  return sum(y, (value) => counts.get(value) ?? 0);
}

/** The rank-sum test of a pair. Each run of the one wins, ties or loses against each of the other. */
function rankSumTest(
  first: readonly number[],
  second: readonly number[],
  pairCount: number,
): Omit<PairTest, "first" | "second"> {
  const runPairs = first.length * second.length;
  const cheap = pairCount * runPairs ** 2 <= EXACT_STEPS || pairCount === 1;
  const { u, rankBiserial, pValue, method } = mannWhitney(second, first, {
    method: cheap ? "auto" : "asymptotic",
  });
  const ties = countTies(first, second);
  return {
    wins: u - ties / 2,
    ties,
    losses: runPairs - u - ties / 2,
    rankBiserial,
    wilcoxonP: pValue,
    wilcoxonMethod: method,
    unadjustedP: pValue,
    advantage: rankBiserial,
  };
}

function refusePairedOptions({ rope, postHoc }: CompareOptions): void {
  if (rope === undefined && postHoc !== "nemenyi") return;
  const test = rope === undefined ? "Nemenyi's test" : "the Bayesian signed-rank test";
  throw new RangeError(`${test} needs several problems, and these are runs on one`);
}

/**
 * Compares algorithms by their independent runs on one problem: Mann and Whitney's test for two; for
 * more, Kruskal and Wallis's, and then Dunn's test of the pairs. Scores may be infinite.
 */
export function compareRuns(table: NamedRuns, options: CompareOptions = {}): Comparison {
  checkCompareOptions(options);
  refusePairedOptions(options);
  const { alpha = 0.05, adjustment = "holm", tieCorrection = true, control } = options;
  const runs = lowerIsBetterRuns(table, options);
  const { algorithms } = table;
  if (control !== undefined) checkChoice("control", control, algorithms);
  const k = algorithms.length;

  const omnibusFields =
    k === 2
      ? ({ test: "mann-whitney", mannWhitney: mannWhitney(runs[0], runs[1]) } as const)
      : ({
          test: "kruskal-wallis",
          kruskalWallis: kruskalWallis(runs, { tieCorrection }),
        } as const);
  const { pValue } = omnibusFields.mannWhitney ?? omnibusFields.kruskalWallis;
  const significant = pValue <= alpha;
  const byDunn =
    k > 2 && options.postHoc !== "wilcoxon" ? dunn(runs, { tieCorrection }) : undefined;
  // The expected rank in a draw of one run of each: every algorithm ties with itself, which adds ½.
  const meanRanks = runs.map((own) => 0.5 + sum(runs.map((other) => varghaDelaney(own, other))));
  const tests = postHocTests({
    ...{ algorithms, meanRanks, significant, alpha, adjustment, control },
    testPair: (i, j) => ({
      ...rankSumTest(runs[i], runs[j], (k * (k - 1)) / 2),
      ...(byDunn && { advantage: byDunn.z[j][i], unadjustedP: byDunn.pValues[i][j] }),
    }),
  });
  const runsOf = (name: string): number[] => runs[algorithms.indexOf(name)];
  const shift = (first: string, second: string): ReturnType<typeof hodgesLehmann> =>
    restoreInfinities(hodgesLehmann(runsOf(second), runsOf(first), { confidence: 1 - alpha }));
  const comparison: Comparison = {
    algorithms: [...algorithms],
    problems: [...table.problems],
    alpha,
    ...omnibusFields,
    pValue,
    significant,
    postHoc: byDunn ? "dunn" : "wilcoxon",
    adjustment,
    ...tests,
    ...(options.differences && {
      differences: (tests.control ?? tests).pairs.map(({ first, second }) => ({
        first,
        second,
        ...shift(first, second),
      })),
    }),
    warnings: [],
  };
  const sizes = runs.map(({ length }) => length);
  return { ...comparison, warnings: runWarnings(comparison, sizes) };
}
