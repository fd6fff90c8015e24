import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { Queue, Worker } from "bullmq";
import type { Redis } from "ioredis";
import { channelOf, type Job, PREFIX, pack, type Reply, repliesKey, unpack } from "./protocol.ts";
import { removeRun } from "./remove-run.ts";
import { bestEffort, connectAll, describeFault, type Server, watchConnection } from "./server.ts";
import { WorkerRegistry } from "./worker-registry.ts";

/** Between checks for lost jobs, stalled jobs and workers. */
const CHECK_MILLISECONDS = 1000;

/** Quick tasks share a job, up to this much work. */
const JOB_MILLISECONDS = 10;

/** A connection that owes an answer for this long is dead, though no one has closed it. */
const SOCKET_TIMEOUT = { socketTimeout: 20_000 };

/** Errors that Redis gives only around a restart. */
const TRANSIENT = /^(LOADING|NOSCRIPT|BUSY|TRYAGAIN)/;

/** What a dispatcher needs to know. */
export interface DispatcherSettings {
  readonly server: Server;
  readonly kind: string;
  readonly problem: string | undefined;
  readonly outageSeconds: number;
  readonly notify: (message: string) => void;
}

interface PendingJob {
  /** The place of its first task in the batch. */
  readonly first: number;
  readonly tasks: readonly unknown[];
  timesSent: number;
}

type Report = (index: number, result: unknown) => void;

/**
 * One run's side of a queue. It alone remembers what is pending: a job that Redis no longer holds is
 * sent again, and only the first reply to a job counts, so Redis needs to persist nothing.
 */
export class Dispatcher {
  readonly #settings: DispatcherSettings;
  readonly #run = randomBytes(12).toString("hex");
  readonly #registry: WorkerRegistry;
  readonly #commands: Redis;
  readonly #replies: Redis;
  readonly #presence: Redis;
  readonly #stopWatching: () => void;
  #bull: { readonly queue: Queue<Job>; readonly stallChecker: Worker } | undefined;
  #outage: NodeJS.Timeout | undefined;
  #lost: Error | undefined;
  #abandon: ((error: Error) => void) | undefined;
  #closed = false;
  #checkDue = 0;
  #jobs = 0;
  #done = { tasks: 0, milliseconds: 0 };

  private constructor(settings: DispatcherSettings, connections: Redis[]) {
    const { server, kind, problem, notify, outageSeconds } = settings;
    this.#settings = settings;
    this.#registry = new WorkerRegistry(server, kind, problem, notify);
    [this.#commands, this.#replies, this.#presence] = connections;
    this.#stopWatching = watchConnection(this.#replies, (up) => {
      clearTimeout(this.#outage);
      if (up) return notify("Redis is back.");
      notify(`Lost Redis at ${server.name}; trying again for ${outageSeconds} s.`);
      const giveUp = (): void => {
        this.#lost = new Error(`Redis at ${server.name} was unreachable for ${outageSeconds} s`);
        this.#abandon?.(this.#lost);
      };
      this.#outage = setTimeout(giveUp, 1000 * outageSeconds);
    });
  }

  static async open(settings: DispatcherSettings): Promise<Dispatcher> {
    const { server } = settings;
    const dispatcher = new Dispatcher(
      settings,
      await connectAll(server, SOCKET_TIMEOUT, SOCKET_TIMEOUT, {}),
    );
    try {
      await dispatcher.#presence.subscribe(channelOf(server, dispatcher.#run));
      await dispatcher.#registry.refresh(dispatcher.#commands);
      return dispatcher;
    } catch (error) {
      await dispatcher.close();
      throw dispatcher.#explain(error);
    }
  }

  /** Worker processes, at the last refresh. */
  get workers(): number {
    return this.#registry.count;
  }

