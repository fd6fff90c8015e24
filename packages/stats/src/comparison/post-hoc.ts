import { type Adjustment, adjustPValues } from "../adjust-p-values.ts";
import { adjustAgainstControl } from "../against-control.ts";
import { pairsOf } from "../matrix.ts";
import type { Comparison, PairComparison } from "./comparison.ts";
import { groupsOf } from "./groups.ts";

/** A pair before the post-hoc test's p-values are adjusted. */
export interface Match extends Omit<PairComparison, "pValue" | "better"> {
  unadjustedP: number;
  /** How far the post-hoc test has `first` ahead. */
  lead: number;
}

/** What the post-hoc tests need to know. */
interface Design {
  algorithms: readonly string[];
  /** In the order of `algorithms`. */
  meanRanks: readonly number[];
  /** Whether the omnibus test is. */
  significant: boolean;
  alpha: number;
  adjustment: Adjustment;
  control: string | undefined;
  /** Tests two algorithms, given by their indices. */
  match(first: number, second: number): Omit<Match, "first" | "second">;
  /** The p-value of a test that allows for all pairs by itself. */
  simultaneousP?: (lead: number) => number;
}

/** Ranks the algorithms, and tests all pairs and those with the control. */
export function postHocTests(
  design: Design,
): Pick<Comparison, "ranking" | "meanRanks" | "pairs" | "control" | "groups"> {
  const { algorithms, meanRanks, significant, alpha, adjustment, simultaneousP } = design;
  const order = [...algorithms.keys()].sort((i, j) => meanRanks[i] - meanRanks[j]);
  const ranking = order.map((j) => algorithms[j]);
  const match = (i: number, j: number): Match => ({
    first: algorithms[i],
    second: algorithms[j],
    ...design.match(i, j),
  });
  const unadjusted = (matches: Match[]): number[] => matches.map((each) => each.unadjustedP);
  const judge = (matches: Match[], pValues: number[]): PairComparison[] =>
    matches.map(({ lead, unadjustedP: _, ...pair }, i) => {
      const ahead = lead > 0 ? pair.first : pair.second;
      const better = significant && pValues[i] <= alpha ? ahead : null;
      return { ...pair, pValue: pValues[i], better };
    });

  const matches = pairsOf(order.length).map(([i, j]) => match(order[i], order[j]));
  const pairs = judge(
    matches,
    simultaneousP
      ? matches.map(({ lead }) => simultaneousP(lead))
      : adjustPValues(unadjusted(matches), adjustment),
  );
  const pairsByName = new Map(pairs.map((p) => [JSON.stringify([p.first, p.second]), p]));

  const against = (algorithm: string): Comparison["control"] => {
    const control = algorithms.indexOf(algorithm);
    const rivals = order.filter((j) => j !== control).map((j) => match(control, j));
    return {
      algorithm,
      pairs: judge(rivals, adjustAgainstControl(unadjusted(rivals), adjustment)),
    };
  };
  return {
    ranking,
    meanRanks: Object.fromEntries(algorithms.map((name, j) => [name, meanRanks[j]])),
    pairs,
    ...(design.control !== undefined && { control: against(design.control) }),
    groups: groupsOf(ranking, (a, b) => pairsByName.get(JSON.stringify([a, b]))?.better !== null),
  };
}
