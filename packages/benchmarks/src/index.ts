export type { BbobBenchmark } from "./bbob/bbob-benchmark.ts";
export type { Benchmark, RunSetting, SuiteBenchmark, SuiteName } from "./benchmark.ts";
export { type Entrant, type ExecuteOptions, executeRun } from "./experiment/execute-run.ts";
export {
  type Experiment,
  type ExperimentOptions,
  type ExperimentProblem,
  groupRecords,
  type RunExecutor,
} from "./experiment/experiment.ts";
export type { PlannedRun } from "./experiment/planned-run.ts";
export { runExperiment } from "./experiment/run-experiment.ts";
export type { RunRecord } from "./experiment/run-record.ts";
export { paperFunctions } from "./paper/functions.ts";
export type { GridBenchmark } from "./paper/grid-benchmark.ts";
export type { PaperFunction } from "./paper/paper-function.ts";
export { type ParetoBenchmark, paretoBenchmarks } from "./pareto/pareto-benchmark.ts";
export type { PboBenchmark } from "./pbo/pbo-benchmark.ts";
export { compareWithPaper, type Reproduction } from "./reproduction/compare-with-paper.ts";
export { paperProtocol } from "./reproduction/protocol.ts";
export type { SuiteDescription, SuiteOptions } from "./suite-description.ts";
export { benchmark, describeSuite } from "./suites.ts";
export { type ConvergenceCurve, convergenceCurve } from "./summary/convergence.ts";
export { type Ecdf, ecdf } from "./summary/ecdf.ts";
export { type Measurement, type Summary, summarize } from "./summary/summarize.ts";
