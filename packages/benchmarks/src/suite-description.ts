/** Which form of a suite's problem to take. */
export interface SuiteOptions {
  /** Default 5 variables, or 100 bits in `pbo`. In `pareto` each problem has its own. */
  readonly dimension?: number;
  /** Default 1. `paper` and `pareto` have one instance, `pbo` has 100 and the BBOB suites 100,000. */
  readonly instance?: number;
}

/** A suite at one dimension. */
export interface SuiteDescription {
  /** In `pareto`, the largest. */
  readonly dimension: number;
  /** Its usual budget for a run. */
  readonly maxEvaluations: number;
  /** Those that exist at this dimension: "f1", "f2", …, or in `pareto` "zdt1", "zdt2", … */
  readonly problems: string[];
  /** For each of the others, why it does not. */
  readonly leftOut: string[];
}
