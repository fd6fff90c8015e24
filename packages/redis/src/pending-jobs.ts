import type { Reply } from "./protocol.ts";

/** Quick tasks share a job, up to this much work. */
const JOB_MILLISECONDS = 10;

/** One call that waits for the results of its tasks. */
export interface Call {
  report(index: number, result: unknown): void;
  readonly signal: AbortSignal | undefined;
  resolve(): void;
  reject(error: unknown): void;
}

/** A job some of whose results have not come. */
export interface PendingJob {
  readonly id: string;
  readonly tasks: readonly unknown[];
  /** The place of its first task among those of its call. */
  readonly first: number;
  /** The places in `tasks` that have no result. */
  readonly awaited: Set<number>;
  /** Shared by the call's jobs. `left` counts its tasks that have no result. */
  readonly call: Call & { left: number };
  state: "unsent" | "sending" | "sent";
  resent?: boolean;
}

/** Splits the tasks of a run's calls into jobs, and gives each call its results once. */
export class PendingJobs {
  readonly #run: string;
  readonly #jobs = new Map<string, PendingJob>();
  #made = 0;
  #done = { tasks: 0, milliseconds: 0 };

  constructor(run: string) {
    this.#run = run;
  }

  get size(): number {
    return this.#jobs.size;
  }

  /** How long the workers have taken over a task. NaN before the first. */
  get meanMilliseconds(): number {
    return this.#done.milliseconds / this.#done.tasks;
  }

  inState(state: PendingJob["state"]): PendingJob[] {
    return [...this.#jobs.values()].filter((job) => job.state === state);
  }

  /** Has a job sent again, unless it has finished. */
  markLost(id: string): void {
    const job = this.#jobs.get(id);
    if (!job) return;
    job.state = "unsent";
    job.resent = true;
  }

  /** Makes jobs of `tasks`, small enough that each of `workers` gets some. */
  add(tasks: readonly unknown[], given: Call, workers: number): void {
    const quick = Math.floor(JOB_MILLISECONDS / this.meanMilliseconds);
    const size = Math.min(quick || 1, Math.ceil(tasks.length / Math.max(1, workers)));
    const call = { ...given, left: tasks.length };
    for (let first = 0; first < tasks.length; first += size) {
      const own = tasks.slice(first, first + size);
      const id = `${this.#run}-${++this.#made}`;
      this.#jobs.set(id, {
        id,
        tasks: own,
        first,
        awaited: new Set(own.keys()),
        call,
        state: "unsent",
      });
    }
  }

  /** Reports what is new in a reply. Returns its job if that is now finished. */
  accept({ job: id, first, results, milliseconds }: Reply): PendingJob | undefined {
    const job = this.#jobs.get(id);
    if (!job || !Array.isArray(results)) return undefined;
    this.#done.tasks += results.length;
    this.#done.milliseconds += milliseconds;
    const { call, awaited } = job;
    for (const [i, result] of results.entries()) {
      if (!awaited.delete(first + i)) continue;
      call.report(job.first + first + i, result);
      if (--call.left === 0) call.resolve();
    }
    return awaited.size === 0 && this.#jobs.delete(id) ? job : undefined;
  }

  /** Ends the calls whose signals have fired, and returns their jobs. */
  dropAborted(): PendingJob[] {
    const dropped = [...this.#jobs.values()].filter(({ call }) => call.signal?.aborted);
    for (const { id, call } of dropped) {
      this.#jobs.delete(id);
      call.resolve();
    }
    return dropped;
  }

  rejectAll(error: unknown): void {
    for (const { call } of this.#jobs.values()) call.reject(error);
    this.#jobs.clear();
  }
}
