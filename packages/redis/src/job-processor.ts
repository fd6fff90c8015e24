import { setTimeout as sleep } from "node:timers/promises";
import type { StartedEvaluation } from "@pdt-opt/core";
import type { Job as BullJob } from "bullmq";
import type { Redis } from "ioredis";
import {
  channelOf,
  EXPIRY_SECONDS,
  type Job,
  PREFIX,
  type Progress,
  pack,
  type Reply,
  repliesKey,
  unpack,
} from "./protocol.ts";
import type { Server } from "./server.ts";
import { describeFault, explainFault, isRefusal, isTransient } from "./server-errors.ts";
import { stepSender } from "./step-sender.ts";

/** A job is given up when its run has been away for this many checks in a row. */
const MAX_ABSENCES = 15;
const CHECK_MILLISECONDS = 2000;

/** After a restart of Redis, a run may take a moment longer than its worker to come back. */
const REPLY_TRIES = 20;
const REPLY_MILLISECONDS = 250;

/** The longest that a result waits for the others of its job, one of which may hang. */
const HOLD_MILLISECONDS = 20;

/** A run that listened this lately is not asked about again before its next job begins. */
const KNOWN_ALIVE_MILLISECONDS = 50;

/**
 * Pushes a reply and counts its run's listeners. −1 if the run has ended, which leaves neither a
 * listener nor a job.
 */
const REPLY = `
local listeners = redis.call("PUBSUB", "NUMSUB", ARGV[1])[2]
if listeners == 0 and redis.call("EXISTS", KEYS[2]) == 0 then return -1 end
redis.call("RPUSH", KEYS[1], ARGV[2])
redis.call("EXPIRE", KEYS[1], ${EXPIRY_SECONDS})
return listeners`;

/** Counts a run's listeners. Taking its job may have made the list `active` anew, with no expiry. */
const COUNT_LISTENERS = `
redis.call("EXPIRE", KEYS[1], ${EXPIRY_SECONDS})
return redis.call("PUBSUB", "NUMSUB", ARGV[1])[2]`;

/** Does one task at a time, off the thread that renews the locks. */
export interface TaskHandler {
  /** The result must be plain data. A rejection stops the worker, and the task goes to another. */
  handle(task: unknown): Promise<unknown>;
  /** Stops any task under way. */
  close?(): void | Promise<void>;
}

/** A handler that calls `start` takes it upon itself to stop when the task is cancelled. */
export interface Handler extends TaskHandler {
  handle(task: unknown, start?: () => StartedEvaluation): Promise<unknown>;
}

/** A job under way. */
interface Work {
  readonly job: BullJob<Job>;
  /** Ends the job, and closes its handler. */
  readonly stop: AbortController;
  /** Asks the handler to end the job, if it has called `start`. */
  cancel?: AbortController;
}

/** What a worker needs to know. */
export interface WorkerSettings {
  readonly server: Server;
  readonly queue: string;
  readonly open: () => Handler | Promise<Handler>;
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
  readonly idle: Handler[] = [];
  /** Fires when the worker is to stop, with the error if it is for one. */
  readonly closing = new AbortController();
  /** Runs found dead, whose keys no one else will remove. */
  readonly deadRuns = new Set<string>();
  readonly #busy = new Set<Work>();
  readonly #settings: WorkerSettings;
  readonly #redis: Redis;
  #lastFault = "";
  #listened = { run: "", at: 0 };
  served = 0;

  constructor(settings: WorkerSettings, redis: Redis) {
    this.#settings = settings;
    this.#redis = redis;
  }

  /** Stops the job or run with this id, or all of them. */
  cancel(id?: string): void {
    this.#listened.run = "";
    for (const { job, stop, cancel = stop } of this.#busy) {
      if (id === undefined || id === job.data.run) stop.abort();
      else if (id === job.id) cancel.abort();
    }
  }

