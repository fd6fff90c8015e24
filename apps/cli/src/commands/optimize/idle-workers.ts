import type { EvaluatorSession, RunListener } from "@pdt-opt/core";
import { warn } from "../../output.ts";
import { type Problem, withListeners } from "../../problem.ts";

/** Workers that are busy for less of the time than this draw a warning. */
const LEAST_BUSY_SHARE = 0.75;

/** Under these, waiting is mostly the cost of handing out work, or the run is too short to tell. */
const REPORT_AT_END = { meanSeconds: 0.005, runSeconds: 1, evaluationsEach: 2 };

/** A long run says it after this much, while there is still time to restart. */
const REPORT_EARLY = { runSeconds: 120, evaluationsEach: 3 };

/**
 * `problem` with a watch on how long its workers wait for the slowest of a batch. `report` says so
 * if that was long, and it has not been reported yet.
 */
export function watchIdleWorkers(problem: Problem): {
  problem: Problem;
  report(): void;
} {
  const { evaluator, concurrency = 1 } = problem;
  if (problem.keepBusy || (!evaluator && concurrency === 1)) return { problem, report() {} };
  let session: EvaluatorSession | undefined;
  let since = performance.now();
  let [evaluations, iterations, workers] = [0, 0, 1];
  const seconds = { run: 0, available: 0, busy: 0 };
  let reported = false;

  function reportAfter(least: typeof REPORT_EARLY): void {
    const share = seconds.busy / seconds.available;
    const enough =
      seconds.run >= least.runSeconds && evaluations >= least.evaluationsEach * workers;
    if (reported || workers === 1 || !enough || share >= LEAST_BUSY_SHARE) return;
    if (seconds.busy < REPORT_AT_END.meanSeconds * evaluations) return;
    reported = true;
    warn(
      `the ${workers} workers were idle ${Math.round(100 * (1 - share))}% of the time, waiting for the slowest of each batch; with auto, --keep-busy gives each a new candidate at once`,
    );
  }

  const watched: Problem = {
    ...problem,
    evaluator: evaluator && {
      async open(run) {
        session = await evaluator.open(run);
        since = performance.now();
        return session;
      },
    },
  };
  const listener: RunListener<unknown> = {
    onEvaluation(evaluation) {
      const now = performance.now();
      workers = session ? (session.capacity?.() ?? 1) : concurrency;
      evaluations++;
      seconds.run += (now - since) / 1000;
      seconds.available += (workers * (now - since)) / 1000;
      seconds.busy += evaluation.seconds ?? 0;
      since = now;
    },
    onProgress(progress) {
      // Only at the end of a batch has all the work so far been counted.
      if (progress.iterations > iterations) reportAfter(REPORT_EARLY);
      iterations = progress.iterations;
    },
  };
  return { problem: withListeners(watched, listener), report: () => reportAfter(REPORT_AT_END) };
}
