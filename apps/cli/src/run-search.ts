import {
  type Candidate,
  type OptimizeOptions,
  type Progress,
  type Result,
  RunError,
  type Space,
} from "@pdt-opt/core";
import { applyFlags } from "./apply-flags.ts";
import type { Flags } from "./flags.ts";
import { counted, formatCount, formatDuration, formatNumber } from "./format-result.ts";
import { interruptSignal } from "./interrupt.ts";
import { type Identity, openCheckpoint } from "./open-checkpoint.ts";
import { warn } from "./output.ts";
import {
  type AnyResult,
  optimizeProblem,
  type Problem,
  resultOf,
  withListeners,
} from "./problem.ts";
import { progressBar } from "./progress-bar.ts";
import { type Outputs, RunFolder } from "./run-folder.ts";

function describeProgress(
  progress: Progress<unknown>,
  limits: Pick<OptimizeOptions<Space>, "maxEvaluations" | "maxIterations" | "maxSeconds">,
  seconds: number,
): [number | undefined, string] {
  const { evaluations, iterations, failures, value, feasible } = progress;
  const shares = [
    evaluations / (limits.maxEvaluations ?? Number.NaN),
    iterations / (limits.maxIterations ?? Number.NaN),
    seconds / (limits.maxSeconds ?? Number.NaN),
  ].filter(Number.isFinite);
  const parts = [counted(evaluations, "evaluation")];
  if (value !== undefined)
    parts.push(`best ${formatNumber(value)}${feasible ? "" : " (infeasible)"}`);
  if ("frontSize" in progress && feasible)
    parts.push(`${formatCount(Number(progress.frontSize))} on the front`);
  if (failures > 0) parts.push(`${formatCount(failures)} failed`);
  const left = progress.secondsLeft();
  if (left) parts.push(`about ${formatDuration(left)} left`);
  return [shares.length > 0 ? Math.max(...shares) : undefined, parts.join(", ")];
}

/** What a command tells `runSearch` about its problem, for `--checkpoint` and `--out`. */
export interface RunSubject<C> extends Identity, Outputs<C> {}

function warnAbout({ failures, evaluations, firstFailure, feasible }: AnyResult): void {
  if (failures > 0) {
    warn(
      `${formatCount(failures)} of ${formatCount(evaluations)} evaluations failed; the first: ${firstFailure}`,
    );
  }
  if (!feasible) warn("no candidate met the constraints; the one shown violates them least");
}

/**
 * The one way from a command to `optimize`: shared flags, the checkpoint, the output folder, a
 * progress bar, Ctrl-C and warnings.
 */
export async function runProblem(
  problem: Problem,
  flags: Flags,
  subject: RunSubject<unknown> = {},
): Promise<AnyResult> {
  const given = applyFlags(problem, flags);
  const interrupt = interruptSignal();
  const signal = given.signal ? AbortSignal.any([given.signal, interrupt]) : interrupt;
  const options = { onWarning: warn, ...given, signal };
  const folder = flags.out === undefined ? undefined : new RunFolder(flags.out, options, subject);
  const table = folder?.evaluations;
  const { analysis } = subject;
  const file =
    flags.checkpoint === undefined
      ? undefined
      : await openCheckpoint(flags.checkpoint, options, subject, table, analysis);
  const bar = progressBar(flags.quiet);
  const began = performance.now();
  const listening = withListeners(
    { ...options, checkpoint: file ?? options.checkpoint },
    // The run that has taken the checkpoint over may have the same folder.
    table && file && { onProgress: () => file.checkLock() },
    table,
    analysis,
    {
      onProgress: (progress) =>
        bar.update(() => describeProgress(progress, options, (performance.now() - began) / 1000)),
    },
  );
  let result: AnyResult;
  try {
    result = await optimizeProblem(listening).finally(bar.stop);
  } catch (error) {
    const lockLost = Object(Object(error).cause).code === "ERR_PDT_LOCK_LOST";
    if (error instanceof RunError && !lockLost) await folder?.salvage(resultOf(error));
    throw error;
  }
  warnAbout(result);
  await folder?.write(result);
  return result;
}

/** `runProblem` for a command whose problem has one objective. */
export function runSearch<S extends Space>(
  problem: OptimizeOptions<S>,
  flags: Flags,
  subject?: RunSubject<Candidate<S>>,
): Promise<Result<Candidate<S>>>;
export function runSearch(
  problem: Problem,
  flags: Flags,
  subject?: RunSubject<unknown>,
): Promise<AnyResult> {
  return runProblem(problem, flags, subject);
}
