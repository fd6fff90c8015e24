import type { Candidate, Space } from "@pdt-opt/encoding";
import type { Model } from "./algorithm.ts";
import { checkOptions, describe } from "./check-options.ts";
import type { Snapshot } from "./checkpoint.ts";
import type { Outcome } from "./evaluator.ts";
import type { SearchOptions } from "./options.ts";
import type { Result } from "./result.ts";
import { openRun } from "./run/open-run.ts";
import { checkOutcome } from "./run/outcome.ts";
import { SEARCH_RULES } from "./run/rules.ts";
import { NOTHING, SKIPPED } from "./run/run.ts";

/** A run turned inside out, for callers who evaluate candidates themselves. */
export interface Search<C> {
  /** The candidates to score next: the same ones until `tell`, and none once the run has ended. */
  ask(): C[];
  /** One outcome for each candidate of the last `ask`, in its order. */
  tell(outcomes: ArrayLike<Outcome>): void;
  /** The result so far. Throws a `RunError` while no evaluation has succeeded. */
  result(): Result<C>;
  /** The algorithm's probability model, if it has one yet. */
  model(): Model<C> | undefined;
  /** The run as JSON data. Pass it as `resume`, with the same options, to go on exactly. */
  snapshot(): Snapshot;
}

/** Starts the same run as `optimize` would, and leaves the evaluating to the caller. */
export function createSearch<const S extends Space>(
  options: SearchOptions<S>,
): Search<Candidate<S>>;
export function createSearch(options: SearchOptions<Space>): Search<unknown> {
  checkOptions("createSearch", options, SEARCH_RULES);
  const { batchSize = Number.POSITIVE_INFINITY } = options;
  const run = openRun(options);
  let asked: number[] = [];

  function takeBatch(): void {
    run.checkClock(performance.now());
    while (asked.length < batchSize) {
      const slot = run.take();
      if (slot === NOTHING) return;
      if (slot !== SKIPPED) asked.push(slot);
      else if (asked.length === 0) run.checkClock(performance.now());
    }
  }

  return {
    ask() {
      if (asked.length === 0) takeBatch();
      return asked.map((slot) => run.candidate(slot));
    },
    tell(outcomes) {
      if (asked.length === 0) throw new RangeError("tell: no candidates are waiting; ask first");
      if (outcomes?.length !== asked.length) {
        const given = outcomes?.length ?? describe(outcomes);
        throw new RangeError(`tell: expected a list of ${asked.length} outcomes, not ${given}`);
      }
      // A malformed outcome is refused before any is counted, so that the caller can tell again.
      for (let i = 0; i < asked.length; i++) checkOutcome(outcomes[i], 0);
      const slots = asked;
      asked = [];
      for (const [i, slot] of slots.entries()) run.settle(slot, outcomes[i], 0);
      if (run.stopped && run.statistics.totals.history.length === 0) run.statistics.result();
    },
    result: () => run.statistics.result(),
    model: () => run.model(),
    snapshot: () => run.snapshot(),
  };
}
