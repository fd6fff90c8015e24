import { createRunLog, type RunAnalysis, type RunLog } from "@pdt-opt/analysis";
import {
  type Evaluation,
  type OptimizeOptions,
  optimize,
  optimizePareto,
  type Space,
} from "@pdt-opt/core";
import { serve } from "../../job/serve.ts";
import type { RunSettings } from "../controls.ts";
import { runOptions, type Standing } from "../run-options.ts";
import { withModule } from "./load-module.ts";

/** A problem module, and how to run it. */
export interface CodeRequest {
  readonly code: string;
  readonly run: RunSettings;
}

/** A run's analysis, which has its result. */
export type CodeAnalysis = RunAnalysis & { readonly result: NonNullable<RunAnalysis["result"]> };

serve<CodeRequest, CodeAnalysis, Standing>(({ code, run }, context) =>
  withModule(code, async (exported) => {
    const problem = Object(exported) as OptimizeOptions<Space>;
    if (!problem.space || !problem.objective) {
      throw new TypeError("The code must end with export default { space, objective }.");
    }
    // Opened once the run has accepted the problem, so that an error in that is the run's.
    let log: RunLog | undefined;
    const opened = (): RunLog => {
      log ??= createRunLog(problem);
      return log;
    };
    function onEvaluation(evaluation: Evaluation<unknown>): void {
      opened().add(evaluation);
      problem.onEvaluation?.(evaluation);
    }
    const options = { ...problem, ...runOptions(run, context, problem), onEvaluation };
    const result = await ("directions" in options
      ? optimizePareto(options as never)
      : optimize(options));
    return { ...opened().analyze(result), result };
  }),
);
