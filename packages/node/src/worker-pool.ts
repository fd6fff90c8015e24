import { setImmediate } from "node:timers/promises";
import {
  type EvaluationBatch,
  type EvaluatorSession,
  isFailure,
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

/** An outcome, and how long the worker took over it. */
export interface TimedOutcome {
  readonly outcome: Outcome;
  readonly milliseconds: number;
}

/** The outcome of the candidate at `index` of a batch. */
export interface IndexedOutcome extends TimedOutcome {
  readonly index: number;
}

/** A thread or process that evaluates one candidate at a time. */
export interface WorkerSlot {
  /** `number` is the evaluation's. Rejects only when the slot can evaluate nothing. */
  score(candidate: unknown, number: number | undefined): Promise<TimedOutcome>;
  /**
   * Takes candidates for itself by advancing `cursor[0]`, which is shared, and reports them. It
   * stops when it likes, and always at a failure, which it returns and does not report.
   */
  scoreChunk?(
    candidates: readonly unknown[],
    cursor: Int32Array,
    report: EvaluationBatch["report"],
  ): Promise<IndexedOutcome | undefined>;
  /** Stops its work, for good. */
  close(): void | Promise<void>;
}

/**
 * Gives each slot the next candidate as soon as it is free. Calls may overlap, and get slots in the
 * order in which they came. With `chunked`, slots help themselves from a batch.
 */
export function poolSession(
  slots: readonly WorkerSlot[],
  retries = 0,
  chunked = false,
): Required<EvaluatorSession> {
  const idle = [...slots].reverse();
  const waiting: ((slot: WorkerSlot) => void)[] = [];
  let closed = false;

  async function withSlot(work: (slot: WorkerSlot) => Promise<void>): Promise<void> {
    const slot = idle.pop() ?? (await new Promise<WorkerSlot>((give) => waiting.push(give)));
    try {
      await work(slot);
    } finally {
      const next = waiting.shift();
      if (next) next(slot);
      else idle.push(slot);
    }
  }

  return {
    async evaluate(candidates, { report, signal, numbers }) {
      const inChunks = chunked && candidates.length > 1;
      const cursor = inChunks ? new Int32Array(new SharedArrayBuffer(4)) : new Int32Array(1);
      const ended = (): boolean => closed || signal.aborted;
      const score = async (slot: WorkerSlot, index: number): Promise<IndexedOutcome> => ({
        index,
        ...(await slot.score(candidates[index], numbers?.[index])),
      });
      const work = async (slot: WorkerSlot): Promise<void> => {
        while (Atomics.load(cursor, 0) < candidates.length && !ended()) {
          const scored = await (inChunks
            ? slot.scoreChunk?.(candidates, cursor, report)
            : score(slot, cursor[0]++));
          if (!scored) continue;
          let { index, outcome, milliseconds } = scored;
          for (let left = retries; isFailure(outcome); left--) {
            // Ctrl-C may be what killed it. Two turns of the event loop let that signal in first.
            await setImmediate();
            await setImmediate();
            if (left === 0 || ended()) break;
            const again = await score(slot, index);
            outcome = again.outcome;
            milliseconds += again.milliseconds;
          }
          if (!ended()) report(index, outcome, milliseconds);
        }
      };
      const length = Math.min(slots.length, candidates.length);
      await Promise.all(Array.from({ length }, () => withSlot(work)));
    },
    capacity: () => slots.length,
    async close() {
      closed = true;
      await Promise.all(slots.map((slot) => slot.close()));
    },
  };
}
