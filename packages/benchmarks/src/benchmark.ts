import type { Candidate, OptimizeOptions, Score, Space } from "@pdt-opt/core";
import type { Code } from "@pdt-opt/encoding";

/** The name of a built-in suite. */
export type SuiteName = "paper" | "shifted" | "pbo" | "bbob" | "bbob-mixint" | "pareto";

/** What may differ between two runs on one benchmark. */
export interface RunSetting {
  /** Of the benchmark's own noise, if it has any. Default 0. */
  readonly seed?: number;
  /** Of the reals in the suites `paper` and `shifted`. Default "gray", as for any `real`. */
  readonly code?: Code;
}

/** A problem to compare algorithms on. */
export interface Benchmark {
  /** As tables name it, such as "f1". */
  readonly name: string;
  /** Such as "Sphere". */
  readonly title?: string;
  readonly suite?: SuiteName;
  readonly dimension?: number;
  /** Runs on several instances of one name are pooled. */
  readonly instance?: number;
  /** The best raw value, where it is known. */
  readonly optimum?: number;
  /** A run succeeds when it comes this close to the optimum. Default 0. */
  readonly tolerance?: number;
  /** The options of `optimize` for one run. An experiment supplies the algorithm and seed. */
  problem(setting?: RunSetting): Omit<OptimizeOptions<Space>, "objective"> & {
    objective?(candidate: unknown): Score | PromiseLike<Score>;
  };
  /** A value of the objective as it is reported, without the instance's scale and offset. */
  raw?(value: number): number;
}

/** A benchmark of a built-in suite. Its objective is synchronous. */
export interface SuiteBenchmark<S extends Space = Space> extends Benchmark {
  readonly title: string;
  readonly suite: SuiteName;
  readonly dimension: number;
  readonly instance: number;
  problem(setting?: RunSetting): Pick<OptimizeOptions<S>, "space" | "direction" | "target"> & {
    objective(candidate: Candidate<S>): number;
  };
}
