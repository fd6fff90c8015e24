import type { Direction } from "@pdt-opt/core";
import type { Code } from "@pdt-opt/encoding";
import type { Benchmark } from "../benchmark.ts";
import type { ParetoBenchmark } from "../pareto/pareto-benchmark.ts";
import type { Entrant } from "./execute-run.ts";
import type { PlannedRun } from "./planned-run.ts";
import type { RunRecord } from "./run-record.ts";

/**
 * Makes an experiment's runs somewhere else, with `executeRun`. It reports each as it ends, in any
 * order, and resolves when all are reported or soon after `signal` fires.
 */
export type RunExecutor = (
  runs: readonly PlannedRun[],
  batch: { report(index: number, record: RunRecord): void; readonly signal: AbortSignal },
) => Promise<void>;

/** The options of `runExperiment`. */
export interface ExperimentOptions {
  readonly problems: readonly (Benchmark | ParetoBenchmark)[];
  /** Names that `algorithmNamed` knows, or algorithms of your own. */
  readonly algorithms: readonly (string | Entrant)[];
  /** Of each algorithm on each instance. Default 30. */
  readonly runs?: number;
  /** Default 1. A run's own seed comes from this and from which run it is, and nothing else. */
  readonly seed?: number;
  /** Of each run. Default: the problem's own, else its suite's, else 10,000. */
  readonly maxEvaluations?: number;
  /** What PDT, GA and BPSO get in the suites `paper` and `shifted`. Default "binary". */
  readonly code?: Code;
  /** Default: one run after another, in place. */
  readonly executor?: RunExecutor;
  /** Stop, with the runs that have ended, when it fires. */
  readonly signal?: AbortSignal;
  /** Called as each run ends, with the number that the experiment has in all. */
  readonly onRun?: (record: RunRecord, planned: number) => void;
}

/** A problem of an experiment, with all its instances. Its `optimum` is that of the first. */
export interface ExperimentProblem
  extends Pick<Benchmark, "name" | "title" | "suite" | "optimum" | "tolerance"> {
  /** For a problem that states none, its number of genes. */
  readonly dimension: number;
  readonly direction: Direction;
  readonly instances: number[];
  readonly maxEvaluations: number;
}

/** The result of `runExperiment`: plain data. */
export interface Experiment {
  readonly problems: ExperimentProblem[];
  readonly algorithms: string[];
  readonly runs: number;
  readonly seed: number;
  readonly code: Code;
  /** More than `records.length` if it was stopped early. */
  readonly planned: number;
  /** By problem, instance, algorithm and run, whatever the order in which they ended. */
  readonly records: RunRecord[];
}

/** `records[problem][algorithm]`, in the experiment's orders. */
export function groupRecords({ problems, algorithms, records }: Experiment): RunRecord[][][] {
  const rows = new Map(problems.map(({ name }) => [name, algorithms.map((): RunRecord[] => [])]));
  for (const record of records) {
    rows.get(record.problem)?.[algorithms.indexOf(record.algorithm)]?.push(record);
  }
  return [...rows.values()];
}
