import { bayesianSignedRank } from "../bayesian-signed-rank.ts";
import { type HodgesLehmannResult, hodgesLehmann } from "../hodges-lehmann.ts";
import type { Sample } from "../sample.ts";
import type { CompareOptions, PairDifference } from "./comparison.ts";
import { sharedScores } from "./shared-scores.ts";

/** Each pair of algorithms costs 20,000 random numbers for each problem. */
const MOST_BAYESIAN_DIFFERENCES = 100_000;

/** The estimate with infinity again where a figure came from the finite stand-in for it. */
export function restoreInfinities(result: HodgesLehmannResult): HodgesLehmannResult {
  const restore = (value: number): number =>
    Math.abs(value) >= Number.MAX_VALUE / 4 ? value * Infinity : value + 0;
  const [estimate, low, high] = [result.estimate, result.low, result.high].map(restore);
  return { ...result, estimate, low, high };
}

/** By how much the first of each pair is ahead, over the problems that they share, if any. */
export function pairedDifferences(
  pairs: readonly { first: string; second: string }[],
  scoresOf: (name: string) => Sample,
  { alpha = 0.05, rope, seed }: CompareOptions,
): PairDifference[] {
  const size = pairs.length * scoresOf(pairs[0].first).length;
  if (rope !== undefined && size > MOST_BAYESIAN_DIFFERENCES) {
    throw new RangeError(
      `the Bayesian test takes at most ${MOST_BAYESIAN_DIFFERENCES} pairs × problems, not ${size}: name a control, or compare fewer algorithms`,
    );
  }
  return pairs.flatMap(({ first, second }) => {
    const [x, y] = sharedScores(scoresOf(second), scoresOf(first));
    if (x.length === 0) return [];
    const shift = hodgesLehmann(x, y, { paired: true, confidence: 1 - alpha });
    const difference = { first, second, ...restoreInfinities(shift) };
    if (rope === undefined) return difference;
    const { greater, equivalent, less } = bayesianSignedRank(x, y, { rope, seed });
    return { ...difference, chances: { first: greater, equivalent, second: less } };
  });
}
