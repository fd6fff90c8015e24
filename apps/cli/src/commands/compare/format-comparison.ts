import {
  type Comparison,
  describeComparison,
  formatPValue,
  type PairComparison,
} from "@pdt-opt/stats";
import type { Results } from "@pdt-opt/tables";
import { counted, formatRows } from "../../format-result.ts";
import { paint, printable } from "../../output.ts";

/** Figures aligned right, then a name. Names come last because their width on screen is unknown. */
function formatFigures(header: string[], rows: string[][]): string {
  const all = [header, ...rows];
  const widths = header.map((_, j) => Math.max(...all.map((row) => row[j].length)));
  const [first, ...rest] = all.map((row) =>
    row
      .map((cell, j) => (j < row.length - 1 ? cell.padStart(widths[j]) : printable(cell)))
      .join("  "),
  );
  return [paint("dim", first), ...rest].join("\n");
}

/** What was compared, in one line. */
export function formatScope(
  { algorithms, problems, runs, valueColumn, runValues, higherIsBetter = [] }: Results,
  aggregate: string,
): string {
  const count = runs.min === runs.max ? runs.min : `${runs.min} to ${runs.max}`;
  const scores = [
    ...(valueColumn ? [`column ${printable(valueColumn)}`] : []),
    ...(runs.max > 1 ? [runValues ? `${count} runs each` : `${aggregate} of ${count} runs`] : []),
  ];
  const higher = higherIsBetter.filter(Boolean).length;
  const uniform = higher === 0 ? "lower is better" : "higher is better";
  const mixed = `higher is better on ${higher}, lower on ${problems.length - higher}`;
  const direction = higher % problems.length === 0 ? uniform : mixed;
  return `${algorithms.length} algorithms on ${counted(problems.length, "problem")} (${[...scores, direction].join("; ")})`;
}

function stateP(p: number): string {
  return p === 0 ? `p ${formatPValue(p)}` : `p = ${formatPValue(p)}`;
}

function formatTests(comparison: Comparison): string {
  const { friedman, wilcoxon, skillingsMack, kruskalWallis, mannWhitney } = comparison;
  const { criticalDifference, control, alpha } = comparison;
  const rows: [string, string][] = [];
  const omnibus = skillingsMack ?? kruskalWallis;
  if (omnibus) {
    const [name, symbol] = skillingsMack ? ["Skillings–Mack", "χ²"] : ["Kruskal–Wallis", "H"];
    const { df, statistic, pValue } = omnibus;
    rows.push([name, `${symbol}(${df}) = ${statistic.toFixed(2)}, ${stateP(pValue)}`]);
  }
  if (mannWhitney) {
    const [{ wins, ties, losses }] = comparison.pairs;
    const u = Math.min(wins, losses) + ties / 2;
    rows.push(["Mann–Whitney", `U = ${u}, ${stateP(mannWhitney.pValue)} (${mannWhitney.method})`]);
  }
  if (wilcoxon) {
    const { wPlus, wMinus, pValue, method } = wilcoxon;
    rows.push([
      "Wilcoxon signed-rank",
      `W = ${Math.min(wPlus, wMinus)}, ${stateP(pValue)} (${method})`,
    ]);
  }
  if (friedman) {
    const { statistic, df, df2, pValue, imanDavenportF: f, imanDavenportP, kendallW } = friedman;
    rows.push(["Friedman", `χ²(${df}) = ${statistic.toFixed(2)}, ${stateP(pValue)}`]);
    if (df2 > 0) {
      const finite = `F(${df}, ${df2}) = ${f.toFixed(2)}, ${stateP(imanDavenportP)}`;
      rows.push(["Iman–Davenport", f < Infinity ? finite : "F is infinite: all problems agree"]);
      rows.push(["Kendall's W", kendallW.toFixed(2)]);
    }
  }
  if (criticalDifference !== undefined && !control) {
    rows.push([
      "Critical difference",
      `${criticalDifference.toFixed(3)} (Nemenyi, alpha = ${alpha})`,
    ]);
  }
  return formatRows(rows);
}

function formatPairs(comparison: Comparison): string {
  const { pairs, control, postHoc, adjustment, mannWhitney, kruskalWallis } = comparison;
  const adjusted = `${adjustment[0].toUpperCase()}${adjustment.slice(1)} p`;
  const decisive = {
    nemenyi: control ? `Mean-rank ${adjusted}` : "Nemenyi p",
    dunn: `Dunn ${adjusted}`,
    wilcoxon: adjusted,
  };
  const alone = mannWhitney || kruskalWallis ? "Mann–Whitney p" : "Wilcoxon p";
  const header = ["Wins", "Ties", "Losses", "Effect", alone];
  if (pairs.length > 1) header.push(decisive[postHoc]);
  const row = (pair: PairComparison): string[] => [
    ...[
      ...[pair.wins, pair.ties, pair.losses].map(String),
      pair.rankBiserial.toFixed(2),
      ...[pair.wilcoxonP, pair.pValue].map(formatPValue),
    ].slice(0, header.length),
    `${pair.first} vs ${pair.second}${pair.better === null ? "" : " (significant)"}`,
  ];
  return formatFigures([...header, "Pair"], (control?.pairs ?? pairs).map(row));
}

function formatSize(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "-∞";
  const rounded = Number(value.toPrecision(4));
  const extreme = rounded !== 0 && (Math.abs(rounded) < 1e-4 || Math.abs(rounded) >= 1e9);
  return extreme ? rounded.toExponential() : String(rounded);
}

function formatDifferences({ differences = [], rope, alpha }: Comparison): string {
  const header = ["Better by", `${Number((100 * (1 - alpha)).toPrecision(12))}% interval`];
  if (rope !== undefined) header.push("First better", "Same", "Second better");
  const rows = differences.map(({ first, second, estimate, low, high, confidence, chances }) => [
    formatSize(estimate),
    confidence >= 1 - alpha ? `${formatSize(low)} to ${formatSize(high)}` : "too few scores",
    ...(chances ? [chances.first, chances.equivalent, chances.second] : []).map(
      (chance) => `${(100 * chance).toFixed(1)}%`,
    ),
    `${first} vs ${second}`,
  ]);
  return formatFigures([...header, "Pair"], rows);
}

/** The mean ranks, the tests, the pairs and, last, the verdict with any `doubt` about it. */
export function formatComparison(comparison: Comparison, doubt?: string): string {
  const ranks = comparison.ranking.map((name) => [comparison.meanRanks[name].toFixed(2), name]);
  const verdict = paint("bold", describeComparison(comparison).map(printable).join("\n"));
  return [
    formatFigures(["Mean rank", "Algorithm"], ranks),
    formatTests(comparison),
    formatPairs(comparison),
    formatDifferences(comparison),
    doubt ? `${verdict}\n${paint("yellow", `Warning: ${printable(doubt)}.`)}` : verdict,
  ].join("\n\n");
}
