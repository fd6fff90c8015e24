import type { Genome } from "@pdt-opt/encoding";
import type { SavedRun } from "./checkpoint.ts";
import type { ParetoResult } from "./pareto/types.ts";
import type { Result } from "./result.ts";
import { createConfig, type RunOptions } from "./run/config.ts";
import { addKnown } from "./run/known.ts";
import { messageOf } from "./run/outcome.ts";
import { checkHasResult, readResult } from "./run/read-result.ts";
import { Run } from "./run/run.ts";
import { scoreIfDisallowed } from "./run/screening.ts";
import { startFresh } from "./run/start.ts";
import { Statistics } from "./run/statistics.ts";
import { readEvaluation } from "./run/views.ts";
import { RunError } from "./run-error.ts";
import { restore } from "./snapshot/restore.ts";
import { restoreRanking, storeRanking } from "./snapshot/stored-ranking.ts";

function createRun(options: RunOptions, saved: SavedRun | undefined): Run {
  const config = createConfig(options, saved?.snapshot);
  const data = saved ? restore(config, saved) : startFresh(config);
  if (options.allowed && !options.repair) {
    Object.assign(config.context, {
      scoreIfDisallowed: (genome: Genome) =>
        scoreIfDisallowed(config, data.state, { genome, offGrid: undefined }),
    });
  }
  addKnown(config, data);
  return new Run(config, data);
}

/** A run that goes on from its checkpoint or snapshot. The caller ends with `closeRun`. */
export function openRun(options: RunOptions): Run {
  const { checkpoint, resume } = options;
  const saved = checkpoint?.load() ?? (resume && { snapshot: resume });
  try {
    return createRun(options, saved);
  } catch (error) {
    checkpoint?.close();
    throw error;
  }
}

/** Counts what finished out of turn. On a copy, so that a resume can still record it in order. */
function withUnrecorded(run: Run): Statistics {
  const { config, ranking, counts, stopReason, firstCause } = run.statistics;
  const copy = restoreRanking(config, storeRanking(ranking));
  const statistics = Object.assign(new Statistics(config, copy, { ...counts }), { firstCause });
  for (const trial of run.queue.list("finished")) {
    statistics.count(trial);
    run.events.recorded(readEvaluation(config, trial));
  }
  return Object.assign(statistics, { stopReason });
}

/** What a run that has ended found. Throws if that is no result. */
export function finalStatistics(run: Run): Statistics {
  const { stopReason } = run.statistics;
  const interrupted = stopReason === "signal" || stopReason === "maxSeconds";
  const statistics = interrupted ? withUnrecorded(run) : run.statistics;
  checkHasResult(statistics);
  return statistics;
}

/** `cause` as the error that ends the run, carrying what had been found. */
export function runError(run: Run, cause: unknown): RunError {
  const error = cause instanceof RunError ? cause : new RunError(messageOf(cause), { cause });
  const { config, statistics } = run;
  if (statistics.ranking.history.length === 0) return error;
  if (config.objectives) error.paretoResult = readResult<ParetoResult<unknown, string>>(statistics);
  else error.result = readResult<Result<unknown>>(statistics);
  return error;
}

/** Closes the checkpoint. If it cannot be written, the error still carries the result. */
export function closeRun(run: Run): void {
  try {
    run.config.options.checkpoint?.close();
  } catch (error) {
    throw runError(run, error);
  }
}
