import { setTimeout as sleep } from "node:timers/promises";
import type { Job as BullJob } from "bullmq";
import type { Redis } from "ioredis";
import {
  channelOf,
  countListeners,
  type Job,
  PREFIX,
  pack,
  repliesKey,
  unpack,
} from "./protocol.ts";
import { describeFault, type Server } from "./server.ts";

/** A job is given up when its run has been away for this many checks in a row. */
const MAX_ABSENCES = 15;
const CHECK_MILLISECONDS = 2000;

/** After a restart of Redis, a run may take a moment longer than its worker to come back. */
const REPLY_TRIES = 20;
const REPLY_MILLISECONDS = 250;

/** Pushes a reply unless its run has ended, which leaves neither a listener nor a job. */
const REPLY = `
if redis.call("EXISTS", KEYS[2]) == 0 and redis.call("PUBSUB", "NUMSUB", ARGV[1])[2] == 0 then
  return 0
end
redis.call("RPUSH", KEYS[1], ARGV[2])
return redis.call("EXPIRE", KEYS[1], 86400)`;

/** Does one task at a time, off the thread that renews the locks. */
export interface TaskHandler {
  /** The result must be plain data. A rejection stops the worker, and the task goes to another. */
  handle(task: unknown): Promise<unknown>;
  /** Stops any task under way. */
  close?(): void | Promise<void>;
}

/** What a worker needs to know. */
export interface ServeSettings {
  readonly server: Server;
  readonly queue: string;
  readonly open: () => TaskHandler | Promise<TaskHandler>;
  readonly concurrency: number;
  readonly lockSeconds: number;
  readonly signal: AbortSignal | undefined;
  readonly notify: (message: string) => void;
}

export function aborted(signal: AbortSignal): Promise<undefined> {
  return new Promise((resolve) => {
    if (signal.aborted) resolve(undefined);
    signal.addEventListener("abort", () => resolve(undefined), { once: true });
  });
}

/** Does jobs with a pool of handlers. A job that ends without a reply is sent again by its run. */
export class JobProcessor {
  readonly idle: TaskHandler[] = [];
  /** Fires when the worker is to stop, with the error if it is for one. */
  readonly closing = new AbortController();
  /** Runs found dead, whose keys no one else will remove. */
  readonly deadRuns = new Set<string>();
  readonly #busy = new Map<AbortController, BullJob<Job>>();
  readonly #settings: ServeSettings;
  readonly #redis: Redis;
  served = 0;

  constructor(settings: ServeSettings, redis: Redis) {
    this.#settings = settings;
    this.#redis = redis;
  }

  /** Stops the job or run with this id, or all of them. */
  cancel(id?: string): void {
    for (const [stop, job] of this.#busy) {
      if (id === undefined || id === job.id || id === job.data.run) stop.abort();
    }
  }

  async process(job: BullJob<Job>): Promise<void> {
    const { run, tasks: packed } = Object(job.data);
    const tasks = unpack(packed);
    if (typeof run !== "string" || !/^[\da-f]{24}$/.test(run) || !Array.isArray(tasks)) return;
    if (this.closing.signal.aborted) return;
    const stop = new AbortController();
    this.#busy.set(stop, job);
    let absences = 0;
    const watch = setInterval(async () => {
      if (this.#redis.status !== "ready") return;
      absences = (await this.#isAlive(run)) ? 0 : absences + 1;
      if (absences >= MAX_ABSENCES) stop.abort();
    }, CHECK_MILLISECONDS);
    try {
      if (await this.#isAlive(run)) await this.#work(job, tasks, stop.signal);
      else absences = MAX_ABSENCES;
      if (absences >= MAX_ABSENCES) this.deadRuns.add(run);
    } catch (error) {
      this.closing.abort({ error });
    } finally {
      clearInterval(watch);
      this.#busy.delete(stop);
    }
  }

  async #isAlive(run: string): Promise<boolean> {
    const channel = channelOf(this.#settings.server, run);
    return (await countListeners(this.#redis, channel).catch(() => 1)) > 0;
  }

  async #work(job: BullJob<Job>, tasks: unknown[], signal: AbortSignal): Promise<void> {
    const handler = this.idle.pop() ?? (await this.#settings.open());
    const began = performance.now();
    const all = async (): Promise<unknown[]> => {
      const results: unknown[] = [];
      for (const task of tasks) if (!signal.aborted) results.push(await handler.handle(task));
      return results;
    };
    let results: unknown[] | undefined;
    try {
      results = await Promise.race([aborted(signal), all()]);
    } finally {
      if (results) this.idle.push(handler);
      else await handler.close?.();
    }
    if (!results) return;
    this.served += results.length;
    const milliseconds = performance.now() - began;
    await this.#reply(job, pack({ job: job.id as string, results, milliseconds }), signal);
  }

  async #reply({ id, data }: BullJob<Job>, text: string, signal: AbortSignal): Promise<void> {
    const { server, queue, notify } = this.#settings;
    const keys = [repliesKey(data.run), `${PREFIX}:${queue}:${id}`];
    for (let tries = 0; tries < REPLY_TRIES && !signal.aborted; tries++) {
      try {
        if (await this.#redis.eval(REPLY, 2, ...keys, channelOf(server, data.run), text)) return;
      } catch (error) {
        if (tries === 0 && !signal.aborted) notify(`Redis: ${describeFault(server, error)}`);
      }
      await sleep(REPLY_MILLISECONDS);
    }
  }
}
