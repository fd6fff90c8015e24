import type { EvaluatorSession, StartedEvaluation } from "../evaluator.ts";
import type { Run } from "../run/run.ts";
import { candidateOf, instanceOf, type Trial } from "../run/trial.ts";
import { RunError } from "../run-error.ts";
import type { Yielder } from "./yielder.ts";

/** Between looks at the deadline, and at a capacity that grows as workers join. */
const LOOK_MILLISECONDS = 100;

/** For the start of an evaluation that has ended, or whose run has. */
const UNWANTED: StartedEvaluation = { signal: /* @__PURE__ */ AbortSignal.abort(), step() {} };

/**
 * Hands trials to `session` until the run stops: a batch at a time, or with `keepBusy` one to each
 * free worker. `taken` have been taken from the run already.
 */
export async function evaluateInSession(
  run: Run,
  session: EvaluatorSession,
  keepBusy: boolean,
  yielder: Yielder,
  taken: Trial[],
): Promise<void> {
  const { codec, options, stops, instances } = run.config;
  const { signal, batchSize = Number.POSITIVE_INFINITY } = options;
  const ended = new AbortController();
  const { timeOrigin } = performance;
  let parallel = false;
  let instancesRead = false;
  let fault: { error: unknown } | undefined;
  let calls = 0;
  let woken = false;
  let resume = (): void => {};

  function wake(): void {
    woken = true;
    resume();
  }

  function checkClock(): void {
    run.checkClock(performance.now());
    if (!run.stopped && !fault) return;
    ended.abort();
    wake();
  }

  function fail(error: unknown): void {
    if (!ended.signal.aborted) fault = { error };
    checkClock();
  }

  /** What an evaluator calls never throws: a fault ends the run instead. */
  function guarded<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      fail(error);
      return undefined;
    }
  }

  /** Makes a batch's `start`. */
  function starter(
    trials: readonly Trial[],
    waiting: readonly boolean[],
    report: (index: number, outcome: unknown, milliseconds: number) => void,
  ): (index: number) => StartedEvaluation {
    const starts: StartedEvaluation[] = [];
    function start(index: number): StartedEvaluation {
      const wanted = !ended.signal.aborted && waiting[index] === true;
      const started = wanted && guarded(() => run.events.start(trials[index]));
      if (!started) return UNWANTED;
      const { signal, step } = started;
      const since = performance.now();
      // Not at once, for a listener may cancel in the middle of another event.
      const prune = (): void =>
        queueMicrotask(() => report(index, undefined, performance.now() - since));
      if (signal.aborted) prune();
      else signal.addEventListener("abort", prune);
      return { signal, step: (value) => void guarded(() => ended.signal.aborted || step(value)) };
    }
    return (index) => (starts[index] ??= start(index));
  }

  async function evaluate(trials: readonly Trial[]): Promise<void> {
    const began = performance.now();
    const waiting = trials.map(() => true);
    const report = (index: number, outcome: unknown, milliseconds?: number): void => {
      if (ended.signal.aborted || waiting[index] !== true) return;
      if (instances && !instancesRead && !run.events.isCancelled(trials[index])) {
        fail(
          new RunError("the evaluator takes no notice of instances: it must read batch.instances"),
        );
        return;
      }
      waiting[index] = false;
      const now = performance.now();
      parallel ||= session.capacity?.() !== 1;
      trials[index].ended = parallel ? Math.round(10 * (timeOrigin + now)) / 1e4 : undefined;
      guarded(() => run.finish(trials[index], outcome, milliseconds ?? now - began));
      checkClock();
    };
    const candidates = trials.map((trial) => candidateOf(codec, trial));
    const numbers = trials.map((trial) => trial.number);
    calls++;
    try {
      const plain = { report, signal: ended.signal, numbers };
      const start = run.events.wantsStarts && starter(trials, waiting, report);
      const batch = start ? { ...plain, start } : plain;
      if (instances) {
        const list = trials.map((trial) => instanceOf(run.config, trial));
        const get = (): unknown[] => {
          instancesRead = true;
          return list;
        };
        Object.defineProperty(batch, "instances", { enumerable: true, get });
      }
      await session.evaluate(candidates, batch);
      if (waiting.includes(true)) {
        const { length } = waiting.filter(Boolean);
        throw new RunError(`the evaluator reported nothing for ${length} of its candidates`);
      }
    } catch (error) {
      fail(error);
    }
    calls--;
    wake();
  }

  async function take(count: number): Promise<Trial[]> {
    const trials = taken.splice(0);
    while (trials.length < count && !ended.signal.aborted) {
      if (yielder.isDue) await yielder.yield();
      const trial = run.next();
      if (trial === undefined) break;
      if (trial.stage === "pending") trials.push(trial);
    }
    // An array that was pushed to has room for 17, which thousands of single trials would each hold.
    return trials.slice();
  }

  const stopWatching =
    keepBusy || Number.isFinite(stops.deadline)
      ? watchClock(stops.deadline, () => {
          checkClock();
          wake();
        })
      : undefined;
  signal?.addEventListener("abort", checkClock);
  try {
    for (checkClock(); !ended.signal.aborted; ) {
      woken = false;
      const room = keepBusy ? Math.min(batchSize, session.capacity?.() ?? 1) : 1;
      const trials = calls < Math.max(1, room) ? await take(keepBusy ? 1 : batchSize) : [];
      checkClock();
      if (trials.length > 0 && !ended.signal.aborted) {
        void evaluate(trials);
      } else if (!woken) {
        await new Promise<void>((resolve) => {
          resume = resolve;
        });
      }
    }
    if (fault) throw fault.error;
  } finally {
    stopWatching?.();
    signal?.removeEventListener("abort", checkClock);
    ended.abort();
  }
}

/** Calls `look` now and then, and as `deadline` passes. Returns how to stop. */
function watchClock(deadline: number, look: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const wait = (): void => {
    const milliseconds = Math.min(LOOK_MILLISECONDS, deadline - performance.now() + 1);
    timer = setTimeout(
      () => {
        wait();
        look();
      },
      Math.max(0, milliseconds),
    );
  };
  wait();
  return () => clearTimeout(timer);
}
