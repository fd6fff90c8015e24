import { Queue, Worker } from "bullmq";
import type { Redis } from "ioredis";
import { channelOf, EXPIRY_SECONDS, type Job, PREFIX, pack, repliesKey } from "./protocol.ts";
import { QUEUE_KEYS, removeRun } from "./remove-run.ts";
import type { Server } from "./server.ts";

const STALL_CHECK_MILLISECONDS = 1000;

/** BullMQ's keys have no expiry of their own. ARGV: the queue's prefix, then the ids of jobs. */
const EXPIRE = `
local queue = ARGV[1]
for _, key in ipairs(${QUEUE_KEYS}) do redis.call("EXPIRE", queue .. key, ${EXPIRY_SECONDS}) end
for i = 2, #ARGV do redis.call("EXPIRE", queue .. ARGV[i], ${EXPIRY_SECONDS}) end`;

const TAKE_REPLIES = `
local replies = redis.call("LRANGE", KEYS[1], 0, -1)
redis.call("DEL", KEYS[1])`;

/**
 * A job that no worker holds is lost when its data or its place in a list is: Redis may evict any
 * one key. What is left of it goes, since BullMQ ignores a job whose id it still knows.
 */
const FIND_LOST = `${EXPIRE}
local listed, lost = {}, {}
for _, list in ipairs({ "wait", "active" }) do
  for _, id in ipairs(redis.call("LRANGE", queue .. list, 0, -1)) do listed[id] = list end
end
for i = 2, #ARGV do
  local id = ARGV[i]
  local whole = listed[id] and redis.call("HEXISTS", queue .. id, "data") == 1
  if not whole and redis.call("EXISTS", queue .. id .. ":lock") == 0 then
    if listed[id] then redis.call("LREM", queue .. listed[id], 0, id) end
    redis.call("DEL", queue .. id)
    table.insert(lost, id)
  end
end
${TAKE_REPLIES}
return { lost, replies }`;

/** Waits up to `seconds` for a reply to `run`, and takes all that there are in one round trip. */
export async function takeReplies(redis: Redis, run: string, seconds: number): Promise<string[]> {
  const key = repliesKey(run);
  const [first, others] = await Promise.all([
    redis.blpop(key, seconds),
    redis.eval(`${TAKE_REPLIES} return replies`, 1, key) as Promise<string[]>,
  ]);
  return first ? [first[1], ...others] : others;
}

/** What a queue tells its run. */
export interface QueueListeners {
  onStalled(): void;
  onError(error: unknown): void;
}

/** One run's jobs in a BullMQ queue. */
export class JobQueue {
  readonly #redis: Redis;
  readonly #run: string;
  readonly #channel: string;
  readonly #queue: Queue<Job>;
  /** BullMQ's check for stalled jobs writes keys, so the run makes it, and idle workers do not. */
  readonly #stallChecker: Worker;

  constructor(server: Server, redis: Redis, name: string, run: string, listeners: QueueListeners) {
    this.#redis = redis;
    this.#run = run;
    this.#channel = channelOf(server, name);
    const shared = { connection: redis, prefix: PREFIX };
    this.#queue = new Queue<Job>(name, { ...shared, skipMetasUpdate: true });
    this.#stallChecker = new Worker(name, null, {
      ...shared,
      stalledInterval: STALL_CHECK_MILLISECONDS,
      // A worker's death says nothing about the candidate, and must not change the result.
      maxStalledCount: 2 ** 31,
    });
    this.#queue.on("error", listeners.onError);
    this.#stallChecker.on("error", listeners.onError).on("stalled", listeners.onStalled);
    this.#stallChecker.startStalledCheckTimer().catch(listeners.onError);
  }

  async add(
    jobs: readonly { id: string; tasks: readonly unknown[]; listening?: boolean }[],
  ): Promise<void> {
    await this.#queue.addBulk(
      jobs.map(({ id, tasks, listening }) => ({
        name: "tasks",
        data: { run: this.#run, tasks: pack(tasks), listening },
        opts: { jobId: id, removeOnComplete: true, removeOnFail: true },
      })),
    );
    const ids = jobs.map(({ id }) => id);
    await this.#redis.call("EVAL", [EXPIRE, 0, this.#queue.toKey(""), ...ids]);
  }

  /** Takes back a job that waits or is under way. */
  async withdraw(id: string): Promise<void> {
    await this.#queue.remove(id);
    await this.interrupt(id);
  }

  /** Stops a job, or all of a run's, on whichever workers have them. */
  async interrupt(id: string): Promise<void> {
    await this.#redis.publish(this.#channel, id);
  }

  /**
   * Those of `ids` that Redis no longer holds, and the replies that wait, which explain some of them:
   * a worker replies before its job is removed. Renews the expiry of the others.
   */
  async findLost(ids: readonly string[]): Promise<[lost: string[], replies: string[]]> {
    const args = [FIND_LOST, 1, repliesKey(this.#run), this.#queue.toKey(""), ...ids];
    return (await this.#redis.call("EVAL", args)) as [string[], string[]];
  }

  stopChecking(): Promise<void> {
    return this.#stallChecker.close(true);
  }

  /** Cancels all the run's jobs, and removes its keys. */
  async leave(): Promise<void> {
    await this.stopChecking();
    await this.interrupt(this.#run);
    await removeRun(this.#redis, this.#queue.name, this.#run);
  }
}
