import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Redis } from "ioredis";
import { bestEffort, connectAll, watchConnection } from "./connections.ts";
import { JobQueue, takeReplies } from "./job-queue.ts";
import { type Call, PendingJobs } from "./pending-jobs.ts";
import { channelOf, unpack } from "./protocol.ts";
import type { Server } from "./server.ts";
import { explainFault, isRefusal, isTransient } from "./server-errors.ts";
import { WorkerRegistry } from "./worker-registry.ts";

const CHECK_MILLISECONDS = 1000;
const REFRESH_MILLISECONDS = 250;
const RETRY_MILLISECONDS = 100;

/**
 * A free worker waits while its result goes to the run and a new job comes back, unless a spare one
 * is queued. Spares cover a round trip this long; but they are proposed from older results, so there
 * are none for tasks so slow that such a trip costs 2% or less.
 */
const SPARES = { roundTripMilliseconds: 40, leastShare: 0.02 };

/** A connection that owes an answer for this long is dead, though no one has closed it. */
const SOCKET_TIMEOUT = { socketTimeout: 20_000 };

/** What a dispatcher needs to know. */
export interface DispatcherSettings {
  readonly server: Server;
  readonly kind: string;
  readonly problem: string | undefined;
  readonly outageSeconds: number;
  readonly notify: (message: string) => void;
}

/**
 * One run's side of a queue. It alone remembers what is pending: a job that Redis no longer holds is
 * sent again, and only the first result of a task counts, so Redis needs to persist nothing.
 */
export class Dispatcher {
  readonly #settings: DispatcherSettings;
  readonly #run = randomBytes(12).toString("hex");
  readonly #pending = new PendingJobs(this.#run, (id) => this.#cancel(id));
  readonly #registry: WorkerRegistry;
  readonly #commands: Redis;
  readonly #replies: Redis;
  readonly #presence: Redis;
  readonly #stopWatching: () => void;
  #queue: JobQueue | undefined;
  #outage: NodeJS.Timeout | undefined;
  #sender: NodeJS.Immediate | undefined;
  #refresher: NodeJS.Timeout | undefined;
  /** Why nothing more can be dispatched. */
  #fault: { readonly error: unknown } | undefined;
  #closed = false;
  #collecting = false;
  #checkDue = performance.now() + CHECK_MILLISECONDS;

  private constructor(settings: DispatcherSettings, connections: Redis[]) {
    const { server, kind, problem, notify, outageSeconds } = settings;
    this.#settings = settings;
    this.#registry = new WorkerRegistry(server, kind, problem, notify);
    [this.#commands, this.#replies, this.#presence] = connections;
    this.#stopWatching = watchConnection(this.#replies, (up) => {
      clearTimeout(this.#outage);
      if (up) return notify("Redis is back.");
      notify(`Lost Redis at ${server.name}; trying again for ${outageSeconds} s.`);
      const error = new Error(`Redis at ${server.name} was unreachable for ${outageSeconds} s`);
      this.#outage = setTimeout(() => this.#fail(error), 1000 * outageSeconds);
    });
  }

  static async open(settings: DispatcherSettings): Promise<Dispatcher> {
    const { server } = settings;
    const connections = await connectAll(server, SOCKET_TIMEOUT, SOCKET_TIMEOUT, {});
    const dispatcher = new Dispatcher(settings, connections);
    try {
      await dispatcher.#presence.subscribe(channelOf(server, dispatcher.#run));
      await dispatcher.#registry.refresh(dispatcher.#commands);
      dispatcher.#refreshLater();
      return dispatcher;
    } catch (error) {
      await dispatcher.close();
      throw explainFault(server, error);
    }
  }

  /** How many jobs the workers can do at once, at the last refresh. */
  get slots(): number {
    return this.#registry.slots;
  }

  /** How many jobs to keep queued beyond `slots`: by Little's law, those that end in a round trip. */
  get spares(): number {
    const share = SPARES.roundTripMilliseconds / this.#pending.meanMilliseconds;
    return this.slots > 1 && share > SPARES.leastShare
      ? Math.ceil(this.slots * Math.min(1, share))
      : 0;
  }

