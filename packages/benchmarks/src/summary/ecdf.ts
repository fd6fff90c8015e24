import type { Experiment, ExperimentProblem } from "../experiment/experiment.ts";
import { type RunRecord, shortfall, signOf } from "../experiment/run-record.ts";
import { bestSoFar, logSpaced } from "./convergence.ts";
import { ascending, quantile } from "./descriptive.ts";
import { completeRows } from "./summarize.ts";

/** The share of targets that each algorithm has reached, over all runs and problems. */
export interface Ecdf {
  readonly evaluations: number[];
  /** `shares[algorithm][i]`, after `evaluations[i]`. */
  readonly shares: number[][];
}

const TARGETS = 20;

/** COCO's 51 errors: five in each decade, from 100 down to 1e-8. */
const COCO_TARGETS = Array.from({ length: 51 }, (_, i) => 1e-8 * 10 ** ((50 - i) / 5));

/** Errors to get down to: from just below `start` to `tolerance`, by ratios unless that is 0. */
function targetErrors(start: number, tolerance: number): number[] {
  const from = Math.max(start, tolerance);
  return Array.from({ length: TARGETS }, (_, i) => {
    const rest = 1 - (i + 1) / TARGETS;
    return tolerance > 0 ? tolerance * (from / tolerance) ** rest : from * rest;
  });
}

function problemShares(
  { suite, direction, tolerance = 0 }: ExperimentProblem,
  row: readonly RunRecord[][],
  evaluations: readonly number[],
): number[][] {
  const all = row.flat();
  const sign = signOf(direction);
  const bestFound = sign * ascending(all.map(({ value }) => sign * value))[0];
  const error = (record: RunRecord, value: number): number =>
    shortfall(value, record.optimum ?? bestFound, direction);
  const starts = all.map((each) => error(each, each.history.values[0])).filter(Number.isFinite);
  const targets =
    suite === "bbob" || suite === "bbob-mixint"
      ? COCO_TARGETS
      : targetErrors(quantile(ascending(starts), 0.5) || 0, tolerance);
  return row.map((cell) => {
    const hits = evaluations.map(() => 0);
    for (const record of cell) {
      for (const [i, value] of bestSoFar(record, evaluations).entries()) {
        const left = error(record, value);
        for (let t = 0; t < targets.length && left <= targets[t]; t++) hits[i]++;
      }
    }
    return hits.map((count) => count / (targets.length * cell.length));
  });
}

/**
 * The empirical distribution of running times. Each problem has 20 targets, from the median first
 * value to its optimum, or to the best value found where none is known. In the BBOB suites it has
 * COCO's 51, from an error of 100 to 1e-8. Problems weigh the same.
 */
export function ecdf(experiment: Experiment): Ecdf {
  const rows = completeRows(experiment);
  const evaluations = logSpaced(Math.max(1, ...rows.map(([each]) => each.maxEvaluations)), 80);
  const byProblem = rows.map(([problem, row]) => problemShares(problem, row, evaluations));
  const shares = experiment.algorithms.map((_, j) =>
    evaluations.map((_, i) => byProblem.reduce((sum, each) => sum + each[j][i], 0) / rows.length),
  );
  return { evaluations, shares };
}
