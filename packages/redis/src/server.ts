import type { RedisOptions } from "ioredis";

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
