import { setImmediate } from "node:timers/promises";
import {
  type EvaluationBatch,
  type EvaluatorSession,
  type Outcome,
  optionRules,
} from "@pdt-opt/core";

/** The options that every evaluator on this machine has. */
export interface PoolOptions {
  /** How many evaluations run at once. Default 1. */
  readonly workers?: number;
  /** Seconds after which an evaluation is stopped, and fails. Default: no limit. */
  readonly timeoutSeconds?: number;
  /** How often a failed evaluation is tried again. All its tries count as one. Default 0. */
  readonly retries?: number;
}

export const POOL_RULES = {
  workers: optionRules.whole(1, 1024),
  // A timer cannot wait for more than 2^31 − 1 ms.
  timeoutSeconds: optionRules.number(
    "a number of seconds above 0, up to 2,000,000",
    (s) => s > 0 && s <= 2e6,
  ),
  retries: optionRules.whole(0, 1000),
};

/** The outcome of the candidate at `index` of a batch. */
export interface Scored {
  readonly index: number;
  readonly outcome: Outcome;
}

/** A thread or process that evaluates one candidate at a time. */
export interface WorkerSlot {
  /** Rejects only when the slot can evaluate nothing. */
  score(candidate: unknown): Promise<Outcome>;
  /**
   * Takes candidates for itself by advancing `cursor[0]`, which is shared, and reports them. It
   * stops when it likes, and always at a failure, which it returns and does not report.
   */
  scoreChunk?(
    candidates: readonly unknown[],
    cursor: Int32Array,
    report: EvaluationBatch["report"],
  ): Promise<Scored | undefined>;
  /** Stops its work, for good. */
  close(): void | Promise<void>;
}

export function isFailure(outcome: unknown): boolean {
  const fields = Object(outcome);
  return fields.error !== undefined || Number.isNaN(fields.value ?? outcome);
}

/** Gives each slot the next candidate as soon as it is free. With `chunked`, slots help themselves. */
export function poolSession(
  slots: readonly WorkerSlot[],
  retries = 0,
  chunked = false,
): EvaluatorSession {
  const cursor = new Int32Array(new SharedArrayBuffer(4));
  let closed = false;
  return {
    async evaluate(candidates, { report, signal }) {
      const ended = (): boolean => closed || signal.aborted;
      const takeOne = async (slot: WorkerSlot): Promise<Scored> => {
        const index = cursor[0]++;
        return { index, outcome: await slot.score(candidates[index]) };
      };
      const work = async (slot: WorkerSlot): Promise<void> => {
        while (Atomics.load(cursor, 0) < candidates.length && !ended()) {
          const began = performance.now();
          const scored = await (chunked
            ? slot.scoreChunk?.(candidates, cursor, report)
            : takeOne(slot));
          if (!scored) continue;
          let { index, outcome } = scored;
          for (let left = retries; isFailure(outcome); left--) {
            // Ctrl-C may be what killed it. Two turns of the event loop let that signal in first.
            await setImmediate();
            await setImmediate();
            if (left === 0 || ended()) break;
            outcome = await slot.score(candidates[index]);
          }
          if (!ended()) report(index, outcome, performance.now() - began);
        }
      };
      Atomics.store(cursor, 0, 0);
      await Promise.all(slots.map(work));
    },
    async close() {
      closed = true;
      await Promise.all(slots.map((slot) => slot.close()));
    },
  };
}
