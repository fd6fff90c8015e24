import type { EvaluatorSession, Outcome } from "../evaluator.ts";
import { RunError } from "../result.ts";
import type { RunOptions } from "./config.ts";
import { NOTHING, type Run, SKIPPED } from "./run.ts";
import type { Yielder } from "./yielder.ts";

const LONGEST_TIMER = 2 ** 31 - 1;

/** Calls `check` when `signal` fires or the deadline passes. Returns how to stop watching. */
function watchClock(
  signal: AbortSignal | undefined,
  deadline: number,
  check: () => void,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const wait = (): void => {
    const left = deadline - performance.now();
    if (left <= 0) check();
    else timer = setTimeout(wait, Math.min(left + 1, LONGEST_TIMER));
  };
  if (Number.isFinite(deadline)) wait();
  signal?.addEventListener("abort", check);
  return () => {
    clearTimeout(timer);
    signal?.removeEventListener("abort", check);
  };
}

/** Hands batches to `session` until the run stops. `taken` are slots that were already taken. */
export async function scoreElsewhere(
  run: Run,
  session: EvaluatorSession,
  { signal, batchSize = Number.POSITIVE_INFINITY }: RunOptions,
  yielder: Yielder,
  taken: number[],
): Promise<void> {
  const ended = new AbortController();
  let fault: { error: unknown } | undefined;
  let wake = (): void => {};
  const end = (): void => {
    ended.abort();
    wake();
  };
  const checkClock = (): void => {
    run.checkClock(performance.now());
    if (run.stopped) end();
  };

  async function evaluate(slots: readonly number[]): Promise<void> {
    const began = performance.now();
    const waiting = new Set(slots.keys());
    const report = (index: number, outcome: Outcome, milliseconds?: number): void => {
      if (ended.signal.aborted || !waiting.delete(index)) return;
      try {
        run.settle(slots[index], outcome, milliseconds ?? performance.now() - began);
        checkClock();
      } catch (error) {
        fault = { error };
        end();
      }
    };
    const candidates = slots.map((slot) => run.candidate(slot));
    await new Promise<void>((resolve, reject) => {
      wake = resolve;
      session.evaluate(candidates, { report, signal: ended.signal }).then(resolve, reject);
    });
    if (fault) throw fault.error;
    if (waiting.size > 0 && !run.stopped) {
      throw new RunError(`the evaluator reported nothing for ${waiting.size} of its candidates`);
    }
  }

  const stopWatching = watchClock(signal, run.stops.deadline, checkClock);
  try {
    checkClock();
    for (let slots = taken; !run.stopped; slots = []) {
      while (slots.length < batchSize) {
        const slot = run.take();
        if (slot === NOTHING) break;
        if (slot !== SKIPPED) slots.push(slot);
        if (yielder.isDue) await yielder.yield();
      }
      if (!run.stopped) await evaluate(slots);
    }
  } finally {
    stopWatching();
    end();
  }
}
