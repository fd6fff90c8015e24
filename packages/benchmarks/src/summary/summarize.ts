import {
  adjustPValues,
  type Comparison,
  compareAlgorithms,
  mannWhitney,
  type NamedTable,
} from "@pdt-opt/stats";
import { type Experiment, type ExperimentProblem, groupRecords } from "../experiment/experiment.ts";
import { type RunRecord, signOf } from "../experiment/run-record.ts";
import { ascending, deviation, mean, quantile } from "./descriptive.ts";

/** The runs of one algorithm on one problem, over all its instances. */
export interface Measurement {
  readonly problem: string;
  readonly algorithm: string;
  readonly runs: number;
  /** Of the values found, like `std` and `median`. */
  readonly mean: number;
  /** The paper's STD. Absent for one run. */
  readonly std?: number;
  readonly median: number;
  /** The paper's E: the mean error. It and the next two need a known optimum. */
  readonly meanError?: number;
  readonly successRate?: number;
  /** Evaluations up to success, or all of a run that had none, per success. Infinity with none. */
  readonly expectedRunningTime?: number;
  /** Mann–Whitney against the best mean on this problem, Holm-adjusted. Absent for that one. */
  readonly pValue?: number;
}

/** The result of `summarize`. */
export interface Summary {
  /** Those on which every algorithm has a run: all, unless the experiment was stopped early. */
  readonly problems: ExperimentProblem[];
  /** `measurements[problem][algorithm]`. */
  readonly measurements: Measurement[][];
  /** Of the means, given two algorithms and a problem. */
  readonly comparison?: Comparison;
}

function measure(records: readonly RunRecord[]): Measurement {
  const [{ problem, algorithm }] = records;
  const values = records.map(({ value }) => value);
  const errors = records.flatMap(({ error }) => error ?? []);
  const successes = records.filter(({ solvedAt }) => solvedAt !== undefined).length;
  const spent = records.reduce((sum, each) => sum + (each.solvedAt ?? each.evaluations), 0);
  return {
    problem,
    algorithm,
    runs: records.length,
    mean: mean(values),
    std: deviation(values),
    median: quantile(ascending(values), 0.5),
    ...(errors.length === records.length && {
      meanError: mean(errors),
      successRate: successes / records.length,
      expectedRunningTime: spent / successes,
    }),
  };
}

/** Values signed so that lower is better. Tests need finite ones, so infinities become outliers. */
function finiteCosts(row: readonly RunRecord[][]): number[][] {
  // Instances with different optima can be pooled only by their errors.
  const offset = new Set(row.flat().map(({ optimum }) => optimum)).size > 1;
  const cost = ({ direction, value, error }: RunRecord): number =>
    (offset ? error : undefined) ?? signOf(direction) * value;
  const costs = row.map((cell) => cell.map(cost));
  const finite = ascending(costs.flat().filter(Number.isFinite));
  const [least = 0, most = 0] = [finite[0], finite.at(-1)];
  const margin = most - least || Math.abs(most) || 1;
  const low = Math.max(least - margin, -Number.MAX_VALUE);
  const high = Math.min(most + margin, Number.MAX_VALUE);
  return costs.map((cell) => cell.map((cost) => Math.max(low, Math.min(high, cost))));
}

function againstBest(costs: readonly number[][], means: readonly number[]): (number | undefined)[] {
  const best = means.indexOf(Math.min(...means));
  const rivals = costs.filter((_, j) => j !== best);
  const pValues = rivals.map((cell) => mannWhitney(costs[best], cell).pValue);
  const adjusted = rivals.length > 0 ? adjustPValues(pValues, "holm") : [];
  return [...adjusted.slice(0, best), undefined, ...adjusted.slice(best)];
}

/** The problems on which every algorithm has a run, each with `records[algorithm]`. */
export function completeRows(experiment: Experiment): [ExperimentProblem, RunRecord[][]][] {
  return groupRecords(experiment).flatMap((row, i) =>
    row.every((cell) => cell.length > 0) ? [[experiment.problems[i], row]] : [],
  );
}

/** E, STD, median, success rate and expected running time, and the tests of who is better. */
export function summarize(experiment: Experiment): Summary {
  const { algorithms } = experiment;
  const rows = completeRows(experiment);
  const problems = rows.map(([problem]) => problem);
  const values: number[][] = [];
  const measurements = rows.map(([, row]) => {
    const costs = finiteCosts(row);
    const means = costs.map(mean);
    values.push(means);
    return againstBest(costs, means).map((pValue, j) => ({ ...measure(row[j]), pValue }));
  });
  const table: NamedTable = { algorithms, problems: problems.map(({ name }) => name), values };
  const comparable = algorithms.length > 1 && problems.length > 0;
  return { problems, measurements, comparison: comparable ? compareAlgorithms(table) : undefined };
}
