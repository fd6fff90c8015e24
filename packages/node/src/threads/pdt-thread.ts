import { once } from "node:events";
import type { MessagePort } from "node:worker_threads";
import { isFailure, type Outcome } from "@pdt-opt/core";
import { type LoadOptions, loadProblem } from "../load-problem.ts";
import { threadFolder } from "../processes/process-tree.ts";
import type { IndexedOutcome, Job, TimedOutcome } from "../worker-pool.ts";
import { cloneableError, cloneableOutcome } from "./cloneable.ts";
import { isGenerator, runGenerator } from "./run-generator.ts";

/** A thread's first task. */
export interface Setup extends LoadOptions {
  readonly path: string;
  /** Takes each success of a chunk as it comes, or each step, and answers that with whether to go on. */
  readonly port: MessagePort;
  /** Shared: the index being evaluated in a chunk, or −1. It tells whom a crash belongs to. */
  readonly current: Int32Array;
  /** Shared: values of a chunk, by place in it, that were not posted. NaN elsewhere. */
  readonly values: Float64Array;
  /** Shared: the milliseconds that each of those values took. */
  readonly durations: Float64Array;
}

/** One job, and whether its steps are wanted. */
export interface Single extends Job {
  readonly listening?: boolean;
}

/** The jobs of a batch from `first` on, and the cursor that all threads take them by. */
export interface Chunk {
  readonly jobs: readonly Job[];
  readonly first: number;
  readonly cursor: Int32Array;
}

/** For this long a chunk does not wake the main thread, which would take a core from a worker. */
const QUIET_MILLISECONDS = 50;

let setup: Setup;
let objective: (candidate: unknown, context?: { instance: unknown }) => unknown;

/** Loads the problem module, and returns the thread's `threadFolder`. */
export default async function load(task: Setup): Promise<string | undefined> {
  const problem = await loadProblem(task.path, { alias: task.alias });
  if (typeof problem.objective !== "function") {
    throw new TypeError(`${task.path} has no objective to run on a thread`);
  }
  setup = task;
  objective = problem.objective;
  return threadFolder();
}

/** Waits for the answer, so that a generator stops at the very step that it was cancelled for. */
async function reportStep(value: number): Promise<boolean> {
  setup.port.postMessage(value);
  const [goOn] = await once(setup.port, "message");
  return goOn;
}

export async function score({ candidate, instance, listening }: Single): Promise<TimedOutcome> {
  const began = performance.now();
  let outcome: unknown;
  try {
    outcome = await (instance === undefined
      ? objective(candidate)
      : objective(candidate, { instance }));
    if (isGenerator(outcome)) {
      outcome = await runGenerator(outcome, listening ? reportStep : undefined);
    }
    outcome = cloneableOutcome(outcome);
  } catch (error) {
    outcome = { error: cloneableError(error) ?? `threw ${error}` };
  }
  const milliseconds = performance.now() - began;
  // What the objective printed would be lost if the thread were ended now.
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write("", resolve));
  }
  return { outcome: outcome as Outcome, milliseconds };
}

/** See `WorkerSlot.scoreChunk`. */
export async function scoreChunk({
  jobs,
  first,
  cursor,
}: Chunk): Promise<IndexedOutcome | undefined> {
  const quietUntil = performance.now() + QUIET_MILLISECONDS;
  for (;;) {
    const index = Atomics.load(cursor, 0);
    if (index >= first + jobs.length) return undefined;
    if (Atomics.compareExchange(cursor, 0, index, index + 1) !== index) continue;
    Atomics.store(setup.current, 0, index);
    const { outcome, milliseconds } = await score(jobs[index - first]);
    if (isFailure(outcome)) return { index, outcome, milliseconds };
    if (typeof outcome === "number" && performance.now() < quietUntil) {
      setup.durations[index - first] = milliseconds;
      setup.values[index - first] = outcome;
    } else {
      setup.port.postMessage({ index, outcome, milliseconds });
    }
    Atomics.store(setup.current, 0, -1);
  }
}
