import { Redis, type RedisOptions } from "ioredis";

const CONNECT_MILLISECONDS = 10_000;
const RETRY_MILLISECONDS = 500;

/** Errors that Redis gives only around a restart. */
const TRANSIENT = /^(LOADING|NOSCRIPT|BUSY|TRYAGAIN)/;

/** Within a script, a denial does not begin with NOPERM. */
const DENIED = /NOPERM|user executing the script|ACL failure/;

/** Errors that no retry will mend. */
const REFUSED =
  /^(WRONGPASS|NOAUTH|READONLY|MOVED|CROSSSLOT|CLUSTERDOWN)|unknown (Redis )?command|version needs/i;

const ACL_RULES = "~pdt:* &pdt:* +@all -@dangerous +info";

/** A Redis, and how to speak of it. */
export interface Server {
  /** Its URL without the user and password. */
  readonly name: string;
  readonly options: RedisOptions & { readonly db: number };
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** No error here repeats `url`, which may hold a password. */
export function parseServer(url: string): Server {
  const parsed = typeof url === "string" && URL.canParse(url) ? new URL(url) : undefined;
  const plain = parsed?.hostname && /^\/?\d*$/.test(parsed.pathname + parsed.search + parsed.hash);
  if (!parsed || !plain || !["redis:", "rediss:"].includes(parsed.protocol)) {
    throw new RangeError(
      "the Redis URL must be like redis://host:6379/0, or begin rediss:// for TLS; any user:password@ goes before the host, with / ? # and % percent-encoded",
    );
  }
  const host = parsed.hostname.replace(/^\[|\]$/g, "");
  const port = Number(parsed.port || 6379);
  const db = Number(parsed.pathname.slice(1));
  const isAddress = /^[\d.]+$|:/.test(host);
  return {
    name: `${parsed.protocol}//${parsed.hostname}:${port}${db > 0 ? `/${db}` : ""}`,
    options: {
      host,
      port,
      db,
      username: decode(parsed.username) || undefined,
      password: decode(parsed.password) || process.env.PDT_REDIS_PASSWORD || undefined,
      ...(parsed.protocol === "rediss:" && { tls: isAddress ? {} : { servername: host } }),
    },
  };
}

/** An error of ioredis holds its command, which may hold the password, so only its words are kept. */
export function describeFault(server: Server, error: unknown): string {
  const { code, message } = Object(error);
  const text = String(message || code || error);
  if (/^NOAUTH/.test(text)) return "it needs a password; give one in the URL or PDT_REDIS_PASSWORD";
  if (/^WRONGPASS/.test(text)) return "it refused the user or password";
  if (code === "ECONNREFUSED") return "the connection was refused; is it running?";
  if (DENIED.test(text)) {
    return `${text.replace(/ script: .*/s, "")}; give the user the ACL rules ${ACL_RULES}`;
  }
  if (/^READONLY/.test(text)) return "it is a read-only replica; name its primary";
  if (/^(MOVED|CROSSSLOT|CLUSTERDOWN)/.test(text)) return "it is a cluster, which is not supported";
  if (/certificate/i.test(text)) return `${text}; name a private CA in NODE_EXTRA_CA_CERTS`;
  // A server that does not know a command repeats its arguments.
  if (/with args beginning/.test(text)) return text.replace(/,? with args beginning.*/s, "");
  return server.options.password ? text.replaceAll(server.options.password, "***") : text;
}

/** `error` as its user should see it. A RangeError is our own. */
export function explainFault(server: Server, error: unknown): Error {
  if (error instanceof RangeError) return error;
  return new Error(`Redis at ${server.name}: ${describeFault(server, error)}`);
}

/** Whether the command may work once Redis is back. */
export function isTransient(error: unknown): boolean {
  const { name, message } = Object(error);
  return name === "ReplyError" ? TRANSIENT.test(message) : /connection/i.test(message);
}

/** Whether this Redis, as it is set up, will never allow the command. */
export function isRefusal(error: unknown): boolean {
  const { message } = Object(error);
  return DENIED.test(message) || REFUSED.test(message);
}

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
    timer = setTimeout(resolve, 5000);
    work.then(resolve, resolve);
  });
  clearTimeout(timer);
}
