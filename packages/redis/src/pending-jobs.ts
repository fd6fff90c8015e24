import type { EvaluationBatch, StartedEvaluation } from "@pdt-opt/core";
import type { Progress, Reply } from "./protocol.ts";

/** Quick tasks share a job, up to this much work. */
const JOB_MILLISECONDS = 10;

/** One call that waits for the results of its tasks. */
export interface Call {
  report(index: number, result: unknown): void;
  readonly signal?: AbortSignal;
  readonly start?: EvaluationBatch["start"];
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
  readonly listening: true | undefined;
  /** The run's side of its one task, and how many steps that has heard. */
  started?: StartedEvaluation;
  heard: number;
  /** Redis should hold it. */
  sent?: boolean;
  resent?: boolean;
}

/** Splits the tasks of a run's calls into jobs, and gives each call its results once. */
export class PendingJobs {
  readonly #run: string;
  readonly #jobs = new Map<string, PendingJob>();
  readonly #unsent = new Set<PendingJob>();
  readonly #onCancel: (id: string) => void;
  #made = 0;
  #done = { tasks: 0, milliseconds: 0 };

  constructor(run: string, onCancel: (id: string) => void) {
    this.#run = run;
    this.#onCancel = onCancel;
  }

  get size(): number {
    return this.#jobs.size;
  }

  /** How long the workers have taken over a task. NaN before the first. */
  get meanMilliseconds(): number {
    return this.#done.milliseconds / this.#done.tasks;
  }

  get sentIds(): string[] {
    return [...this.#jobs.values()].filter(({ sent }) => sent).map(({ id }) => id);
  }

  /** The jobs to send, each once. */
  takeUnsent(): PendingJob[] {
    const jobs = [...this.#unsent].filter(({ id }) => this.#jobs.has(id));
    this.#unsent.clear();
    return jobs;
  }

  /** Has a job sent again, unless it has finished. */
  markLost(id: string): void {
    const job = this.#jobs.get(id);
    if (!job) return;
    this.#unsent.add(job);
    job.sent = false;
    job.resent = true;
  }

  /** Makes jobs of `tasks`, small enough that each of `workers` gets some. */
  add(tasks: readonly unknown[], given: Call, workers: number): void {
    const quick = given.start ? 1 : Math.floor(JOB_MILLISECONDS / this.meanMilliseconds);
    const size = Math.min(quick || 1, Math.ceil(tasks.length / Math.max(1, workers)));
    const call = { ...given, left: tasks.length };
    for (let first = 0; first < tasks.length; first += size) {
      const own = tasks.slice(first, first + size);
      const id = `${this.#run}-${++this.#made}`;
      const job: PendingJob = {
        id,
        tasks: own,
        first,
        awaited: new Set(own.keys()),
        call,
        listening: given.start && true,
        heard: 0,
      };
      this.#jobs.set(id, job);
      this.#unsent.add(job);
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

  /**
   * Reports what is new in a job's progress: its start once, and its nth step from the first worker
   * to reach it. A step after a lost one would be taken for that one, so it is left out.
   */
  advance({ job: id, first, steps }: Progress): void {
    const job = this.#jobs.get(id);
    if (!job) {
      // The worker missed the cancellation, or took the job over from one that was lost.
      this.#onCancel(id);
      return;
    }
    job.started ??= this.#start(job);
    if (first > job.heard) return;
    for (const value of steps.slice(job.heard - first)) {
      if (job.started?.signal.aborted) return;
      job.heard++;
      job.started?.step(value);
    }
  }

  #start({ id, first, awaited, call }: PendingJob): StartedEvaluation | undefined {
    const started = call.start?.(first);
    const cancel = (): void => {
      if (!awaited.delete(0) || !this.#jobs.delete(id)) return;
      this.#onCancel(id);
      if (--call.left === 0) call.resolve();
    };
    if (started?.signal.aborted) cancel();
    else started?.signal.addEventListener("abort", cancel);
    return started;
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
