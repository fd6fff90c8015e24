import { algorithmNamed } from "@pdt-opt/baselines";
import type { Algorithm, Progress } from "@pdt-opt/core";
import type { JobContext } from "../job/serve.ts";
import type { RunSettings } from "./controls.ts";

/** Where a run stands, for the page. */
export interface Standing {
  readonly evaluations: number;
  readonly value: number | undefined;
  readonly budget: number | undefined;
}

interface RunOptions {
  readonly algorithm?: Algorithm;
  readonly maxEvaluations?: number;
  readonly seed?: number;
  readonly signal?: AbortSignal;
  onProgress?(progress: Progress<unknown>): void;
}

/** The options that go over a problem's `own`, as the command's flags do. */
export function runOptions(
  { algorithm, budget, seed }: RunSettings,
  { signal, report }: JobContext<Standing>,
  own: RunOptions = {},
): RunOptions {
  const maxEvaluations = budget ?? own.maxEvaluations;
  const keepsOwn = algorithm === "" || algorithm === own.algorithm?.name;
  return {
    algorithm: keepsOwn ? own.algorithm : algorithmNamed(algorithm, { horizon: maxEvaluations }),
    maxEvaluations,
    seed,
    signal,
    onProgress(progress) {
      report({ evaluations: progress.evaluations, value: progress.value, budget: maxEvaluations });
    },
  };
}
