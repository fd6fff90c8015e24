import { type Algorithm, hypervolume, optimizePareto } from "@pdt-opt/core";
import type { ParetoBenchmark } from "../pareto/pareto-benchmark.ts";
import { logSpaced } from "../summary/convergence.ts";
import type { PlannedRun } from "./planned-run.ts";
import type { RunRecord } from "./run-record.ts";

/** The reference point in each objective, on a scale from the ideal at 0 to the nadir at 1. */
const REFERENCE_COST = 1.1;

/** When hypervolume is measured: where a convergence curve reads it, and at 1, 2 and 5 × 10ᵏ. */
function measuringTimes(last: number): number[] {
  const round: number[] = [];
  for (let power = 1; power < last; power *= 10) round.push(power, 2 * power, 5 * power);
  const times = new Set([...logSpaced(last, 60), ...round.filter((time) => time < last)]);
  return [...times].sort((a, b) => a - b);
}

/** Makes a run, whose value is the hypervolume of all the feasible points that it evaluated. */
export async function runPareto(
  planned: PlannedRun,
  benchmark: ParetoBenchmark,
  algorithm: Algorithm,
  signal: AbortSignal | undefined,
): Promise<RunRecord> {
  const { problem, instance, run, seed, maxEvaluations } = planned;
  const { ideal, nadir } = benchmark;
  const { space, directions, objective } = benchmark.problem();
  const names = Object.keys(directions);
  const found: { evaluation: number; point: number[] }[] = [];
  let evaluation = 0;
  const { evaluations, failures } = await optimizePareto({
    space,
    directions,
    objective(candidate) {
      evaluation++;
      const score = objective(candidate);
      const { values, constraints = [] } = score;
      const point = names.map((name, k) => (values[name] - ideal[k]) / (nadir[k] - ideal[k]));
      if (constraints.every((each) => each <= 0) && point.every((cost) => cost < REFERENCE_COST)) {
        found.push({ evaluation, point });
      }
      return score;
    },
    // The run's own front is thinned, so it is not what is scored; and a small one costs less.
    maxFrontSize: names.length,
    algorithm,
    seed,
    maxEvaluations,
    signal,
  });
  signal?.throwIfAborted();
  const reference = ideal.map(() => REFERENCE_COST);
  const history: RunRecord["history"] = { evaluations: [], values: [] };
  const points: number[][] = [];
  for (const time of measuringTimes(evaluations)) {
    while (found[points.length]?.evaluation <= time) points.push(found[points.length].point);
    const value = hypervolume(points, reference);
    if (value <= (history.values.at(-1) ?? -1)) continue;
    history.evaluations.push(time);
    history.values.push(value);
  }
  return {
    problem,
    instance,
    algorithm: planned.algorithm,
    run,
    seed,
    direction: "maximize",
    value: history.values[history.values.length - 1],
    evaluations,
    failures,
    best: [],
    history,
  };
}
