import type { ExperimentProblem, Measurement, Summary } from "@pdt-opt/benchmarks";
import { pCell, twoPlaces } from "../reports/comparison-report.ts";
import { type Cell, markBest, type Table } from "../table/table.ts";

/** "f1 Sphere". */
export function problemLabel({ name, title }: Pick<ExperimentProblem, "name" | "title">): string {
  return title ? `${name} ${title}` : name;
}

/** Whether every problem's optimum is known, so that errors can stand for values. */
export function hasErrors({ problems }: Summary): boolean {
  return problems.every(({ optimum }) => optimum !== undefined);
}

/** What the value of a run is called. */
export function measureOf({ problems }: Summary): "hypervolume" | "value" {
  return problems.every(({ suite }) => suite === "pareto") ? "hypervolume" : "value";
}

function percent(share: number | undefined): Cell {
  return share === undefined ? share : { value: share, text: `${Math.round(100 * share)}%` };
}

function average(values: readonly (number | undefined)[]): number | undefined {
  const known = values.filter((value) => value !== undefined);
  return known.length > 0 ? known.reduce((a, b) => a + b) / known.length : undefined;
}

/** A row for each algorithm, best first. */
export function overviewTable(summary: Summary): Table {
  const { measurements, comparison } = summary;
  const names = measurements[0].map(({ algorithm }) => algorithm);
  const columns: [string, (own: Measurement[]) => Cell][] = [
    ["Algorithm", ([{ algorithm }]) => algorithm],
    ["Mean rank", ([{ algorithm }]) => twoPlaces(comparison?.meanRanks[algorithm] ?? 1)],
  ];
  if (hasErrors(summary)) columns.push(["Mean E", (own) => average(own.map((m) => m.meanError))]);
  if (summary.problems.some(({ optimum }) => optimum !== undefined)) {
    columns.push(["Success", (own) => percent(average(own.map((m) => m.successRate)))]);
  }
  return {
    header: columns.map(([title]) => title),
    rows: (comparison?.ranking ?? names).map((name) => {
      const own = measurements.map((row) => row[names.indexOf(name)]);
      return columns.map(([, cell]) => cell(own));
    }),
  };
}

/** Problems by algorithms: E if every optimum is known, else the mean value. */
export function meansTable(summary: Summary): Table {
  const errors = hasErrors(summary);
  return {
    header: ["Problem", ...summary.measurements[0].map(({ algorithm }) => algorithm)],
    rows: summary.problems.map((problem, i) => [
      problemLabel(problem),
      ...markBest(
        summary.measurements[i].map((each) => (errors ? (each.meanError as number) : each.mean)),
        !errors && problem.direction === "maximize",
      ),
    ]),
  };
}

/** A row for each algorithm on each problem. */
export function measurementsTable({ measurements }: Summary): Table {
  const all = measurements.flat();
  const columns: [string, (each: Measurement) => Cell][] = [
    ["Problem", (each) => each.problem],
    ["Algorithm", (each) => each.algorithm],
    ["Runs", (each) => each.runs],
    ["Mean", (each) => each.mean],
    ["Median", (each) => each.median],
    ["STD", (each) => each.std],
    ["E", (each) => each.meanError],
    ["Success", (each) => percent(each.successRate)],
    [
      "ERT",
      ({ expectedRunningTime: value }) =>
        value && { value, text: value < Infinity ? value.toFixed(0) : "∞" },
    ],
    ["p", ({ pValue }) => (pValue === undefined ? pValue : pCell(pValue))],
  ];
  const used = columns.filter(([, cell]) => all.some((each) => cell(each) !== undefined));
  return {
    header: used.map(([title]) => title),
    rows: all.map((each) => used.map(([, cell]) => cell(each))),
  };
}
