import { type Adjustment, adjustPValues } from "../adjust-p-values.ts";
import { adjustAgainstControl } from "../against-control.ts";
import { pairsOf } from "../matrix.ts";
import type { Comparison, PairComparison } from "./comparison.ts";
import { groupsOf } from "./groups.ts";

/** A pair before the post-hoc test's p-values are adjusted. */
export interface PairTest extends Omit<PairComparison, "pValue" | "better"> {
  unadjustedP: number;
  /** How far the post-hoc test has `first` ahead. */
  advantage: number;
}

/** What the post-hoc tests need to know. */
interface PostHocInput {
  algorithms: readonly string[];
  /** In the order of `algorithms`. */
  meanRanks: readonly number[];
  /** Whether the omnibus test is. */
  significant: boolean;
  alpha: number;
  adjustment: Adjustment;
  control: string | undefined;
  /** Tests two algorithms, given by their indices. */
  testPair(first: number, second: number): Omit<PairTest, "first" | "second">;
  /** The p-value of a test that allows for all pairs by itself. */
  simultaneousP?: (advantage: number) => number;
}

/** Ranks the algorithms, and tests all pairs and those with the control. */
export function postHocTests(
  input: PostHocInput,
): Pick<Comparison, "ranking" | "meanRanks" | "pairs" | "control" | "groups"> {
  const { algorithms, meanRanks, significant, alpha, adjustment, simultaneousP } = input;
  const order = [...algorithms.keys()].sort((i, j) => meanRanks[i] - meanRanks[j]);
  const ranking = order.map((j) => algorithms[j]);
  const testPair = (i: number, j: number): PairTest => ({
    first: algorithms[i],
    second: algorithms[j],
    ...input.testPair(i, j),
  });
  const unadjusted = (tests: PairTest[]): number[] => tests.map((each) => each.unadjustedP);
  const withVerdicts = (tests: PairTest[], pValues: number[]): PairComparison[] =>
    tests.map(({ advantage, unadjustedP: _, ...pair }, i) => {
      const ahead = advantage > 0 ? pair.first : pair.second;
      const better = significant && pValues[i] <= alpha ? ahead : null;
      return { ...pair, pValue: pValues[i], better };
    });

  const tests = pairsOf(order.length).map(([i, j]) => testPair(order[i], order[j]));
  const pairs = withVerdicts(
    tests,
    simultaneousP
      ? tests.map(({ advantage }) => simultaneousP(advantage))
      : adjustPValues(unadjusted(tests), adjustment),
  );
  const pairsByName = new Map(pairs.map((p) => [JSON.stringify([p.first, p.second]), p]));

  const against = (algorithm: string): Comparison["control"] => {
    const control = algorithms.indexOf(algorithm);
    const others = order.filter((j) => j !== control).map((j) => testPair(control, j));
    return {
      algorithm,
      pairs: withVerdicts(others, adjustAgainstControl(unadjusted(others), adjustment)),
    };
  };
  return {
    ranking,
    meanRanks: Object.fromEntries(algorithms.map((name, j) => [name, meanRanks[j]])),
    pairs,
    ...(input.control !== undefined && { control: against(input.control) }),
    groups: groupsOf(ranking, (a, b) => pairsByName.get(JSON.stringify([a, b]))?.better !== null),
  };
}
