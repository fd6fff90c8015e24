import {
  type CompareOptions,
  type Comparison,
  describeComparison,
  formatPValue,
  type NamedTable,
} from "@pdt-opt/stats";
import { criticalDifferenceChart } from "../chart/critical-difference.ts";
import { counted } from "../format-figure.ts";
import type { Block, Report, Section } from "../report.ts";
import { type Cell, markBest, type StyledCell, type Table } from "../table/table.ts";

/** The table that was compared. */
export type ComparedTable = NamedTable & Pick<CompareOptions, "higherIsBetter">;

export function pCell(p: number): StyledCell {
  return { value: p, text: formatPValue(p) };
}

export function twoPlaces(value: number): StyledCell {
  return { value, text: Number.isFinite(value) ? value.toFixed(2) : undefined };
}

function testsTable(comparison: Comparison): Table {
  const { friedman, wilcoxon, skillingsMack, kruskalWallis, mannWhitney, pairs } = comparison;
  const rows: Cell[][] = [];
  const omnibus = skillingsMack ?? kruskalWallis;
  if (omnibus) {
    const name = skillingsMack ? "Skillings–Mack χ²" : "Kruskal–Wallis H";
    rows.push([`${name}(${omnibus.df})`, twoPlaces(omnibus.statistic), pCell(omnibus.pValue)]);
  }
  if (mannWhitney) {
    const [{ wins, ties, losses }] = pairs;
    const u = Math.min(wins, losses) + ties / 2;
    rows.push([`Mann–Whitney U, ${mannWhitney.method}`, u, pCell(mannWhitney.pValue)]);
  }
  if (wilcoxon) {
    const { method, wPlus, wMinus, pValue } = wilcoxon;
    rows.push([`Wilcoxon signed-rank W, ${method}`, Math.min(wPlus, wMinus), pCell(pValue)]);
  }
  if (friedman) {
    const { statistic, df, df2, pValue, imanDavenportF, imanDavenportP, kendallW } = friedman;
    rows.push([`Friedman χ²(${df})`, twoPlaces(statistic), pCell(pValue)]);
    if (df2 > 0) {
      rows.push(
        [`Iman–Davenport F(${df}, ${df2})`, twoPlaces(imanDavenportF), pCell(imanDavenportP)],
        ["Kendall's W", twoPlaces(kendallW), undefined],
      );
    }
  }
  return { header: ["Test", "Statistic", "p"], rows };
}

const isOnRuns = ({ mannWhitney, kruskalWallis }: Comparison): boolean =>
  Boolean(mannWhitney ?? kruskalWallis);

function postHocName(comparison: Comparison): string {
  const { pairs, control, postHoc, adjustment } = comparison;
  if (postHoc === "nemenyi" && !control) return "Nemenyi's test";
  const test = {
    nemenyi: "the test of mean ranks",
    dunn: "Dunn's test",
    wilcoxon: isOnRuns(comparison) ? "the Mann–Whitney test" : "Wilcoxon's test",
  }[postHoc];
  const adjusted = `${adjustment[0].toUpperCase()}${adjustment.slice(1)}'s adjustment`;
  return pairs.length === 1 ? test : `${test} with ${adjusted}`;
}

function pairsBlock(comparison: Comparison): Block {
  const { pairs, control } = comparison;
  const games = isOnRuns(comparison) ? "Meetings of two runs" : "Problems";
  return {
    name: "pairs",
    caption: `${games} won, tied and lost by the first of each pair. The effect is the rank-biserial correlation, from −1 to 1. p is from ${postHocName(comparison)}.`,
    table: {
      header: ["First", "Second", "Wins", "Ties", "Losses", "Effect", "p", "Significantly better"],
      rows: (control?.pairs ?? pairs).map((pair) => [
        pair.first,
        pair.second,
        pair.wins,
        pair.ties,
        pair.losses,
        twoPlaces(pair.rankBiserial),
        pCell(pair.pValue),
        pair.better ?? { value: "neither", tone: "muted" },
      ]),
    },
  };
}

export function diagramBlock(comparison: Comparison): Block {
  const over = isOnRuns(comparison)
    ? "when one run of each algorithm is drawn"
    : "over the problems";
  const scope = comparison.control ? ", when all pairs are tested" : "";
  return {
    name: "critical-difference",
    caption: `Mean rank ${over}; 1 is the best. A bar joins algorithms that do not differ significantly at alpha = ${comparison.alpha}${scope}.`,
    chart: criticalDifferenceChart(comparison),
  };
}

function ranksSection(comparison: Comparison): Section {
  const rows = comparison.ranking.map((name) => [name, twoPlaces(comparison.meanRanks[name])]);
  const ranks = { name: "ranks", table: { header: ["Algorithm", "Mean rank"], rows } };
  return { title: "Ranks", blocks: [diagramBlock(comparison), ranks] };
}

export function testsSection(comparison: Comparison): Section {
  const tests = { name: "tests", table: testsTable(comparison) };
  return { title: "Tests", blocks: [tests, pairsBlock(comparison)] };
}

function percentCell(chance: number): StyledCell {
  return { value: chance, text: `${(100 * chance).toFixed(1)}%` };
}

function differencesSections({ differences, rope, alpha }: Comparison): Section[] {
  if (!differences) return [];
  const rows = differences.map(({ first, second, estimate, low, high, confidence, chances }) => [
    ...[first, second, estimate],
    ...(confidence >= 1 - alpha ? [low, high] : [undefined, undefined]),
    ...(chances ? [chances.first, chances.equivalent, chances.second].map(percentCell) : []),
  ]);
  const header = ["First", "Second", "Better by", "From", "To"];
  const level = Number((100 * (1 - alpha)).toPrecision(12));
  let caption = `By how much the first of each pair is better, in the units of the scores: the Hodges–Lehmann estimate, and its ${level}% interval where there are enough scores for one. The intervals do not allow for the other pairs.`;
  if (rope !== undefined) {
    header.push("First better", "Same", "Second better");
    caption += ` The chances are from the Bayesian signed-rank test, with differences up to ${rope} taken as none.`;
  }
  return [
    { title: "Differences", blocks: [{ name: "differences", caption, table: { header, rows } }] },
  ];
}

function scoresSection(comparison: Comparison, table: ComparedTable): Section {
  const { algorithms, problems, values, higherIsBetter = false } = table;
  const higher = (i: number): boolean =>
    typeof higherIsBetter === "boolean" ? higherIsBetter : higherIsBetter[i];
  const rows = [
    ...problems.map((problem, i) => [
      problem,
      ...markBest(values[i], higher(i)).map((cell) =>
        Number.isNaN(cell.value) ? undefined : cell,
      ),
    ]),
    ["Mean rank", ...algorithms.map((name) => twoPlaces(comparison.meanRanks[name]))],
  ];
  const caption = "The best score on each problem is in bold.";
  const scores = { name: "scores", caption, table: { header: ["Problem", ...algorithms], rows } };
  return { title: "Scores", blocks: [scores] };
}

/** The verdict, diagram and tests of a comparison, with the scores if `table` is given. */
export function comparisonReport(comparison: Comparison, table?: ComparedTable): Report {
  const { algorithms, problems, warnings } = comparison;
  return {
    title: "Comparison of algorithms",
    subtitle: `${counted(algorithms.length, "algorithm")} on ${counted(problems.length, "problem")}`,
    conclusion: describeComparison(comparison),
    warnings,
    sections: [
      ranksSection(comparison),
      testsSection(comparison),
      ...differencesSections(comparison),
      ...(table ? [scoresSection(comparison, table)] : []),
    ],
  };
}
