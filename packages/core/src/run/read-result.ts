import { type RankedResult, rankedResult } from "../evaluation/ranked-result.ts";
import type { StopReason } from "../result.ts";
import { RunError } from "../run-error.ts";
import type { Statistics } from "./statistics.ts";
import { copyCandidate } from "./trial.ts";

function whyNoneWasScored(stopReason: StopReason | undefined): string {
  if (stopReason === "exhausted") return "no new candidate was left to try";
  return stopReason ? `the run was stopped by ${stopReason}` : "asked for a result";
}

/** Throws when there is no candidate to report, or the run gave up on its objective. */
export function checkHasResult(statistics: Statistics): void {
  const { config, ranking, stopReason, gaveUp, firstCause } = statistics;
  const { evaluations, failures, firstFailure, history } = ranking;
  if (history.length > 0 && !gaveUp) return;
  if (evaluations === 0) {
    throw new RunError(`${whyNoneWasScored(stopReason)} before any candidate was scored`, {
      cause: config.options.signal?.reason,
    });
  }
  const which = evaluations === 1 ? "the only evaluation" : `all ${evaluations} evaluations`;
  const pruned = evaluations - failures;
  const none = `no evaluation finished: ${pruned} pruned`;
  if (failures === 0) throw new RunError(none);
  const what = pruned > 0 ? `${none}, and ${failures}` : which;
  throw new RunError(`${what} failed; the first cause: ${firstFailure}`, {
    cause: firstCause ?? firstFailure,
  });
}

/** The result of a run that has a candidate to report: for one objective, or for several. */
export function readResult<R extends RankedResult>(statistics: Statistics): R {
  const { config, ranking, counts, stopReason } = statistics;
  const facts = { iterations: counts.iterations, seed: config.seed };
  const copy = (candidate: unknown): unknown => copyCandidate(config.codec, candidate);
  return rankedResult(ranking, stopReason ? { ...facts, stopReason } : facts, copy) as R;
}
