import type { Redis } from "ioredis";
import { channelOf, parseSlotsChannel, queueName, slotsChannel } from "./protocol.ts";
import type { Server } from "./server.ts";

/** Which workers a run has, and what to tell its user about them. */
export class WorkerRegistry {
  /** Worker processes, at the last refresh. */
  processes = 0;
  /** How many jobs they can do at once. */
  slots = 0;
  /** Undefined while a run that names no problem has met no worker. */
  queue: string | undefined;
  readonly #server: Server;
  readonly #kind: string;
  readonly #notify: (message: string) => void;
  #waiting: string | undefined;

  constructor(
    server: Server,
    kind: string,
    problem: string | undefined,
    notify: (message: string) => void,
  ) {
    this.queue = problem === undefined ? undefined : queueName(kind, problem);
    this.#server = server;
    this.#kind = kind;
    this.#notify = notify;
  }

  async refresh(redis: Redis): Promise<void> {
    const server = this.#server;
    const pattern = slotsChannel(server, this.queue ?? queueName(this.#kind, undefined), "*");
    const channels = (await redis.pubsub("CHANNELS", pattern)) as string[];
    const served = channels.map(parseSlotsChannel);
    const problems = new Set(served.map(({ queue }) => queue)).size;
    if (problems > 1) {
      throw new RangeError(
        `workers on ${server.name} serve ${problems} problems with this space; give the run the command, or the problem's name, that its workers have`,
      );
    }
    this.queue ??= served[0]?.queue;
    const pairs = channels.length > 0 ? await redis.pubsub("NUMSUB", ...channels) : [];
    const counts = served.map((_, i) => Number(pairs[2 * i + 1]));
    this.processes = counts.reduce((sum, count) => sum + count, 0);
    this.slots = counts.reduce((sum, count, i) => sum + count * served[i].slots, 0);
    const waiting = this.processes === 0 ? await this.#explainWaiting(redis) : undefined;
    if (waiting !== this.#waiting) this.#notify(waiting ?? "A worker has joined.");
    this.#waiting = waiting;
  }

  async #explainWaiting(redis: Redis): Promise<string> {
    const server = this.#server;
    const any = channelOf(server, `${"?".repeat(16)}-${"?".repeat(16)}`);
    const channels = (await redis.pubsub("CHANNELS", any)) as string[];
    // One of this run's workers may have joined a moment ago.
    const own = channelOf(server, this.queue ?? queueName(this.#kind, ""));
    const ownStart = this.queue ? own : own.slice(0, own.lastIndexOf("-"));
    const why = channels.some((channel) => !channel.startsWith(ownStart))
      ? "; those there serve another problem, or another version of it or of pdt"
      : "";
    return `Waiting for a worker on ${server.name}${why}.`;
  }
}