  /** Resolves once every task is reported, or soon after `signal` fires. Calls must not overlap. */
  dispatch(tasks: readonly unknown[], report: Report, signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.#lost) throw this.#lost;
      this.#abandon = reject;
      this.#collect(this.#split(tasks), report, signal).then(resolve, reject);
    });
  }

  async close(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    this.#abandon?.(new Error("the connection to Redis was closed"));
    this.#stopWatching();
    clearTimeout(this.#outage);
    if (this.#commands.status === "ready") await bestEffort(this.#leave());
    void this.#bull?.stallChecker.close(true);
    for (const redis of [this.#commands, this.#replies, this.#presence]) redis.disconnect();
  }

  async #leave(): Promise<void> {
    if (!this.#bull) return;
    const { queue, stallChecker } = this.#bull;
    await Promise.all([this.#presence.unsubscribe(), stallChecker.close(true)]);
    await this.#commands.publish(channelOf(this.#settings.server, queue.name), this.#run);
    await removeRun(this.#commands, queue.name, this.#run);
  }

  #split(tasks: readonly unknown[]): Map<string, PendingJob> {
    const quick = Math.floor((JOB_MILLISECONDS * this.#done.tasks) / this.#done.milliseconds);
    const share = Math.ceil(tasks.length / Math.max(1, this.#registry.count));
    const size = Math.min(quick || 1, share);
    const pending = new Map<string, PendingJob>();
    for (let first = 0; first < tasks.length; first += size) {
      const sent = { first, tasks: tasks.slice(first, first + size), timesSent: 0 };
      pending.set(`${this.#run}-${++this.#jobs}`, sent);
    }
    return pending;
  }

  async #collect(
    pending: Map<string, PendingJob>,
    report: Report,
    signal?: AbortSignal,
  ): Promise<void> {
    let unsent = [...pending.keys()];
    while (pending.size > 0 && !signal?.aborted && !this.#closed) {
      let text: string | undefined;
      try {
        if (performance.now() >= this.#checkDue) unsent = (await this.#findLost(pending)) ?? unsent;
        if (unsent.length > 0 && (await this.#send(pending, unsent))) unsent = [];
        text = (await this.#replies.blpop(repliesKey(this.#run), CHECK_MILLISECONDS / 1000))?.[1];
      } catch (error) {
        const { name, message } = Object(error);
        const transient =
          name === "ReplyError" ? TRANSIENT.test(message) : /connection/i.test(message);
        if (!transient) throw this.#explain(error);
        if (!this.#closed) await sleep(100);
      }
      if (text !== undefined) this.#accept(pending, Object(unpack(text)), report);
    }
  }

  #accept(
    pending: Map<string, PendingJob>,
    { job, results, milliseconds }: Reply,
    report: Report,
  ): void {
    const sent = pending.get(job);
    if (!sent || results?.length !== sent.tasks.length) return;
    pending.delete(job);
    this.#done.tasks += results.length;
    this.#done.milliseconds += milliseconds;
    if (sent.timesSent > 1 && this.#bull) {
      // Its other copy may be waiting, or under way.
      const { queue } = this.#bull;
      const cancel = (): Promise<number> =>
        this.#commands.publish(channelOf(this.#settings.server, queue.name), job);
      queue.remove(job).then(cancel).catch(String);
    }
    for (const [i, result] of results.entries()) report(sent.first + i, result);
  }

  /** The jobs that Redis does not hold, or undefined while replies wait that may explain that. */
  async #findLost(pending: Map<string, PendingJob>): Promise<string[] | undefined> {
    await this.#registry.refresh(this.#commands);
    this.#checkDue = performance.now() + CHECK_MILLISECONDS;
    const queue = this.#bull?.queue;
    if (!queue) return undefined;
    const ids = [...pending.keys()];
    const held = await Promise.all(ids.map((id) => this.#commands.exists(queue.toKey(id))));
    // A worker replies before its job is removed, so the list must be looked at last.
    if ((await this.#commands.llen(repliesKey(this.#run))) > 0) return undefined;
    return ids.filter((_, i) => held[i] === 0);
  }

  /** False while there is no queue to send to. */
  async #send(pending: Map<string, PendingJob>, ids: readonly string[]): Promise<boolean> {
    if (this.#registry.queue === undefined || this.#closed) return false;
    const queue = this.#bull?.queue ?? (await this.#join(this.#registry.queue));
    const jobs = ids.flatMap((jobId) => {
      const sent = pending.get(jobId);
      if (!sent) return [];
      sent.timesSent++;
      const opts = { jobId, removeOnComplete: true, removeOnFail: true };
      return [{ name: "tasks", data: { run: this.#run, tasks: pack(sent.tasks) }, opts }];
    });
    if (!this.#closed) await queue.addBulk(jobs);
    return true;
  }

  /** BullMQ's check for stalled jobs writes keys, so the run makes it, and idle workers do not. */
  async #join(name: string): Promise<Queue<Job>> {
    const shared = { connection: this.#commands, prefix: PREFIX };
    const queue = new Queue<Job>(name, { ...shared, skipMetasUpdate: true });
    const stallChecker = new Worker(name, null, {
      ...shared,
      stalledInterval: CHECK_MILLISECONDS,
      // A worker's death says nothing about the candidate, and must not change the result.
      maxStalledCount: 2 ** 31,
    });
    queue.on("error", () => {});
    stallChecker.on("error", () => {});
    stallChecker.on("stalled", () =>
      this.#settings.notify("A worker was lost; its job is queued again."),
    );
    this.#bull = { queue, stallChecker };
    await Promise.all([queue.waitUntilReady(), stallChecker.startStalledCheckTimer()]);
    return queue;
  }

  #explain(error: unknown): unknown {
    if (error instanceof RangeError) return error;
    const { server } = this.#settings;
    return new Error(`Redis at ${server.name}: ${describeFault(server, error)}`);
  }
}
