import type { Candidate, Space } from "@pdt-opt/encoding";
import type { Model } from "./algorithm.ts";
import { checkOptions, describe } from "./check-options.ts";
import type { Snapshot } from "./checkpoint.ts";
import type { Outcome } from "./evaluator.ts";
import { closeRun, openRun } from "./open-run.ts";
import { SEARCH_RULES } from "./option-rules.ts";
import type { SearchOptions } from "./options.ts";
import type { Result } from "./result.ts";
import { checkOutcome } from "./run/outcome.ts";
import { checkHasResult, readResult } from "./run/read-result.ts";
import type { Statistics } from "./run/statistics.ts";
import { ToldResults } from "./run/told-results.ts";
import { candidateOf, instanceOf, type Trial, UNTIMED } from "./run/trial.ts";
import { readModel } from "./run/views.ts";
import { subscribeCheckpoint } from "./snapshot/subscribe-checkpoint.ts";
import { takeSnapshot } from "./snapshot/take-snapshot.ts";

/** A candidate that waits for its result, and the number to tell it by. */
export interface PendingCandidate<C> {
  readonly number: number;
  readonly candidate: C;
  /** In a search over instances, the one to run it on. */
  readonly instance?: unknown;
}

/** A run turned inside out, for callers who evaluate candidates themselves. */
export interface Search<C, O = Outcome, R = Result<C>> {
  /**
   * The candidates to score next: the same ones until `tell`, and none once the run has ended.
   * `pending` lists them in the same order, with their instances.
   */
  ask(): C[];
  /** One outcome for each candidate of the last `ask`, in its order. */
  tell(outcomes: ArrayLike<O>): void;
  /**
   * One more candidate, however many are pending. Undefined once the run has ended, or while it can
   * propose nothing until more is told: the budget is all handed out, or a generation is.
   */
  askOne(): PendingCandidate<C> | undefined;
  /**
   * The outcome of a pending candidate, in any order. The same outcome again changes nothing. An
   * unknown number, or another outcome for one that has been told, is refused with a RangeError.
   */
  tellOne(number: number, outcome: O): void;
  /** The candidates that have been asked for and not told, oldest first. */
  pending(): PendingCandidate<C>[];
  /** The result so far. Throws a `RunError` while no evaluation has succeeded. */
  result(): R;
  /** The algorithm's probability model, if it has one yet. */
  model(): Model<C> | undefined;
  /** The run as JSON data. Pass it as `resume`, with the same options, to go on exactly. */
  snapshot(): Snapshot;
  /** With a `checkpoint`, writes what is pending to it and gives it back. Results are written at once. */
  close(): void;
}

/** Starts the same run as `optimize` would, and leaves the evaluating to the caller. */
export function createSearch<const S extends Space>(
  options: SearchOptions<S>,
): Search<Candidate<S>>;
export function createSearch(options: SearchOptions<Space>): Search<unknown> {
  checkOptions("createSearch", options, SEARCH_RULES);
  return searchOf(options, readResult<Result<unknown>>);
}

/** Makes a search from options that have been checked. */
export function searchOf<R>(
  options: SearchOptions<Space>,
  read: (statistics: Statistics) => R,
): Search<unknown, unknown, R> {
  const { batchSize = Number.POSITIVE_INFINITY } = options;
  const run = openRun(options);
  const { config, data, queue, statistics } = run;
  subscribeCheckpoint(run);
  let asked = new Set<Trial>();
  const pending = new Map(queue.list("pending").map((trial) => [trial.number, trial]));
  let closed = false;

  function begin(method: string, lockStep: boolean): void {
    if (closed) throw new RangeError(`${method}: the search has been closed`);
    if (!lockStep) data.told ??= new ToldResults();
    run.setLockStep(lockStep);
  }

  function take(count: number): Trial[] {
    const trials: Trial[] = [];
    while (trials.length < count) {
      if (trials.length === 0) run.checkClock(performance.now());
      const trial = run.next();
      if (trial === undefined) break;
      if (trial.stage !== "pending") continue;
      trials.push(trial);
      pending.set(trial.number, trial);
    }
    if (run.events.wantsStarts) for (const trial of trials) run.events.start(trial);
    return trials;
  }

  function finish(trial: Trial, outcome: unknown): void {
    asked.delete(trial);
    pending.delete(trial.number);
    run.finish(trial, outcome, UNTIMED);
  }

  function readPending(trial: Trial): PendingCandidate<unknown> {
    const own = { number: trial.number, candidate: candidateOf(config.codec, trial) };
    return config.instances ? { ...own, instance: instanceOf(config, trial) } : own;
  }

  return {
    ask() {
      begin("ask", true);
      if (asked.size === 0) {
        queue.rewind();
        asked = new Set(take(batchSize));
      }
      return Array.from(asked, (trial) => candidateOf(config.codec, trial));
    },
    tell(outcomes, ...more: unknown[]) {
      if (typeof more[0] === "object" || typeof outcomes === "number") {
        throw new TypeError(
          "tell takes only a list of scores, in the order of the last ask: search.tell(scores). For one result, use search.tellOne(number, score)",
        );
      }
      begin("tell", true);
      if (asked.size === 0) throw new RangeError("tell: no candidates are waiting; ask first");
      if (outcomes?.length !== asked.size) {
        const given = outcomes?.length ?? describe(outcomes);
        throw new RangeError(`tell: expected a list of ${asked.size} outcomes, not ${given}`);
      }
      // A malformed outcome is refused before any is counted, so that the caller can tell again.
      for (let i = 0; i < asked.size; i++) checkOutcome(outcomes[i], config);
      for (const [i, trial] of [...asked].entries()) finish(trial, outcomes[i]);
      if (run.stopped) checkHasResult(statistics);
    },
    askOne() {
      begin("askOne", false);
      queue.skipScreened();
      return take(1).map(readPending)[0];
    },
    tellOne(number, outcome) {
      if (!Number.isInteger(number)) {
        throw new TypeError(
          `tellOne: expected the number that askOne gave, not ${describe(number)}: search.tellOne(number, score)`,
        );
      }
      begin("tellOne", false);
      const checked = checkOutcome(outcome, config);
      const trial = pending.get(number);
      if (trial) {
        finish(trial, outcome);
      } else if (number < 1 || number > data.state.numbered) {
        throw new RangeError(`no candidate with the number ${number} has been asked for`);
      } else {
        data.told?.checkRepeat(number, checked);
      }
    },
    pending: () => queue.list("pending").map(readPending),
    result() {
      checkHasResult(statistics);
      return read(statistics);
    },
    model: () => readModel(config, data.state),
    snapshot: () => takeSnapshot(config, data),
    close() {
      if (closed) return;
      closed = true;
      closeRun(run);
    },
  };
}
