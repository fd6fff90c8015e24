import type { SingleResult } from "@pdt-opt/analysis/internal";
import { lineChart } from "../chart/line-chart.ts";
import { BLUE, type PointStyle } from "../chart/point-style.ts";
import { type ScatterAxis, scatterCharts } from "../chart/scatter-chart.ts";
import type { Block } from "../report.ts";
import type { AnalysedRun } from "./analysed-run.ts";
import { ESTIMATES, evaluationPoints, STYLES, valueAxis } from "./evaluation-points.ts";

/** A chart is no clearer for more points than this, and its file is larger. */
const MOST_POINTS = 2000;

const BEST_SO_FAR: PointStyle = { name: "Best so far", colour: BLUE, shape: "line" };

export function evaluationsAxis(evaluations: number): ScatterAxis {
  const domain = [1, Math.max(1, evaluations)] as const;
  return { label: "Evaluations", log: evaluations > 1000, domain, whole: true };
}

/** Until a candidate is feasible it is the violation that improves, so that is what is drawn. */
function bestSoFar(result: SingleResult): { x: number[]; y: number[] } {
  const { history, evaluations, feasible } = result;
  const steps = history.filter(({ violation }) => !feasible || violation === 0);
  const stride = Math.ceil(steps.length / MOST_POINTS);
  const drawn = steps.filter((_, i) => i % stride === 0 || i === steps.length - 1);
  const x = [...drawn.map((step) => step.evaluations), evaluations].map((at) => Math.max(1, at));
  const y = [...drawn, result].map((step) => (feasible ? step.value : step.violation));
  return { x, y };
}

function describeCurve({ feasible, history, value, repeats }: SingleResult): string {
  if (!feasible) return "Least violation so far";
  const late = history.some(({ violation }) => violation > 0);
  const moved = repeats !== undefined || history.at(-1)?.value !== value;
  const what = moved
    ? "The mean of each leader as it took the lead, and of the last at the end"
    : "Best value so far";
  return `${what}${late ? ", from the first feasible candidate on" : ""}`;
}

/** The best so far, for a run whose evaluations are not known. */
export function convergenceBlock(result: SingleResult): Block {
  const { x, y } = bestSoFar(result);
  const sizes = y.filter((value) => value !== 0 && Number.isFinite(value));
  const log = sizes.every((value) => value > 0) && sizes[0] > 1000 * sizes[sizes.length - 1];
  const label = result.feasible ? "Best value" : "Least violation";
  const axes = { x: evaluationsAxis(result.evaluations), y: { label, log }, step: true };
  const chart = lineChart([{ name: label, x, y }], axes);
  return { name: "convergence", caption: `${describeCurve(result)}.`, chart, responsive: true };
}

/** Every evaluation, with the best so far. */
export function timelineBlock(result: SingleResult, { sample, objectives }: AnalysedRun): Block {
  const curve = bestSoFar(result);
  const objective = result.feasible
    ? objectives[0]
    : { ...objectives[0], name: "Violation", sign: 1 };
  const own = sample.filter(({ number }) => number > 0);
  const points = evaluationPoints(
    own,
    ({ number }) => number,
    ({ value, violation }) => (result.feasible || Number.isNaN(value) ? value : violation),
  );
  const all = [...points, { style: BEST_SO_FAR, ...curve }];
  const [y, notes] = valueAxis(
    objective,
    [...points.flatMap((each) => each.y ?? []), ...curve.y.slice(-1)],
    0,
  );
  const x = evaluationsAxis(Math.max(result.evaluations, own.at(-1)?.number ?? 0));
  return {
    name: "convergence",
    caption: [`${describeCurve(result)}. Each point is an evaluation.`, ...notes].join(" "),
    chart: scatterCharts([{ x, y, points: all }], `${objective.name} of each evaluation in turn`),
    responsive: true,
  };
}

/** Over instances: each candidate's estimate, where it was first evaluated. */
export function candidatesBlock(result: SingleResult, run: AnalysedRun): Block {
  const own = run.drawn.filter(({ number }) => number > 0);
  const points = evaluationPoints(
    own,
    ({ number }) => number,
    ({ value }) => value,
    true,
  );
  const first = run.analysis.top[0]?.number;
  if (first) points.push({ style: STYLES.best, x: [first], y: [result.value] });
  const [y, notes] = valueAxis(
    run.objectives[0],
    points.flatMap((each) => each.y ?? []),
    0,
  );
  const panel = { x: evaluationsAxis(result.evaluations), y, points };
  return {
    name: "convergence",
    caption: [ESTIMATES, "It stands where the candidate was first evaluated.", ...notes].join(" "),
    chart: scatterCharts([panel], "The estimate of each candidate in turn"),
    responsive: true,
  };
}
