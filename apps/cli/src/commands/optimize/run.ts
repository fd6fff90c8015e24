import { type Evaluator, RunError, type RunListener } from "@pdt-opt/core";
import { LiveAnalysis } from "../../analysis/live-analysis.ts";
import { printAnalysis } from "../../analysis/print-analysis.ts";
import { applyFlags } from "../../apply-flags.ts";
import { formatAnyResult } from "../../format-front.ts";
import { formatCount } from "../../format-result.ts";
import { withEarlierResults } from "../../from-flag.ts";
import { withInstances } from "../../instances-flag.ts";
import { notify, print, toJson, warn } from "../../output.ts";
import { type AnyResult, resultOf, withListeners } from "../../problem.ts";
import { runProblem } from "../../run-search.ts";
import type { OptimizeFlags } from "./flags.ts";
import { watchIdleWorkers } from "./idle-workers.ts";
import { type Objective, readObjective } from "./objective.ts";

const AUTO_BATCH = 8;
const FAILURES_SHOWN = 3;

/** Undefined when a module's objective is to be called on this thread. */
async function chooseEvaluator(
  objective: Objective,
  flags: OptimizeFlags,
): Promise<Evaluator | undefined> {
  const { redis, workers, concurrency } = flags;
  const local = (["workers", "timeout", "retries", "persistent"] as const).filter(
    (name) => flags[name] !== undefined,
  );
  if (redis !== undefined) {
    for (const name of local) warn(`--${name} does nothing with --redis; give it to pdt worker`);
    if (concurrency) warn("--concurrency does nothing with --redis; give pdt worker --workers");
    const { redisEvaluator } = await import("@pdt-opt/redis");
    return redisEvaluator(redis, { problem: objective.problem, onNotice: notify });
  }
  if (flags.problem !== undefined) throw new RangeError("--problem is a name for use with --redis");
  if (workers !== undefined && concurrency !== undefined) {
    throw new RangeError(
      "give --workers or --concurrency, not both: each says how many run at once",
    );
  }
  if (objective.path !== undefined && local.length === 0) return undefined;
  return objective.evaluator(workers ?? concurrency ?? objective.options.concurrency);
}

function hintAtBatchSize({ options }: Objective, flags: OptimizeFlags): void {
  const workers = flags.workers ?? flags.concurrency ?? options.concurrency ?? 1;
  const keepBusy = flags.keepBusy ?? options.keepBusy;
  const isAuto = (flags.algorithm ?? options.algorithm?.name ?? "auto") === "auto";
  const batch =
    flags.batchSize ?? options.batchSize ?? (isAuto && !keepBusy ? AUTO_BATCH : workers);
  if (workers > batch && flags.redis === undefined) {
    const remedy = keepBusy ? "" : ", or --keep-busy in its place";
    warn(
      `only ${batch} candidates are evaluated at once; add --batch-size ${workers} to keep all ${workers} busy${remedy}`,
    );
  }
}

/** Hours may pass before a run's summary, so the first few kinds of failure are shown as they come. */
function showFailures(): RunListener<unknown> {
  const shown = new Set<string>();
  return {
    onEvaluation({ number, error }) {
      if (error === undefined || shown.size === FAILURES_SHOWN || shown.has(error)) return;
      shown.add(error);
      warn(`evaluation ${formatCount(number)} failed: ${error}`);
    },
  };
}

export async function run(words: readonly string[], flags: OptimizeFlags): Promise<void> {
  if (flags.trustCheckpoint && flags.checkpoint === undefined) {
    warn("--trust-checkpoint does nothing without --checkpoint");
  }
  const objective = await readObjective(words, flags);
  const { title, path, options, revision } = objective;
  const evaluator = await chooseEvaluator(objective, flags);
  hintAtBatchSize(objective, flags);
  const given = await withInstances(applyFlags(options, flags), flags);
  const { problem, report } = watchIdleWorkers({
    ...(await withEarlierResults(given, flags)),
    concurrency: flags.concurrency ?? options.concurrency,
    keepBusy: flags.keepBusy ?? options.keepBusy,
    ...(evaluator && { evaluator }),
  });
  const format = (result: AnyResult): string =>
    flags.json ? toJson(result) : formatAnyResult(result);
  const reported = flags.out !== undefined;
  const analysis = reported || !flags.json ? new LiveAnalysis(problem, reported) : undefined;
  try {
    const subject = { title, revision, trusted: flags.trustCheckpoint, analysis };
    const failures = evaluator && !flags.quiet ? showFailures() : undefined;
    const result = await runProblem(withListeners(problem, failures), flags, subject);
    report();
    print(format(result));
    if (analysis && !flags.json) printAnalysis(analysis.of(result));
  } catch (error) {
    const found = error instanceof RunError && resultOf(error);
    if (found) print(format(found));
    if (error instanceof Error && path !== undefined) error.message = `${path}: ${error.message}`;
    throw error;
  }
}
