import { type Importance, ranked } from "@pdt-opt/analysis/internal";
import { type Bar, barChart } from "../chart/bar-chart.ts";
import { counted, formatShare } from "../format-figure.ts";
import type { Block, Section } from "../report.ts";
import type { AnalysedRun } from "./analysed-run.ts";

const MOST_BARS = 12;

/** Bars with less are grey. */
const NOTABLE = 0.03;

const METHOD =
  "A variable's share is how much the value changes when it alone is changed, on average over the whole space, so its interactions count. Evaluations that crowd together count for less.";

function barsOf(shares: Importance["shares"]): Bar[] {
  const all = ranked(shares);
  const rest = all.length > MOST_BARS + 1 ? all.splice(MOST_BARS) : [];
  const bar = (name: string, value: number, muted: boolean): Bar => ({
    name,
    value: 100 * value,
    text: formatShare(value),
    muted,
  });
  const others = rest.reduce((sum, [, share]) => sum + share, 0);
  return [
    ...all.map(([name, share]) => bar(name, share, share < NOTABLE)),
    ...(rest.length > 0 ? [bar(counted(rest.length, "other"), others, true)] : []),
  ];
}

function describeFit(rSquared: number, candidates: number): string {
  const explained = rSquared > 0 ? formatShare(Math.min(rSquared, 0.999)) : "none";
  return `A model fitted to ${counted(candidates, "candidate")} explains ${explained} of the variation in those that it had not seen (cross-validated R²).`;
}

export function importanceSection({ analysis, objectives }: AnalysedRun): Section[] {
  if (analysis.findings.length === 0) return [];
  const several = objectives.length > 1;
  const blocks = analysis.objectives.flatMap((model, k): Block[] => {
    const { shares, unknown, rSquared, candidates } = model;
    const fit = rSquared === undefined ? [] : [describeFit(rSquared, candidates)];
    const luck = unknown && Number(rSquared) > 0 ? ["That much may be chance."] : [];
    if (unknown) return [[analysis.findings[k], ...fit, ...luck].join(" ")];
    const label = several
      ? `Share of the effect on ${objectives[k].name}, %`
      : "Share of the effect, %";
    return [
      {
        name: several ? `importance-${k + 1}` : "importance",
        caption: `${several ? `${objectives[k].name}. ` : ""}${fit}`,
        chart: barChart(barsOf(shares), { label }),
        responsive: true,
      },
    ];
  });
  const told = analysis.objectives.some(({ unknown }) => !unknown);
  return [{ title: "Which variables matter", blocks: told ? [METHOD, ...blocks] : blocks }];
}
