import { inspect } from "node:util";
import { expect, it } from "vitest";
import { freePort } from "../test/redis-server.mjs";
import { itWithRedis } from "../test/with-redis.ts";
import { connect } from "./connections.ts";
import { parseServer } from "./server.ts";

it("reads a URL's user, password, database and TLS, and names it without secrets", () => {
  expect(parseServer("rediss://me:p%40ss@cache.example:6380/2")).toEqual({
    name: "rediss://cache.example:6380/2",
    options: {
      ...{ host: "cache.example", port: 6380, db: 2, username: "me", password: "p@ss" },
      tls: { servername: "cache.example" },
    },
  });
  expect(parseServer("redis://[::1]").options).toMatchObject({ host: "::1", port: 6379, db: 0 });
});

it.each([
  "hunter2",
  "http://:hunter2@h",
  "redis://:hunter2/x@h",
  "redis://u:1#hunter2@h",
  "redis://",
])("refuses %s without repeating it", (url) => {
  expect(() => parseServer(url)).toThrow(/must be like redis:/);
  expect(() => parseServer(url)).not.toThrow(/hunter2/);
});

async function faultOf(url: string): Promise<string> {
  const fault = inspect(await connect(parseServer(url)).catch((error) => error), { depth: 9 });
  expect(fault).not.toContain("hunter");
  return fault;
}

it("says that a Redis is unreachable", async () => {
  const address = `127.0.0.1:${await freePort()}`;
  expect(await faultOf(`redis://:hunter2@${address}`)).toContain(
    `cannot reach Redis at redis://${address}: the connection was refused`,
  );
});

itWithRedis(
  "connects with the right password only",
  async ({ port, url }) => {
    expect(await faultOf(url)).toContain("needs a password");
    expect(await faultOf(`redis://:hunter3@127.0.0.1:${port}`)).toContain("refused the user or");
    const redis = await connect(parseServer(`redis://:hunter%2F2@127.0.0.1:${port}`));
    expect(await redis.quit()).toBe("OK");
  },
  () => ["--requirepass", "hunter/2"],
);
