import type { ParetoResult } from "../pareto/types.ts";
import type { Result, StopReason } from "../result.ts";
import { RunError } from "../run-error.ts";
import { memberOf, readFront } from "./front.ts";
import type { Objectives } from "./objectives.ts";
import type { Statistics } from "./statistics.ts";
import { candidateOf } from "./trial.ts";

type Counts = Omit<
  Result<unknown>,
  "best" | "value" | "feasible" | "violation" | "metrics" | "history"
>;

function whyNoneWasScored(stopReason: StopReason | undefined): string {
  if (stopReason === "exhausted") return "no new candidate was left to try";
  return stopReason ? `the run was stopped by ${stopReason}` : "asked for a result";
}

/** Throws when there is no candidate to report, or the run gave up on its objective. */
export function checkHasResult(statistics: Statistics): void {
  const { config, totals, stopReason, gaveUp, firstCause } = statistics;
  const { evaluations, firstFailure, history } = totals;
  if (history.length > 0 && !gaveUp) return;
  if (evaluations === 0) {
    throw new RunError(`${whyNoneWasScored(stopReason)} before any candidate was scored`, {
      cause: config.options.signal?.reason,
    });
  }
  const which = evaluations === 1 ? "the only evaluation" : `all ${evaluations} evaluations`;
  throw new RunError(`${which} failed; the first cause: ${firstFailure}`, {
    cause: firstCause ?? firstFailure,
  });
}

/** The fields that every result has, in the order in which they are printed. */
function readCounts({ config, totals, stopReason }: Statistics): Counts {
  const { evaluations, failures, firstFailure, iterations } = totals;
  return {
    evaluations,
    failures,
    ...(firstFailure !== undefined && { firstFailure }),
    iterations,
    seed: config.seed,
    ...(stopReason && { stopReason }),
  };
}

/** The result of a run that has a candidate to report. */
export function readResult(statistics: Statistics): Result<unknown> {
  const { best, history } = statistics.totals;
  return {
    best: candidateOf(statistics.config.codec, best),
    value: best.value,
    feasible: best.violation === 0,
    violation: best.violation,
    ...(best.metrics && { metrics: { ...best.metrics } }),
    ...readCounts(statistics),
    history: history.map((step) => ({ ...step })),
  };
}

/** The same for a run of several objectives. */
export function readParetoResult(statistics: Statistics): ParetoResult<unknown, string> {
  const { config, totals } = statistics;
  const objectives = config.objectives as Objectives;
  const front = readFront(config, objectives, totals.front);
  return {
    front,
    directions: objectives.directions,
    ...(front.length === 0 && { nearest: memberOf(config, objectives, totals.best) }),
    feasible: totals.best.violation === 0,
    violation: totals.best.violation,
    ...readCounts(statistics),
  };
}
