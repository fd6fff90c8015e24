import { setImmediate } from "node:timers/promises";
import {
  type EvaluationBatch,
  type EvaluatorSession,
  isFailure,
  type Outcome,
  optionRules,
  type StartedEvaluation,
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

/** How long cancelled work has to tidy up and end by itself, before it is ended by force. */
export const GRACE_SECONDS = 2;

/** An outcome, and how long the worker took over it. */
export interface TimedOutcome {
  readonly outcome: Outcome;
  readonly milliseconds: number;
}

/** The outcome of the candidate at `index` of a batch. */
export interface IndexedOutcome extends TimedOutcome {
  readonly index: number;
}

/** One evaluation. */
export interface Job {
  readonly candidate: unknown;
  readonly number: number | undefined;
  /** Undefined in a run without instances. */
  readonly instance: unknown;
}

/** A thread or process that evaluates one candidate at a time. */
export interface WorkerSlot {
  /** Does ahead of `score` what is no part of an evaluation, such as replacing a lost thread. */
  prepare?(): Promise<unknown>;
  /**
   * Once `started.signal` fires, it resolves with any outcome as soon as the slot is free. Rejects
   * only when the slot can evaluate nothing.
   */
  score(job: Job, started?: StartedEvaluation): Promise<TimedOutcome>;
  /**
   * Takes jobs for itself by advancing `cursor[0]`, which is shared, and reports them. It
   * stops when it likes, and always at a failure, which it returns and does not report.
   */
  scoreChunk?(
    jobs: readonly Job[],
    cursor: Int32Array,
    report: EvaluationBatch["report"],
  ): Promise<IndexedOutcome | undefined>;
  /** Stops its work, for good. */
  close(): void | Promise<void>;
}

/** Makes what each try reports to. The run hears the nth step once, from the first try to reach it. */
function triesOf(started: StartedEvaluation): () => StartedEvaluation {
  const { signal } = started;
  let heard = 0;
  return () => {
    let taken = 0;
    return {
      signal,
      step(value) {
        if (++taken <= heard || signal.aborted) return;
        heard = taken;
        started.step(value);
      },
    };
  };
}

/**
 * Gives each slot the next candidate as soon as it is free. Calls may overlap, and get slots in the
 * order in which they came. With `chunked`, slots help themselves from a batch, unless the run
 * listens for starts.
 */
export function poolSession(
  slots: readonly WorkerSlot[],
  retries = 0,
  chunked = false,
): Required<EvaluatorSession> {
  const idle = [...slots].reverse();
  // A queue as two stacks, since `shift` may move every element of a long array.
  let newest: ((slot: WorkerSlot) => void)[] = [];
  let oldest: typeof newest = [];
  const latest = new Map<WorkerSlot, { signal: AbortSignal; scored: Promise<unknown> }>();
  let closed = false;

  async function withSlot(work: (slot: WorkerSlot) => Promise<void>): Promise<void> {
    const slot = idle.pop() ?? (await new Promise<WorkerSlot>((give) => newest.push(give)));
    try {
      await work(slot);
    } finally {
      if (oldest.length === 0) [oldest, newest] = [newest.reverse(), oldest];
      const next = oldest.pop();
      if (next) next(slot);
      else idle.push(slot);
    }
  }

  return {
    async evaluate(candidates, { report, signal, numbers, instances, start }) {
      const jobs = candidates.map((candidate, i) => ({
        candidate,
        number: numbers?.[i],
        instance: instances?.[i],
      }));
      const inChunks = chunked && !start && candidates.length > 1;
      const cursor = inChunks ? new Int32Array(new SharedArrayBuffer(4)) : new Int32Array(1);
      const ended = (): boolean => closed || signal.aborted;

      /** Takes a candidate through its tries, of which a chunk may have made the `first`. */
      const finish = async (
        slot: WorkerSlot,
        index: number,
        first?: TimedOutcome,
      ): Promise<void> => {
        if (start) await slot.prepare?.();
        const started = ended() ? undefined : start?.(index);
        const nextTry = started && triesOf(started);
        const unwanted = (): boolean => ended() || started?.signal.aborted === true;
        const score = (): Promise<TimedOutcome> => {
          const scored = slot.score(jobs[index], nextTry?.());
          if (started) latest.set(slot, { signal: started.signal, scored });
          return scored;
        };
        if (unwanted()) return;
        let { outcome, milliseconds } = first ?? (await score());
        for (let left = retries; isFailure(outcome); left--) {
          // Ctrl-C may be what killed it. Two turns of the event loop let that signal in first.
          await setImmediate();
          await setImmediate();
          if (left === 0 || unwanted()) break;
          const again = await score();
          outcome = again.outcome;
          milliseconds += again.milliseconds;
        }
        if (!unwanted()) report(index, outcome, milliseconds);
      };

      const work = async (slot: WorkerSlot): Promise<void> => {
        while (Atomics.load(cursor, 0) < candidates.length && !ended()) {
          if (inChunks) {
            const failed = await slot.scoreChunk?.(jobs, cursor, report);
            if (failed) await finish(slot, failed.index, failed);
          } else await finish(slot, cursor[0]++);
        }
      };
      const length = Math.min(slots.length, candidates.length);
      await Promise.all(Array.from({ length }, () => withSlot(work)));
    },
    capacity: () => slots.length,
    async close() {
      closed = true;
      await Promise.all(
        slots.map(async (slot) => {
          // A cancelled evaluation keeps its grace, even if it was the run's last.
          const last = latest.get(slot);
          if (last?.signal.aborted) await last.scored.catch(String);
          await slot.close();
        }),
      );
    },
  };
}