  /** Stops the worker if Redis refuses it. The run makes up for lost locks and connections. */
  onFault(error: unknown): void {
    const { server, notify } = this.#settings;
    if (isRefusal(error)) this.closing.abort({ error: explainFault(server, error) });
    if (this.closing.signal.aborted || Object(error).name !== "ReplyError") return;
    const fault = describeFault(server, error).replace(/ script: .*/s, "");
    if (!isTransient(error) && fault !== this.#lastFault) notify(`Redis: ${fault}`);
    this.#lastFault = fault;
  }

  async process(job: BullJob<Job>): Promise<void> {
    const { run, tasks: packed } = Object(job.data);
    const tasks = unpack(packed);
    if (typeof run !== "string" || !/^[\da-f]{24}$/.test(run) || !Array.isArray(tasks)) return;
    if (this.closing.signal.aborted) return;
    const stop = new AbortController();
    const work = { job, stop };
    this.#busy.add(work);
    let absences = 0;
    const watch = setInterval(async () => {
      if (this.#redis.status !== "ready") return;
      absences = (await this.#isAlive(run)) ? 0 : absences + 1;
      if (absences >= MAX_ABSENCES) stop.abort();
    }, CHECK_MILLISECONDS);
    try {
      const alive = this.#isAlive(run);
      const { run: last, at } = this.#listened;
      const knownAlive = last === run && performance.now() - at < KNOWN_ALIVE_MILLISECONDS;
      if (knownAlive || (await alive)) await this.#work(work, tasks);
      else absences = MAX_ABSENCES;
      if (absences >= MAX_ABSENCES) this.deadRuns.add(run);
    } catch (error) {
      this.closing.abort({ error });
    } finally {
      clearInterval(watch);
      this.#busy.delete(work);
    }
  }

  async #isAlive(run: string): Promise<boolean> {
    const { server, queue } = this.#settings;
    const active = `${PREFIX}:${queue}:active`;
    const listeners = await this.#redis
      .eval(COUNT_LISTENERS, 1, active, channelOf(server, run))
      .catch((error) => this.onFault(error));
    return listeners !== 0;
  }

  async #work(work: Work, tasks: unknown[]): Promise<void> {
    const { job } = work;
    const { signal } = work.stop;
    const handler = this.idle.pop() ?? (await this.#settings.open());
    let held = { first: 0, results: [] as unknown[], milliseconds: 0 };
    let timer: NodeJS.Timeout | undefined;
    const flush = (): void => {
      clearTimeout(timer);
      timer = undefined;
      // BullMQ uses the same connection, so this reaches Redis before the job is removed.
      void this.#reply(job, { job: job.id as string, ...held });
      this.served += held.results.length;
      held = { first: held.first + held.results.length, results: [], milliseconds: 0 };
    };
    const doAll = async (): Promise<boolean> => {
      for (const task of tasks) {
        if (held.results.length > 0) timer ??= setTimeout(flush, HOLD_MILLISECONDS);
        const began = performance.now();
        const result = await (job.data.listening
          ? this.#relay(work, handler, task)
          : handler.handle(task));
        if (signal.aborted) return false;
        held.results.push(result);
        held.milliseconds += performance.now() - began;
      }
      return true;
    };
    let done: boolean | undefined;
    try {
      done = !signal.aborted && (await Promise.race([aborted(signal), doAll()]));
    } finally {
      clearTimeout(timer);
      if (done) this.idle.push(handler);
      else await handler.close?.();
    }
    if (done && !work.cancel?.signal.aborted) flush();
  }

  /** Does a task whose start and steps go to its run, all ahead of its result. */
  async #relay(work: Work, handler: Handler, task: unknown): Promise<unknown> {
    const { job } = work;
    const { step, sent } = stepSender(job.id as string, (progress) => this.#reply(job, progress));
    const result = await handler.handle(task, () => {
      work.cancel ??= new AbortController();
      return { signal: work.cancel.signal, step };
    });
    await sent();
    return result;
  }

  async #reply({ id, data }: BullJob<Job>, reply: Reply | Progress): Promise<void> {
    const { server, queue } = this.#settings;
    const keys = [repliesKey(data.run), `${PREFIX}:${queue}:${id}`];
    let text: string;
    try {
      text = pack(reply);
    } catch (error) {
      return this.closing.abort({ error });
    }
    for (let tries = 0; tries < REPLY_TRIES; tries++) {
      const listeners = await this.#redis
        .eval(REPLY, 2, ...keys, channelOf(server, data.run), text)
        .catch((error) => this.onFault(error));
      if (Number(listeners) > 0) this.#listened = { run: data.run, at: performance.now() };
      if (Number(listeners) >= 0 || this.closing.signal.aborted) return;
      await sleep(REPLY_MILLISECONDS, undefined, { ref: false });
    }
  }
}
