import type { Redis } from "ioredis";
import { channelOf, countListeners, queueName } from "./protocol.ts";
import type { Server } from "./server.ts";

/** Which workers a run has, and what to tell its user about them. */
export class WorkerRegistry {
  /** Worker processes, at the last refresh. */
  count = 0;
  /** Undefined while a run that names no problem has met no worker. */
  queue: string | undefined;
  readonly #server: Server;
  readonly #pattern: string;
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
    this.#pattern = channelOf(server, queueName(kind, undefined));
    this.#notify = notify;
  }

  async refresh(redis: Redis): Promise<void> {
    const server = this.#server;
    if (this.queue === undefined) {
      const served = await this.#served(redis);
      if (served.length > 1) {
        throw new RangeError(
          `workers on ${server.name} serve ${served.length} problems with this space; give the run the command, or the problem's name, that its workers have`,
        );
      }
      this.queue = served[0]?.slice(channelOf(server, "").length);
    }
    this.count = this.queue ? await countListeners(redis, channelOf(server, this.queue)) : 0;
    let waiting: string | undefined;
    if (this.count === 0) {
      const others = (await this.#served(redis)).length > 0;
      const why = others ? "; those there serve another problem, or another version of it" : "";
      waiting = `Waiting for a worker on ${server.name}${why}.`;
    }
    if (waiting !== this.#waiting) this.#notify(waiting ?? "A worker has joined.");
    this.#waiting = waiting;
  }

  #served(redis: Redis): Promise<string[]> {
    return redis.pubsub("CHANNELS", this.#pattern) as Promise<string[]>;
  }
}
