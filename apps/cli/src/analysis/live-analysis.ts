import { createRunLog, type RunAnalysis, type RunLog } from "@pdt-opt/analysis";
import type { Evaluation, SavedRun } from "@pdt-opt/core";
import { type AnyResult, type Problem, searchProblem } from "../problem.ts";
import { logKnown, logSaved } from "./log-saved.ts";

/** After a shorter run, a thorough model would be a noticeable part of the wait. */
const LONG_RUN_MILLISECONDS = 20_000;

/** Follows a run, and analyses it once it has ended. */
export class LiveAnalysis {
  readonly #problem: Problem;
  readonly #thorough: boolean;
  readonly #began = performance.now();
  #opened: RunLog | undefined;
  #analysis: RunAnalysis | undefined;

  /** Unless it is `thorough`, a short run gets a quick model. */
  constructor(problem: Problem, thorough: boolean) {
    this.#problem = problem;
    this.#thorough = thorough;
  }

  /** Not opened before the run has accepted its options, so that their errors are the run's. */
  get #log(): RunLog {
    if (this.#opened) return this.#opened;
    this.#opened = createRunLog(this.#problem);
    const { space, direction, directions, known, constraints, allowed } = this.#problem;
    if (known?.length) {
      // A search checks them against the space and the constraints, as the run has done.
      const own = directions ? { directions } : { direction };
      const search = searchProblem({ space, ...own, known, constraints, allowed, onWarning() {} });
      logKnown(this.#opened.add, search.snapshot().found);
    }
    return this.#opened;
  }

  resume(saved: SavedRun): void {
    logSaved(this.#log.add, saved, true);
  }

  add(evaluation: Evaluation<unknown>): void {
    this.#log.add(evaluation);
  }

  of(result: AnyResult): RunAnalysis {
    const quick = !this.#thorough && performance.now() - this.#began < LONG_RUN_MILLISECONDS;
    this.#analysis ??= this.#log.analyze(result, { quick });
    return this.#analysis;
  }
}
