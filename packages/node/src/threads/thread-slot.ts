import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import type { EvaluationBatch, StartedEvaluation } from "@pdt-opt/core";
import type { Piscina } from "piscina";
import { childrenOfThread, killProcessTrees } from "../processes/process-tree.ts";
import { withTimeout } from "../with-timeout.ts";
import {
  GRACE_SECONDS,
  type IndexedOutcome,
  type Job,
  type TimedOutcome,
  type WorkerSlot,
} from "../worker-pool.ts";
import type { Chunk, Setup, Single } from "./pdt-thread.ts";

/** A thread inside a blocking system call cannot be ended, and is not waited for. */
const CLOSE_SECONDS = 1;

/** The most candidates copied to a thread for one chunk. */
const CHUNK_LENGTH = 64;

const COLLECT_MILLISECONDS = 100;

type Module = Pick<Setup, "path" | "alias">;

interface Thread {
  readonly pool: Piscina;
  readonly port: MessagePort;
  readonly current: Int32Array;
  readonly values: Float64Array;
  readonly durations: Float64Array;
  folder?: string;
}

/** A pool of one thread, so that a slot knows when its thread was lost, and loading is not timed. */
export class ThreadSlot implements WorkerSlot {
  readonly #module: Module;
  readonly #timeout: number | undefined;
  #thread: Thread | undefined;
  #closed = false;

  constructor(module: Module, timeout: number | undefined) {
    this.#module = module;
    this.#timeout = timeout;
  }

  async start(): Promise<Thread> {
    const { Piscina } = await import("piscina");
    if (this.#closed) throw new Error("the evaluator is closed");
    const pool = new Piscina({
      filename: new URL("./pdt-thread.js", import.meta.url).href,
      minThreads: 1,
      maxThreads: 1,
      recordTiming: false,
      // With atomics an idle thread blocks, and so do the timers and sockets of an async objective.
      atomics: "disabled",
    });
    const { port1, port2 } = new MessageChannel();
    const current = new Int32Array(new SharedArrayBuffer(4));
    const values = new Float64Array(new SharedArrayBuffer(8 * CHUNK_LENGTH)).fill(Number.NaN);
    const durations = new Float64Array(new SharedArrayBuffer(8 * CHUNK_LENGTH));
    const thread: Thread = { pool, port: port1, current, values, durations };
    this.#thread = thread;
    // Piscina replaces a thread that dies, even when idle, with one that has loaded nothing.
    const lost = (): void => queueMicrotask(() => void this.#drop(thread));
    pool.on("error", lost).on("workerDestroy", lost);
    const setup: Setup = { ...this.#module, port: port2, current, values, durations };
    thread.folder = await pool.run(setup, { transferList: [port2] as never });
    return thread;
  }

  /** The programs that its thread has started and that still run, where Linux lists them. */
  get children(): number[] {
    return childrenOfThread(this.#thread?.folder);
  }

  async prepare(): Promise<void> {
    if (!this.#thread) await this.start();
  }

  async score(job: Job, started?: StartedEvaluation): Promise<TimedOutcome> {
    const thread = this.#thread ?? (await this.start());
    const { pool, port } = thread;
    const task: Single = { ...job, listening: started !== undefined };
    const onStep = (value: number): void => {
      started?.step(value);
      port.postMessage(!started?.signal.aborted);
    };
    if (started) port.on("message", onStep);
    const began = performance.now();
    let error: unknown = `timed out after ${this.#timeout} s`;
    try {
      const running = pool.run(task, { name: "score" });
      let answer = await withTimeout(this.#timeout, running, started?.signal);
      if (started?.signal.aborted) answer = await withTimeout(GRACE_SECONDS, running);
      if (answer) return answer;
    } catch (cause) {
      error = cause;
    } finally {
      port.off("message", onStep);
    }
    void this.#drop(thread);
    return { outcome: { error }, milliseconds: performance.now() - began };
  }

  /** Spares a trip to the main thread, which must first win a core, between two evaluations. */
  async scoreChunk(
    batch: readonly Job[],
    cursor: Int32Array,
    report: EvaluationBatch["report"],
  ): Promise<IndexedOutcome | undefined> {
    const thread = this.#thread ?? (await this.start());
    const { pool, port, current, values, durations } = thread;
    const first = Atomics.load(cursor, 0);
    const task: Chunk = { jobs: batch.slice(first, first + CHUNK_LENGTH), first, cursor };
    // A thread that crashes cannot say how long it worked: that is the time left unaccounted for.
    let accountedUntil = performance.now();
    const receive = ({ index, outcome, milliseconds }: IndexedOutcome): void => {
      accountedUntil += milliseconds;
      report(index, outcome, milliseconds);
    };
    Atomics.store(current, 0, -1);
    const collect = (): void => {
      for (let place = 0; place < task.jobs.length; place++) {
        const value = values[place];
        if (Number.isNaN(value)) continue;
        values[place] = Number.NaN;
        receive({ index: first + place, outcome: value, milliseconds: durations[place] });
      }
      for (let late = receiveMessageOnPort(port); late; late = receiveMessageOnPort(port)) {
        receive(late.message);
      }
    };
    // A slow or hung evaluation must not hold back the quick ones before it.
    const collector = setInterval(collect, COLLECT_MILLISECONDS);
    port.on("message", receive);
    try {
      return await pool.run(task, { name: "scoreChunk" });
    } catch (error) {
      void this.#drop(thread);
      collect();
      const index = Atomics.load(current, 0);
      const milliseconds = performance.now() - accountedUntil;
      return index < 0 ? undefined : { index, outcome: { error }, milliseconds };
    } finally {
      clearInterval(collector);
      collect();
      port.off("message", receive);
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    if (this.#thread) await withTimeout(CLOSE_SECONDS, this.#drop(this.#thread));
  }

  async #drop(thread: Thread): Promise<void> {
    if (this.#thread !== thread) return;
    const { children } = this;
    this.#thread = undefined;
    const destroyed = thread.pool.destroy();
    // A thread that waits in `execSync` ends only with its program. Told first, it starts no other.
    killProcessTrees([...children, ...childrenOfThread(thread.folder)]);
    await destroyed;
  }
}
