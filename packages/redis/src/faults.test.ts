import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { itWithRedis } from "../test/with-redis.ts";
import { local, run, stalling, startWorker, until } from "../test/workers.ts";

type Redis = { call(name: string, ...args: string[]): Promise<unknown>; port: number };

const keys = (redis: Redis, pattern: string) => redis.call("KEYS", pattern) as Promise<string[]>;

async function addUser(redis: Redis, rules: string): Promise<string> {
  await redis.call("ACL", "SETUSER", "pdt", "reset", "on", ">secret", ...rules.split(" "));
  return `redis://pdt:secret@127.0.0.1:${redis.port}`;
}

for (const [what, pattern] of [
  ["the waiting list", "*:wait"],
  ["the jobs", "*:*:*-[0-9]"],
  ["the marker that wakes workers", "*:marker"],
]) {
  itWithRedis(`recovers when Redis evicts ${what}`, async (redis) => {
    const { result } = run(redis.url);
    await until(async () => (await keys(redis, pattern)).length > 0);
    await redis.call("DEL", ...(await keys(redis, pattern)));
    await startWorker(redis.url);
    expect(await result).toEqual(local);
    expect(await keys(redis, "*")).toEqual([]);
  });
}

itWithRedis("recovers when Redis evicts the list of jobs under way", async (redis) => {
  const { gate, score } = stalling(1);
  const leaver = await startWorker(redis.url, score, { lockSeconds: 1 });
  const { result } = run(redis.url);
  await gate.reached();
  await redis.call("DEL", ...(await keys(redis, "*:active")));
  await leaver.leave();
  await startWorker(redis.url);
  expect(await result).toEqual(local);
});

itWithRedis("gives every key an expiry, with a worker or without", async (redis) => {
  const stop = new AbortController();
  const { result } = run(redis.url, {}, { signal: stop.signal });
  const allExpire = async (): Promise<boolean> => {
    const all = await keys(redis, "*");
    const lives = await Promise.all(all.map((key) => redis.call("TTL", key)));
    return all.length > 5 && !lives.includes(-1);
  };
  await until(allExpire);
  const { gate, score } = stalling(2);
  await startWorker(redis.url, score);
  await gate.reached();
  await until(allExpire);
  stop.abort();
  await result;
});

itWithRedis("works under the ACL rules that the manual gives", async (redis) => {
  const manual = readFileSync(new URL("../../../docs/redis.md", import.meta.url), "utf8");
  const url = await addUser(redis, /ACL SETUSER pdt on >\S+ (.*)/.exec(manual)?.[1] ?? "");
  await startWorker(url);
  expect(await run(url).result).toEqual(local);
  expect(await redis.call("ACL", "LOG")).toEqual([]);
  expect(await keys(redis, "*")).toEqual([]);
});

itWithRedis("stops a worker or a run that Redis denies, and names the rules", async (redis) => {
  const remedy = /Redis at .* ACL rules ~pdt:\* &pdt:\* \+@all -@dangerous \+info/;
  for (const rules of [
    "~pdt:* &pdt:* +@scripting +@pubsub +info",
    "~other:* &pdt:* +@all",
    "~pdt:* &other:* +@all",
    "~pdt:* &pdt:* +@all -@dangerous",
    "~pdt:* &pdt:* +@all -@blocking",
  ]) {
    const url = await addUser(redis, rules);
    await expect(
      startWorker(url).then(({ served }) => served),
      rules,
    ).rejects.toThrow(remedy);
    await expect(run(url).result, rules).rejects.toThrow(remedy);
  }
});

itWithRedis("stops a worker whose rights are taken away as it works", async (redis) => {
  const { gate, score } = stalling(1);
  const { served } = await startWorker(await addUser(redis, "~* &* +@all"), score);
  const { result } = run(redis.url);
  await gate.reached();
  await redis.call("ACL", "SETUSER", "pdt", "-rpush");
  gate.open();
  await expect(served).rejects.toThrow(/ACL rules/);
  await startWorker(redis.url);
  expect(await result).toEqual(local);
});
