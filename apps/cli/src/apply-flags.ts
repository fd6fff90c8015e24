import { algorithmNamed } from "@pdt-opt/baselines";
import { DEFAULT_MAX_EVALUATIONS } from "@pdt-opt/core";
import type { Flags } from "./flags.ts";
import type { Problem } from "./problem.ts";

/** `problem` with what the flags override. A run that could stop only by Ctrl-C gets a budget. */
export function applyFlags(problem: Problem, flags: Flags): Problem {
  const directions = flags.directions ?? problem.directions;
  const misfit = Object.entries({
    "--maximize": flags.maximize,
    "--stop-at": flags.stopAt,
  }).find(([, given]) => given !== undefined);
  if (directions && misfit) throw new RangeError(`${misfit[0]} cannot apply to several objectives`);
  const options = {
    ...problem,
    algorithm:
      flags.algorithm === undefined
        ? problem.algorithm
        : algorithmNamed(flags.algorithm, {
            horizon: flags.maxEvaluations ?? problem.maxEvaluations,
          }),
    direction: flags.maximize ? "maximize" : problem.direction,
    directions,
    seed: flags.seed ?? problem.seed,
    maxEvaluations: flags.maxEvaluations ?? problem.maxEvaluations,
    maxSeconds: flags.maxSeconds ?? problem.maxSeconds,
    target: flags.stopAt ?? problem.target,
    noisy: flags.noisy ?? problem.noisy,
    expensive: flags.expensive ?? problem.expensive,
    batchSize: flags.batchSize ?? problem.batchSize,
  } as const;
  const { maxEvaluations, maxIterations, maxSeconds, target, patience, signal } = options;
  const stop = maxEvaluations ?? maxIterations ?? maxSeconds ?? target ?? patience ?? signal;
  return stop === undefined ? { ...options, maxEvaluations: DEFAULT_MAX_EVALUATIONS } : options;
}
