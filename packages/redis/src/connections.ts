import { Redis, type RedisOptions } from "ioredis";
import type { Server } from "./server.ts";
import { describeFault } from "./server-errors.ts";

const CONNECT_MILLISECONDS = 10_000;
const RETRY_MILLISECONDS = 500;
const TIDY_UP_MILLISECONDS = 5000;

/** Fails at the first attempt; once connected, reconnects for ever and holds commands meanwhile. */
export async function connect(server: Server, options: RedisOptions = {}): Promise<Redis> {
  const redis = new Redis({
    ...server.options,
    ...options,
    protocol: 2,
    lazyConnect: true,
    keepAlive: 10_000,
    maxRetriesPerRequest: null,
    retryStrategy: () => RETRY_MILLISECONDS,
  } as const);
  const hint = `is it a Redis, and does it ${server.options.tls ? "use" : "need rediss:// for"} TLS?`;
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(reject, CONNECT_MILLISECONDS, new Error(`it did not answer; ${hint}`));
      const hungUp = (): void => reject(new Error(`it closed the connection; ${hint}`));
      redis.on("error", (error) =>
        Object(error).code === "ECONNRESET" ? hungUp() : reject(error),
      );
      redis.connect().then(resolve, hungUp);
    });
    return redis;
  } catch (error) {
    redis.disconnect();
    throw new Error(`cannot reach Redis at ${server.name}: ${describeFault(server, error)}`);
  } finally {
    clearTimeout(timer);
  }
}

/** One connection for each entry of `options`, or none. */
export async function connectAll(server: Server, ...options: RedisOptions[]): Promise<Redis[]> {
  const connections: Redis[] = [];
  try {
    for (const each of options) connections.push(await connect(server, each));
    return connections;
  } catch (error) {
    for (const redis of connections) redis.disconnect();
    throw error;
  }
}

/** Calls `onChange` when `redis` goes down and when it is back. Returns how to stop. */
export function watchConnection(redis: Redis, onChange: (up: boolean) => void): () => void {
  let up = true;
  const change = (now: boolean) => (): void => {
    if (up !== now) onChange(now);
    up = now;
  };
  const [onClose, onReady] = [change(false), change(true)];
  redis.on("close", onClose).on("ready", onReady);
  return () => void redis.off("close", onClose).off("ready", onReady);
}

/** Waits for tidying-up that cannot finish while Redis is down, and ignores its failure. */
export async function bestEffort(work: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await new Promise((resolve) => {
    timer = setTimeout(resolve, TIDY_UP_MILLISECONDS);
    work.then(resolve, resolve);
  });
  clearTimeout(timer);
}
