import type { MessagePort } from "node:worker_threads";
import type { Outcome } from "@pdt-opt/core";
import { type LoadOptions, loadProblem } from "../load-problem.ts";
import { isFailure, type Scored } from "../worker-pool.ts";
import { threadFolder } from "./child-processes.ts";

/** A thread's first task. */
export interface Setup extends LoadOptions {
  readonly path: string;
  /** Takes each success of a chunk as it comes. */
  readonly port: MessagePort;
  /** Shared: the index being evaluated in a chunk, or −1. It tells whom a crash belongs to. */
  readonly current: Int32Array;
  /** Shared: values of a chunk, by place in it, that were not posted. NaN elsewhere. */
  readonly values: Float64Array;
}

/** The candidates of a batch from `first` on, and the cursor that all threads take them by. */
export interface Chunk {
  readonly candidates: readonly unknown[];
  readonly first: number;
  readonly cursor: Int32Array;
}

/** For this long a chunk does not wake the main thread, which would take a core from a worker. */
const QUIET_MILLISECONDS = 50;

let setup: Setup;
let objective: (candidate: unknown) => unknown;

/** `data` if it can cross to another thread. Otherwise what a run would read of it. */
function sendable(data: unknown): unknown {
  if (typeof data === "number") return data;
  const { value, constraints, error, message } = Object(data);
  const parts = { value, constraints, ...(error !== undefined && { error: sendable(error) }) };
  for (const form of [data, typeof message === "string" ? message : parts]) {
    try {
      return structuredClone(form);
    } catch {}
  }
  return String(data);
}

async function outcomeOf(candidate: unknown): Promise<Outcome> {
  let outcome: unknown;
  try {
    outcome = sendable(await objective(candidate));
  } catch (error) {
    outcome = { error: sendable(error) ?? `threw ${error}` };
  }
  // What the objective printed would be lost if the thread were ended now.
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write("", resolve));
  }
  return outcome as Outcome;
}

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

/** The outcome is wrapped, because an objective may return undefined. */
export async function score(task: { candidate: unknown }): Promise<{ outcome: Outcome }> {
  return { outcome: await outcomeOf(task.candidate) };
}

/** See `WorkerSlot.scoreChunk`. */
export async function scoreChunk({
  candidates,
  first,
  cursor,
}: Chunk): Promise<Scored | undefined> {
  const quietUntil = performance.now() + QUIET_MILLISECONDS;
  for (;;) {
    const index = Atomics.load(cursor, 0);
    if (index >= first + candidates.length) return undefined;
    if (Atomics.compareExchange(cursor, 0, index, index + 1) !== index) continue;
    Atomics.store(setup.current, 0, index);
    const scored = { index, outcome: await outcomeOf(candidates[index - first]) };
    if (isFailure(scored.outcome)) return scored;
    if (typeof scored.outcome === "number" && performance.now() < quietUntil) {
      setup.values[index - first] = scored.outcome;
    } else {
      setup.port.postMessage(scored);
    }
    Atomics.store(setup.current, 0, -1);
  }
}
