import { type Experiment, type Summary, summarize } from "@pdt-opt/benchmarks";
import { counted } from "../format-figure.ts";
import type { Report, Section } from "../report.ts";
import { diagramBlock, testsSection } from "../reports/comparison-report.ts";
import { convergenceCharts, ecdfChart, MOST_BANDS } from "./charts.ts";
import { conclude } from "./conclusion.ts";
import { isBbob } from "./is-bbob.ts";
import { hasErrors, meansTable, measurementsTable, measureOf, overviewTable } from "./tables.ts";

const SUCCESS =
  "Success is the share of runs that reached a known optimum; on a grid, that came within 0.01 of what the grid allows.";

const BBOB_SUCCESS = "Success is the share of runs that came within 1e-8 of the optimum.";
const TARGETS =
  "Each problem has 20 targets, from a typical first value to its optimum, or to the best value found.";
const BBOB_TARGETS = "Each problem has COCO's 51 targets, from an error of 100 to 1e-8.";

const HYPERVOLUME =
  "A run's score is the hypervolume of all the feasible points that it evaluated, with the problem's ideal point at 0, its nadir at 1 and the reference point at 1.1. Higher is better.";

const distinct = <T>(values: T[]): T[] => [...new Set(values)];

/** What was run, in one line. */
export function describeExperiment(experiment: Experiment): string {
  const { problems, algorithms, runs, seed, code } = experiment;
  const onGrid = problems.some(({ suite }) => suite === "paper" || suite === "shifted");
  const budgets = distinct(problems.map(({ maxEvaluations }) => maxEvaluations));
  const dimensions = distinct(problems.map(({ dimension }) => dimension));
  const instances = distinct(problems.flatMap((each) => each.instances));
  const budget = budgets.length === 1 ? ` of ${counted(budgets[0], "evaluation")}` : "";
  const several = instances.length > 1;
  return [
    `${counted(algorithms.length, "algorithm")} on ${counted(problems.length, "problem")}`,
    dimensions.length === 1 && `dimension ${dimensions[0]}`,
    (several || instances[0] > 1) &&
      `${several ? "instances" : "instance"} ${instances.join(", ")}`,
    `${counted(runs, "run")}${budget}${several ? " on each" : ""}`,
    `seed ${seed}`,
    problems.every(({ suite }) => suite === "pareto") && "scored by hypervolume",
    onGrid && (code === "gray" ? "Gray coding" : "plain binary coding for PDT, GA and BPSO"),
  ]
    .filter(Boolean)
    .join("; ");
}

function warningsOf({ records, planned }: Experiment, { problems, comparison }: Summary): string[] {
  const failures = records.reduce((sum, record) => sum + record.failures, 0);
  const lost = records.filter(({ value, error }) => !Number.isFinite(error ?? value)).length;
  return [
    records.length < planned &&
      `Stopped early: only ${records.length.toLocaleString("en-US")} of ${counted(planned, "run")} were made.`,
    failures > 0 && `${counted(failures, "evaluation")} failed.`,
    lost > 0 &&
      `${counted(lost, "run")} found no finite value that meets the constraints. The tests take such a run as worse than any other.`,
    ...(problems.length > 1 ? (comparison?.warnings ?? []) : []),
  ].filter((warning) => warning !== false);
}

function resultsSection(summary: Summary): Section {
  const shown = hasErrors(summary)
    ? "E, the mean distance from the optimum"
    : `The mean ${measureOf(summary)}`;
  const success = summary.problems.every(isBbob) ? BBOB_SUCCESS : SUCCESS;
  return {
    title: "Results",
    blocks: [
      ...(summary.problems.some(({ suite }) => suite === "pareto") ? [HYPERVOLUME] : []),
      {
        name: "overview",
        caption: summary.problems.some(({ optimum }) => optimum !== undefined)
          ? success
          : undefined,
        table: overviewTable(summary),
      },
      {
        name: "means",
        caption: `${shown}, on each problem. The best is in bold.`,
        table: meansTable(summary),
      },
    ],
  };
}

function progressSection(experiment: Experiment): Section {
  const bands =
    experiment.algorithms.length <= MOST_BANDS ? ", in a band between the quartiles" : "";
  const targets = experiment.problems.every(isBbob) ? BBOB_TARGETS : TARGETS;
  return {
    title: "Convergence",
    blocks: [
      {
        name: "ecdf",
        caption: `The distribution of running times (ECDF); higher is better. ${targets}`,
        chart: ecdfChart(experiment),
      },
      {
        name: "convergence",
        caption: `The best so far: the median of the runs${bands}.`,
        chart: convergenceCharts(experiment),
      },
    ],
  };
}

/** Ranks, tests, tables, convergence and ECDF plots. Pass `summary` if you have it already. */
export function experimentReport(experiment: Experiment, summary = summarize(experiment)): Report {
  const { problems, comparison } = summary;
  if (problems.length === 0) {
    throw new RangeError("experimentReport: no problem has a run of every algorithm");
  }
  const suites = distinct(problems.map(({ suite }) => suite));
  const ranked = problems.length > 1 ? comparison : undefined;
  const measurements = {
    name: "measurements",
    caption: `Mean, median and STD are of the ${measureOf(summary)}s found. Where the optimum is known, E is the mean error, and ERT the evaluations spent for each success. p tests the runs against those of the best mean (Mann–Whitney, with Holm's adjustment).`,
    table: measurementsTable(summary),
  };
  return {
    title: suites.length === 1 && suites[0] ? `Benchmark on the ${suites[0]} suite` : "Benchmark",
    subtitle: describeExperiment(experiment),
    conclusion: conclude(summary),
    warnings: warningsOf(experiment, summary),
    sections: [
      ...(ranked ? [{ title: "Ranks", blocks: [diagramBlock(ranked)] }] : []),
      resultsSection(summary),
      progressSection(experiment),
      ...(ranked ? [testsSection(ranked)] : []),
      { title: "Each problem", blocks: [measurements] },
    ],
  };
}
