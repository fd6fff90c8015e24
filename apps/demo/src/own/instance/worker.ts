import { optimize, type Result } from "@pdt-opt/core";
import { type FormatName, loadInstances, problemOf, type Solution } from "@pdt-opt/problems";
import { readFile } from "../../job/read-file.ts";
import { serve } from "../../job/serve.ts";
import type { RunSettings } from "../controls.ts";
import { runOptions, type Standing } from "../run-options.ts";

/** An instance in a file. Without `run`, the file is only read. */
export interface InstanceRequest {
  readonly file: File;
  readonly options: NonNullable<Parameters<typeof loadInstances>[1]>;
  /** From 1. */
  readonly instance: number;
  readonly run?: RunSettings;
}

/** What a file holds. */
export interface Contents {
  readonly format: FormatName;
  readonly instances: number;
  readonly variables: number;
  readonly warnings?: string[];
}

/** A solved instance. `solution.chosen` counts from 1, as `pdt solve` does. */
export interface Solved extends Contents, Result<Uint8Array> {
  readonly bound: number;
  readonly solution: Solution & { readonly labels?: string[] };
}

serve<InstanceRequest, Contents | Solved, Standing>(async (request, context) => {
  const { format, instances, warnings } = await loadInstances(
    await readFile(request.file),
    request.options,
  );
  if (request.instance > instances.length) {
    throw new RangeError(`there is no instance ${request.instance}: it holds ${instances.length}`);
  }
  const instance = instances[request.instance - 1];
  const problem = problemOf(instance);
  const variables = instance.kind === "maxsat" ? instance.data.variables : problem.space.length;
  const contents = { format, instances: instances.length, variables, warnings };
  if (!request.run) return contents;
  const own = { algorithm: problem.algorithm, maxEvaluations: problem.budget };
  const { bound } = problem;
  const result = await optimize({
    ...problem,
    ...runOptions(request.run, context, own),
    target: bound,
  });
  const solution = problem.solution(result.best);
  const chosen = solution.chosen.map((index) => index + 1);
  const { labels: names } = instance;
  const labels = names && solution.chosen.map((index) => names[index]);
  return { ...result, ...contents, bound, solution: { ...solution, chosen, labels } };
});
