import type { Feature } from "@pdt-opt/analysis/internal";
import { frontHighlights } from "@pdt-opt/core";
import { type ScatterAxis, type ScatterPanel, scatterCharts } from "../chart/scatter-chart.ts";
import { counted, formatShare } from "../format-figure.ts";
import type { Block, Section } from "../report.ts";
import { type AnalysedRun, byImportance } from "./analysed-run.ts";
import { ESTIMATES, evaluationPoints, STYLES, valueAxis } from "./evaluation-points.ts";

/** Of all objectives together. Each has at least a row of three. */
const MOST_PANELS = 12;

/** The values get a log axis if this share of them is tiny beside the worst. */
const TINY = 0.3;

/** In all panels together, and of a front in each. They keep the page small. */
const MOST_POINTS = 50_000;
const MOST_MARKED = 150;

/** A narrower range has no two powers of ten to read a log axis by. */
const LEAST_LOG_SPAN = 10;

function featureAxis({ min, max, log, step, labels }: Feature): ScatterAxis {
  const whole = Number.isInteger(step);
  return { label: "", domain: [min, max], log: log && max / min >= LEAST_LOG_SPAN, labels, whole };
}

function dependenceBlock(run: AnalysedRun, k: number): Block {
  const { analysis, objectives } = run;
  const [objective, { shares, unknown }] = [objectives[k], analysis.objectives[k]];
  const several = objectives.length > 1;
  const most = 3 * Math.max(1, Math.floor(MOST_PANELS / 3 / objectives.length));
  const features = byImportance(run.features, shares).slice(0, most);
  const { result, top } = analysis;
  const stride = Math.ceil((features.length * objectives.length * run.drawn.length) / MOST_POINTS);
  const sample = run.drawn.filter((_, i) => i % stride === 0);
  const leading =
    result && "front" in result
      ? frontHighlights(result, MOST_MARKED).map(({ member }) => member)
      : top.slice(0, 1);
  const [y, notes] = valueAxis(objective, [...sample, ...leading].map(objective.read), TINY);
  const panels = features.map((feature): ScatterPanel => {
    const { name, variable, read } = feature;
    const marked = leading.filter(({ candidate }) => !Number.isNaN(read(candidate)));
    const told = !unknown && name === variable && run.features.length > 1;
    return {
      title: told ? `${name} (${formatShare(shares[variable])})` : name,
      x: featureAxis(feature),
      y,
      points: [
        ...evaluationPoints(sample, ({ candidate }) => read(candidate), objective.read, run.paired),
        {
          style: several ? STYLES.front : STYLES.best,
          x: marked.map(({ candidate }) => read(candidate)),
          y: marked.map(objective.read),
        },
      ],
    };
  });
  const which = unknown ? `The first ${most}` : `The ${most} that matter most`;
  const caption = [
    `${several ? `${objective.name}: ${objective.sign > 0 ? "lower" : "higher"}` : objective.sign > 0 ? "Lower" : "Higher"} is better.`,
    ...(run.features.length > most
      ? [`${which}, of ${counted(run.features.length, "variable")}.`]
      : []),
    ...(run.paired ? [ESTIMATES] : []),
    ...(stride > 1
      ? [`One in ${stride} of the ${run.paired ? "candidates" : "sampled evaluations"} is drawn.`]
      : []),
    ...notes,
  ];
  return {
    name: several ? `dependence-${k + 1}` : "dependence",
    caption: caption.join(" "),
    chart: scatterCharts(panels, `${objective.name} against each variable`),
    responsive: true,
  };
}

export function dependenceSection(run: AnalysedRun): Section[] {
  if (run.features.length === 0) return [];
  const subject = run.objectives.length > 1 ? "Each objective" : "The value";
  const blocks = run.objectives.map((_, k) => dependenceBlock(run, k));
  return [{ title: `${subject} against each variable`, blocks }];
}