  /** Resolves once every task is reported or cancelled, or soon after `signal` fires. Calls may overlap. */
  dispatch(tasks: readonly unknown[], caller: Omit<Call, "resolve" | "reject">): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.#fault) throw this.#fault.error;
      if (tasks.length === 0) return resolve();
      this.#pending.add(tasks, { ...caller, resolve, reject }, this.#registry.processes);
      // The calls of one turn of the event loop go to Redis together.
      this.#sender ??= setImmediate(() => this.#send());
      if (!this.#collecting) this.#collect().catch((error) => this.#fail(error));
    });
  }

  async close(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    this.#fail(new Error("the connection to Redis was closed"));
    this.#stopWatching();
    clearTimeout(this.#outage);
    clearTimeout(this.#refresher);
    const queue = this.#queue;
    if (queue && this.#commands.status === "ready") {
      await bestEffort(this.#presence.unsubscribe().then(() => queue.leave()));
    }
    void queue?.stopChecking();
    for (const redis of [this.#commands, this.#replies, this.#presence]) redis.disconnect();
  }

  #fail(error: unknown): void {
    this.#fault ??= { error };
    this.#pending.rejectAll(this.#fault.error);
  }

  /** What a restart of Redis loses is found and sent again, so only other faults end the run. */
  #onFault(error: unknown): void {
    if (!isTransient(error)) this.#fail(explainFault(this.#settings.server, error));
  }

  #refreshLater(): void {
    if (this.#fault) return;
    this.#refresher = setTimeout(async () => {
      await this.#registry.refresh(this.#commands).catch((error) => this.#onFault(error));
      if (!this.#queue) this.#send();
      this.#refreshLater();
    }, REFRESH_MILLISECONDS);
  }

  /** Sends the unsent jobs. A run that names no problem has no queue until it meets a worker. */
  #send(): void {
    this.#sender = undefined;
    const { server, notify } = this.#settings;
    const name = this.#registry.queue;
    if (name === undefined || this.#fault) return;
    const jobs = this.#pending.takeUnsent();
    if (jobs.length === 0) return;
    this.#queue ??= new JobQueue(server, this.#commands, name, this.#run, {
      onStalled: () => notify("A worker was lost; its job is queued again."),
      onError: (error) => isRefusal(error) && this.#onFault(error),
    });
    this.#queue
      .add(jobs)
      .catch((error) => this.#onFault(error))
      .finally(() => {
        for (const job of jobs) job.sent = true;
      });
  }

  /** The one reader of the run's replies, for as long as any is awaited. */
  async #collect(): Promise<void> {
    this.#collecting = true;
    const onFault = (error: unknown): Promise<undefined> => {
      this.#onFault(error);
      return sleep(this.#fault ? 0 : RETRY_MILLISECONDS, undefined);
    };
    while (this.#pending.size > 0) {
      if (performance.now() < this.#checkDue) {
        const seconds = CHECK_MILLISECONDS / 1000;
        const replies = await takeReplies(this.#replies, this.#run, seconds).catch(onFault);
        for (const reply of replies ?? []) this.#accept(reply);
        continue;
      }
      for (const { id } of this.#pending.dropAborted()) this.#queue?.withdraw(id).catch(String);
      const ids = this.#pending.sentIds;
      const [lost = [], replies = []] = (await this.#queue?.findLost(ids).catch(onFault)) ?? [];
      this.#checkDue = performance.now() + CHECK_MILLISECONDS;
      for (const reply of replies) this.#accept(reply);
      for (const id of lost) this.#pending.markLost(id);
      this.#send();
    }
    this.#collecting = false;
  }

  #cancel(id: string): void {
    // Sent at once, this comes before the end of the run, which allows no time to tidy up.
    this.#queue?.interrupt(id).catch(String);
    this.#queue?.withdraw(id).catch(String);
  }

  #accept(text: string): void {
    const reply = Object(unpack(text));
    if (Array.isArray(reply.steps)) this.#pending.advance(reply);
    const finished = this.#pending.accept(reply);
    // Its other copy may be waiting, or under way.
    if (finished?.resent) this.#queue?.withdraw(finished.id).catch(String);
  }
}
