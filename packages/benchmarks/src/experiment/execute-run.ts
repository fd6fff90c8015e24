import { algorithmNamed, type Scheduled } from "@pdt-opt/baselines";
import { type Algorithm, optimize, optimizeSync } from "@pdt-opt/core";
import type { Benchmark } from "../benchmark.ts";
import { isPareto, type ParetoBenchmark } from "../pareto/pareto-benchmark.ts";
import { benchmark } from "../suites.ts";
import { runPareto } from "./pareto-run.ts";
import { checkPlannedRun, type PlannedRun } from "./planned-run.ts";
import { type RunRecord, recordRun } from "./run-record.ts";

/** An algorithm of the user's own, under the name that tables give it. */
export interface Entrant {
  readonly name: string;
  /** A function is told the budget of each run. */
  readonly algorithm: Algorithm | ((schedule: Required<Scheduled>) => Algorithm);
}

/** What a planned run may name besides the built-in suites and algorithms. */
export interface ExecuteOptions {
  readonly problems?: readonly (Benchmark | ParetoBenchmark)[];
  readonly algorithms?: readonly Entrant[];
  /** Rejects the run with the signal's reason. */
  readonly signal?: AbortSignal;
}

const PAPERS_ALGORITHMS = ["pdt", "ga", "bpso"];

function findProblem(
  planned: PlannedRun,
  own: ExecuteOptions["problems"] = [],
): Benchmark | ParetoBenchmark {
  const { suite, problem, dimension, instance } = planned;
  const found = own.find((each) => each.name === problem && each.instance === instance);
  if (found) return found;
  if (suite === undefined) throw new RangeError(`unknown problem ${JSON.stringify(problem)}`);
  return benchmark(suite, problem, { dimension, instance });
}

export function findAlgorithm(
  planned: Pick<PlannedRun, "algorithm" | "maxEvaluations">,
  own: readonly Entrant[] = [],
): Algorithm {
  const schedule = { horizon: planned.maxEvaluations };
  const found = own.find(({ name }) => name === planned.algorithm)?.algorithm;
  if (found === undefined) return algorithmNamed(planned.algorithm, schedule);
  return typeof found === "function" ? found(schedule) : found;
}

async function runSingle(
  planned: PlannedRun,
  problem: Benchmark,
  algorithm: Algorithm,
  signal: AbortSignal | undefined,
): Promise<RunRecord> {
  const { seed, maxEvaluations } = planned;
  const code = PAPERS_ALGORITHMS.includes(algorithm.name) ? planned.code : undefined;
  // Runs are independent, so none may go on from a saved one.
  const { checkpoint: _, resume: __, ...given } = problem.problem({ seed, code });
  const run = { ...given, algorithm, seed, maxEvaluations, signal };
  // The blocking form is the quicker: it never reads the clock.
  const result =
    problem.suite && !signal
      ? optimizeSync(run as Parameters<typeof optimizeSync>[0])
      : await optimize(run);
  return recordRun(planned, problem, given.direction ?? "minimize", result);
}

/**
 * Checks `planned` and makes that run. With no `options` it can reach only the built-in suites and
 * algorithms, so it may be given data from elsewhere. The record depends on `planned` alone.
 */
export async function executeRun(
  planned: PlannedRun,
  options: ExecuteOptions = {},
): Promise<RunRecord> {
  checkPlannedRun(planned);
  const { signal } = options;
  const problem = findProblem(planned, options.problems);
  const algorithm = findAlgorithm(planned, options.algorithms);
  try {
    const record = isPareto(problem)
      ? await runPareto(planned, problem, algorithm, signal)
      : await runSingle(planned, problem, algorithm, signal);
    signal?.throwIfAborted();
    return record;
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof Error) {
      error.message = `${planned.algorithm} on ${planned.problem}: ${error.message}`;
    }
    throw error;
  }
}
