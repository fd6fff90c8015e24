import { chiSquareSf } from "./distributions/chi-square.ts";
import { type FriedmanOptions, type OmnibusResult, tieCorrectionOf } from "./friedman.ts";
import { sum } from "./matrix.ts";
import { pooledRanks } from "./pooled-ranks.ts";
import type { Sample } from "./sample.ts";

/** The Kruskal–Wallis test of whether independent samples differ. Its `statistic` is H. */
export function kruskalWallis(
  groups: readonly Sample[],
  options: FriedmanOptions = {},
): OmnibusResult {
  const { meanRanks, centre, variance } = pooledRanks(groups, tieCorrectionOf(options));
  const between = sum(meanRanks.map((mean, j) => groups[j].length * (mean - centre) ** 2));
  const statistic = between === 0 ? 0 : between / variance;
  const df = groups.length - 1;
  return { meanRanks, statistic, df, pValue: chiSquareSf(statistic, df) };
}
