import { adjustPValues } from "../adjust-p-values.ts";
import { chiSquareSf } from "../distributions/chi-square.ts";
import { meanRankP, nemenyiP } from "../mean-ranks.ts";
import type { Comparison, PairComparison } from "./comparison.ts";

/** The fewest problems on which a test can reach `alpha`, given its least p-value on n. */
function fewestProblems(leastP: (n: number) => number, alpha: number): number {
  let n = 1;
  while (leastP(n) > alpha) n++;
  return n;
}

/** The least p-value that the tests behind the verdict give when all n problems agree. */
function leastPairP(
  { algorithms, postHoc, adjustment, control, pairs }: Comparison,
  n: number,
): number {
  const k = algorithms.length;
  if (postHoc === "nemenyi" && !control) return nemenyiP(k - 1, k, n);
  const unanimous = (control?.pairs ?? pairs).map((_, i) =>
    postHoc === "wilcoxon" ? 2 ** (1 - n) : meanRankP(k - 1 - i, k, n),
  );
  return adjustPValues(unanimous, adjustment)[0];
}

/** Warnings for a comparison that could not have found a difference, however the scores fell. */
export function powerWarnings(comparison: Comparison): string[] {
  const { alpha, algorithms, problems, wilcoxon, pairs } = comparison;
  const df = algorithms.length - 1;
  const n = problems.length;
  const tooFew = (what: string, needed: number): string[] => [
    `Too few problems (${n}) for ${what} to be significant at alpha = ${alpha}: at least ${needed} are needed.`,
  ];

  const forPairs = fewestProblems((count) => leastPairP(comparison, count), alpha);
  const forAny = wilcoxon
    ? forPairs
    : fewestProblems((count) => chiSquareSf(count * df, df), alpha);
  if (n < forAny) return tooFew("any result", forAny);
  if (n < forPairs && pairs.every((pair) => pair.better === null)) {
    return tooFew("any pair", forPairs);
  }
  if (wilcoxon && wilcoxon.n < forAny) {
    return [
      `Too few problems without a tie (${wilcoxon.n} of ${n}) for any result to be significant at alpha = ${alpha}: at least ${forAny} are needed.`,
    ];
  }
  return [];
}

/** Warnings for a table with gaps, in which some pairs have too few problems in common to differ. */
export function gapWarnings(comparison: Comparison): string[] {
  const { alpha, problems, pairs, control } = comparison;
  const needed = fewestProblems((count) => leastPairP(comparison, count), alpha);
  const shared = ({ wins, ties, losses }: PairComparison): number => wins + ties + losses;
  const [sparse, ...more] = (control?.pairs ?? pairs).filter(
    (pair) => shared(pair) < needed && pair.better === null,
  );
  if (!sparse || problems.length < needed || pairs.length === 1) return [];
  const others = more.length > 0 ? ` So it is with ${more.length} more of the pairs.` : "";
  return [
    `${sparse.first} and ${sparse.second} share ${shared(sparse)} of the problems, and about ${needed} are needed for a pair to differ.${others}`,
  ];
}

/** A warning if algorithms have so few runs that no pair could differ even when taken alone. */
export function runWarnings({ alpha, significant }: Comparison, sizes: number[]): string[] {
  const [m, n] = [...sizes].sort((a, b) => b - a);
  // The least two-sided p-value is 2 / C(m + n, n).
  let leastP = 2;
  for (let j = 1; j <= n; j++) leastP *= j / (m + j);
  if (significant || leastP <= alpha) return [];
  return [`Too few runs (at most ${m}) for a pair to differ significantly at alpha = ${alpha}.`];
}
