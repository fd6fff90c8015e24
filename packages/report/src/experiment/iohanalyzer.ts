import {
  type Experiment,
  type ExperimentProblem,
  groupRecords,
  paretoBenchmarks,
  type RunRecord,
} from "@pdt-opt/benchmarks";
import { isBbob } from "./is-bbob.ts";

/** The release of IOHexperimenter whose format this is. */
const FORMAT_VERSION = "0.3.3";

/** A name that any file system takes, and that leads out of no folder. */
function safeName(name: string): string {
  return (
    name
      .replace(/[^A-Za-z\d]+/g, "-")
      .replace(/^-|-$/g, "")
      .slice(0, 60) || "unnamed"
  );
}

/** The candidate as one list of numbers; empty if it holds text, which the format cannot. */
function coordinates(best: unknown): number[] {
  const leaves = (part: unknown): unknown[] =>
    typeof part === "object" && part !== null ? Object.values(part).flatMap(leaves) : [part];
  const all = leaves(best);
  return all.some((leaf) => typeof leaf === "string") ? [] : all.map(Number);
}

/** A value that is worse, by their whole range, than any that `records` reached. */
function worseThanAll(records: RunRecord[], { direction }: ExperimentProblem): number {
  const values = records
    .flatMap(({ history, value }) => [...history.values, value])
    .filter(Number.isFinite);
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  const most = values.reduce((a, b) => Math.max(a, b), -Infinity);
  const margin = most - least || Math.abs(most) || 1;
  return direction === "maximize"
    ? Math.max(least - margin, -Number.MAX_VALUE)
    : Math.min(most + margin, Number.MAX_VALUE);
}

/** Readers split runs at evaluation 1, so a run with no value by then starts at `unreached`. */
function dataOf({ history, evaluations, value }: RunRecord, unreached: number): string {
  const rows = history.evaluations
    .map((count, i) => [count, history.values[i]])
    .filter(([count, y]) => count < evaluations && Number.isFinite(y));
  rows.push([evaluations, value]);
  if (rows[0][0] > 1) rows.unshift([1, unreached]);
  return `evaluations raw_y\n${rows.map((row) => `${row.join(" ")}\n`).join("")}`;
}

/** IOHanalyzer holds BBOB's values less the instance's optimum. */
function asErrors(record: RunRecord): RunRecord {
  const { value, history, optimum = 0 } = record;
  const values = history.values.map((y) => y - optimum);
  return { ...record, value: value - optimum, history: { ...history, values } };
}

function numberInSuite({ suite, name }: ExperimentProblem): number {
  if (suite !== "pareto") return Number(name.slice(1));
  return paretoBenchmarks.findIndex((each) => each.name === name) + 1;
}

function cellFiles(
  problem: ExperimentProblem,
  id: number,
  runs: RunRecord[],
  unreached: number,
): string[][] {
  const { dimension, suite = "custom", name } = problem;
  // The problems of `pareto` are known by their names, and some share a title.
  const title = suite === "pareto" ? name : (problem.title ?? name);
  const stem = `f${id}_${safeName(title)}`;
  const path = `data_${stem}/IOHprofiler_f${id}_DIM${dimension}.dat`;
  const index = {
    version: FORMAT_VERSION,
    suite: suite === "pbo" || suite === "bbob" ? suite.toUpperCase() : suite,
    function_id: id,
    function_name: title,
    maximization: problem.direction === "maximize",
    algorithm: { name: runs[0].algorithm, info: "" },
    attributes: ["evaluations", "raw_y"],
    scenarios: [
      {
        dimension,
        path,
        runs: runs.map(({ instance = 1, evaluations, history, value, best }) => ({
          instance,
          evals: evaluations,
          best: { evals: history.evaluations.at(-1), y: value, x: coordinates(best) },
        })),
      },
    ],
  };
  return [
    [`IOHprofiler_${stem}.json`, `${JSON.stringify(index)}\n`],
    [path, runs.map((run) => dataOf(run, unreached)).join("")],
  ];
}

/**
 * An experiment in IOHanalyzer's format, as path → content, with a folder for each algorithm. A run
 * that found no finite, feasible value is left out, because the format cannot hold one.
 */
export function iohanalyzerFiles(experiment: Experiment): Record<string, string> {
  const { problems, algorithms } = experiment;
  const names = algorithms.map(safeName);
  const clash = new Set(names.map((name) => name.toLowerCase())).size < names.length;
  const folders = clash ? names.map((name, j) => `${j + 1}-${name}`) : names;
  // A suite's problems keep their own numbers, unless other problems stand among them.
  const numbered = problems.every(({ suite }) => suite !== undefined);
  const files = groupRecords(experiment).flatMap((row, i) => {
    const id = numbered ? numberInSuite(problems[i]) : i + 1;
    const cells = row.map((cell) => {
      const finite = cell.filter(({ value }) => Number.isFinite(value));
      return isBbob(problems[i]) ? finite.map(asErrors) : finite;
    });
    const unreached = worseThanAll(cells.flat(), problems[i]);
    return cells.flatMap((runs, j) => {
      const own = runs.length > 0 ? cellFiles(problems[i], id, runs, unreached) : [];
      return own.map(([path, content]) => [`${folders[j]}/${path}`, content]);
    });
  });
  return Object.fromEntries(files);
}
