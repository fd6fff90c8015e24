import { convergenceCurve, type Experiment, ecdf, groupRecords } from "@pdt-opt/benchmarks";
import type { Chart } from "../chart/chart.ts";
import { lineChart, lineCharts, type Panel } from "../chart/line-chart.ts";
import { problemLabel } from "./tables.ts";

/** With more lines than this, their bands would hide them. */
export const MOST_BANDS = 5;

/** Figures that fall by more than this factor get a log axis. */
const LOG_SPAN = 30;

const EVALUATIONS = { label: "Evaluations", log: true };

/** A panel for each problem: each algorithm's median, between its quartiles. */
export function convergenceCharts(experiment: Experiment): Chart {
  const { problems, algorithms } = experiment;
  const panels = groupRecords(experiment).flatMap((row, i): Panel[] => {
    if (row.some((cell) => cell.length === 0)) return [];
    const { optimum, tolerance, direction, suite } = problems[i];
    const series = row.map((records, j) => {
      const { evaluations: x, median: y, low, high } = convergenceCurve(records);
      return { name: algorithms[j], x, y, ...(algorithms.length <= MOST_BANDS && { low, high }) };
    });
    const drawn = series.flatMap(({ y }) => y).filter(Number.isFinite);
    const positive = drawn.filter((y) => y > 0);
    const wide = Math.max(...positive) > LOG_SPAN * Math.min(...positive);
    const better = direction === "minimize" ? "lower" : "higher";
    const value = suite === "pareto" ? "Hypervolume" : `Value (${better} is better)`;
    const y =
      optimum === undefined
        ? { label: value, log: wide && direction === "minimize" && Math.min(...drawn) >= 0 }
        : { label: "Error", log: wide || Boolean(tolerance) };
    return [{ title: problemLabel(problems[i]), series, y }];
  });
  return lineCharts(panels, { x: EVALUATIONS, y: { label: "Best so far" } });
}

export function ecdfChart(experiment: Experiment): Chart {
  const { evaluations, shares } = ecdf(experiment);
  return lineChart(
    experiment.algorithms.map((name, j) => ({ name, x: evaluations, y: shares[j] })),
    { x: EVALUATIONS, y: { label: "Share of targets reached", domain: [0, 1] } },
  );
}
