import {
  checkOptions,
  type Evaluation,
  optionRules,
  parseSpace,
  type RankedResult,
} from "@pdt-opt/core";
import { featuresOf } from "./features.ts";
import { QUICK, THOROUGH } from "./model/effort.ts";
import type { LoggedProblem } from "./objectives.ts";
import { Records } from "./records.ts";
import { analyzeRecords, type RunAnalysis } from "./run-analysis.ts";

/** Gathers the evaluations of a run, in memory that does not grow with their number. */
export interface RunLog {
  /** Takes one evaluation; pass it as `onEvaluation`. An earlier result has the number 0. */
  readonly add: (evaluation: Evaluation<unknown>) => void;
  /** What those so far show. Give it the run's `result` if you have one. `quick` fits a smaller model. */
  analyze(result?: RankedResult, options?: { readonly quick?: boolean }): RunAnalysis;
}

/** A log for a run of `problem`. The same evaluations in the same order give the same analysis. */
export function createRunLog(problem: LoggedProblem): RunLog {
  const { space, direction, directions, maxFrontSize, noisy } = Object(problem) as LoggedProblem;
  if (space === undefined) throw new TypeError("createRunLog: expected { space, direction }");
  const [words, isDirection] = optionRules.oneOf("minimize", "maximize");
  if (![direction ?? "minimize", ...Object.values(directions ?? {})].every(isDirection)) {
    throw new RangeError(`createRunLog: a direction must be ${words}`);
  }
  const own = { space: parseSpace(space), direction, directions, maxFrontSize, noisy };
  const features = featuresOf(own.space);
  const records = new Records(own, features.length);
  return {
    add: (evaluation) => records.add(evaluation),
    analyze(result, options = {}) {
      checkOptions("analyze", options, { quick: optionRules.boolean });
      return analyzeRecords(own, features, records, result, options.quick ? QUICK : THOROUGH);
    },
  };
}
