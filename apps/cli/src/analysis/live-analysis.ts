import { createRunLog, type RunAnalysis, type RunLog } from "@pdt-opt/analysis";
import type { Evaluation, RunListener } from "@pdt-opt/core";
import { readEvaluations } from "@pdt-opt/history";
import { type AnyResult, type Problem, searchProblem } from "../problem.ts";

/** After a shorter run, a thorough model would be a noticeable part of the wait. */
const LONG_RUN_MILLISECONDS = 20_000;

/** A search checks them against the space and the constraints, as the run has done. */
function knownResults(problem: Problem): Iterable<Evaluation<unknown>> {
  const { space, direction, directions, known, constraints, allowed, instances } = problem;
  if (!known?.length) return [];
  const own = directions ? { directions } : { direction };
  const search = searchProblem({
    space,
    ...own,
    known,
    constraints,
    allowed,
    instances,
    onWarning() {},
  });
  return readEvaluations({ snapshot: search.snapshot() }, problem);
}

/** Follows a run, and analyses it once it has ended. */
export class LiveAnalysis implements RunListener<unknown> {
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
    return this.#opened ?? this.begin(knownResults(this.#problem));
  }

  /** Takes what the run holds already, and will not announce. */
  begin(earlier: Iterable<Evaluation<unknown>>): RunLog {
    this.#opened = createRunLog({ ...this.#problem, noisy: this.#problem.noisy ?? false });
    for (const evaluation of earlier) this.#opened.add(evaluation);
    return this.#opened;
  }

  onEvaluation(evaluation: Evaluation<unknown>): void {
    this.#log.add(evaluation);
  }

  of(result: AnyResult): RunAnalysis {
    const quick = !this.#thorough && performance.now() - this.#began < LONG_RUN_MILLISECONDS;
    this.#analysis ??= this.#log.analyze(result, { quick });
    return this.#analysis;
  }
}
