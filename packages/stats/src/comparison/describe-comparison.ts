import { formatPValue } from "../format-p-value.ts";
import type { Comparison, PairComparison } from "./comparison.ts";

const TEST_NAMES: Record<Comparison["test"], string> = {
  wilcoxon: "Wilcoxon signed-rank test",
  friedman: "Friedman test",
  "skillings-mack": "Skillings–Mack test",
  "mann-whitney": "Mann–Whitney test",
  "kruskal-wallis": "Kruskal–Wallis test",
};

function list(names: readonly string[], conjunction = "and"): string {
  if (names.length === 1) return names[0];
  return `${names.slice(0, -1).join(", ")} ${conjunction} ${names.at(-1)}`;
}

function betterThan(winner: string, pairs: readonly PairComparison[]): string[] {
  const beaten = pairs
    .filter(({ better }) => better === winner)
    .map(({ first, second }) => (first === winner ? second : first));
  return beaten.length > 0 ? [`${winner} is significantly better than ${list(beaten)}.`] : [];
}

function describeControl(control: string, pairs: readonly PairComparison[]): string[] {
  const ahead = pairs.filter((pair) => pair.better === pair.second).map((pair) => pair.second);
  const level = pairs.filter((pair) => pair.better === null).map((pair) => pair.second);
  return [
    ...betterThan(control, pairs),
    ...(ahead.length > 0 ? [`${control} is significantly worse than ${list(ahead)}.`] : []),
    ...(level.length > 0
      ? [`${control} does not differ significantly from ${list(level, "or")}.`]
      : []),
  ];
}

/** What the omnibus test took as its sample. */
function describeSample({
  problems,
  pairs,
  wilcoxon,
  mannWhitney,
  kruskalWallis,
}: Comparison): string {
  if (mannWhitney || kruskalWallis) return "on this problem";
  const [{ wins, ties, losses }] = pairs;
  const count = wilcoxon ? wins + ties + losses : problems.length;
  return `over ${count} ${count === 1 ? "problem" : "problems"}`;
}

function describeTests(comparison: Comparison): string[] {
  const { ranking, pairs, control, groups, alpha } = comparison;
  const test = TEST_NAMES[comparison.test];
  const p = `p ${comparison.pValue > 0 ? "= " : ""}${formatPValue(comparison.pValue)}`;
  const evidence = `${describeSample(comparison)} (${test}, ${p}, alpha = ${alpha})`;

  if (!comparison.significant) {
    const who = ranking.length === 2 ? `between ${list(ranking)}` : "among the algorithms";
    return [
      `No significant difference was found ${who} ${evidence}.`,
      "That does not show that they perform alike.",
    ];
  }
  if (ranking.length === 2) {
    const [winner, loser] = pairs[0].better === ranking[0] ? ranking : [ranking[1], ranking[0]];
    return [`${winner} is significantly better than ${loser} ${evidence}.`];
  }

  const opening = `The algorithms differ ${evidence}.`;
  if (control) return [opening, ...describeControl(control.algorithm, control.pairs)];
  if (pairs.every(({ better }) => better === null)) {
    return [opening, "The post-hoc test cannot tell which pairs differ."];
  }
  return [
    opening,
    ...ranking.flatMap((name) => betterThan(name, pairs)),
    ...groups.map((group) => `${list(group)} do not differ significantly.`),
  ];
}

/** What the Bayesian test finds: all its chances for one pair, or else what is near certain. */
function describeChances({ differences = [], rope, alpha }: Comparison): string[] {
  const percent = (chance: number): string => `${Number((100 * chance).toFixed(1))}%`;
  if (rope === undefined) return [];
  const opening = `Taking differences up to ${rope} as none (Bayesian signed-rank test),`;
  const [{ first, second, chances }] = differences;
  if (chances && differences.length === 1) {
    return [
      `${opening} the chances are ${percent(chances.first)} that ${first} is better, ${percent(chances.second)} that ${second} is, and ${percent(chances.equivalent)} that they are practically the same.`,
    ];
  }
  const sure = (outcomes: ("first" | "equivalent" | "second")[]): number =>
    differences.filter(({ chances }) => outcomes.some((o) => (chances?.[o] ?? 0) >= 1 - alpha))
      .length;
  const [differ, same] = [sure(["first", "second"]), sure(["equivalent"])];
  return [
    `${opening} the chance reaches ${percent(1 - alpha)} that one is practically better in ${differ} of the ${differences.length} pairs, and that the two are practically the same in ${same}.`,
  ];
}

/** The verdict of a comparison in plain sentences, the main one first. Warnings are not included. */
export function describeComparison(comparison: Comparison): string[] {
  return [...describeTests(comparison), ...describeChances(comparison)];
}
