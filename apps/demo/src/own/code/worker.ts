import { createRunLog, type RunAnalysis, type RunLog } from "@pdt-opt/analysis";
import {
  type OptimizeOptions,
  optimize,
  optimizePareto,
  type RunListener,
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
      log ??= createRunLog({ ...problem, noisy: problem.noisy ?? false });
      return log;
    };
    const { onProgress, ...settings } = runOptions(run, context, problem);
    const page: RunListener<unknown> = { onProgress, onEvaluation: (each) => opened().add(each) };
    const options = { ...problem, ...settings, listeners: [page, ...(problem.listeners ?? [])] };
    const result = await ("directions" in options
      ? optimizePareto(options as never)
      : optimize(options));
    return { ...opened().analyze(result), result };
  }),
);
