import { setTimeout as sleep } from "node:timers/promises";
import { optimize } from "@pdt-opt/core";
import { expect, vi } from "vitest";
import { itWithRedis } from "../test/with-redis.ts";
import {
  local,
  objective,
  options,
  type Point,
  run,
  space,
  stalling,
  startWorker,
  until,
} from "../test/workers.ts";
import { redisEvaluator, runTasks, serveTasks } from "./index.ts";

itWithRedis("waits for workers, gives the local result, and leaves no keys", async (redis) => {
  const { notices, result } = run(redis.url);
  await until(() => notices.length);
  expect(notices).toEqual([`Waiting for a worker on ${redis.url}.`]);
  const workers = [await startWorker(redis.url, objective, { concurrency: 3 })];
  workers.push(await startWorker(redis.url));
  expect(local.failures).toBeGreaterThan(0);
  expect(await result).toEqual(local);
  expect(await redis.call("KEYS", "*")).toEqual([]);
  expect((await workers[0].leave()) + (await workers[1].leave())).toBe(120);
  expect(await redis.call("KEYS", "*")).toEqual([]);
});

itWithRedis("keeps apart runs and problems that share a Redis", async (redis) => {
  const other = ({ n }: Point): number => -n;
  await startWorker(redis.url);
  await startWorker(redis.url, other, { problem: "q" });
  const runs = [run(redis.url), run(redis.url, {}, { seed: 2 }), run(redis.url, { problem: "q" })];
  expect(await Promise.all(runs.map(({ result }) => result))).toEqual([
    local,
    await optimize({ ...options, objective, seed: 2 }),
    await optimize({ ...options, objective: other }),
  ]);
  expect(await redis.call("KEYS", "*")).toEqual([]);
  await expect(run(redis.url, { problem: undefined }).result).rejects.toThrow(/serve 2 problems/);
});

itWithRedis("says when the workers serve another problem, or adopts theirs", async ({ url }) => {
  const worker = await startWorker(url, objective, { problem: "q" });
  const stop = new AbortController();
  const { notices, result } = run(url, {}, { signal: stop.signal });
  await until(() => notices.length);
  stop.abort();
  await expect(result).rejects.toThrow(/before any candidate was scored/);
  expect(notices[0]).toContain("another problem");
  expect(await run(url, { problem: undefined }).result).toEqual(local);
  expect(await worker.leave()).toBe(120);
});

itWithRedis("refuses a candidate outside the space, unscored", async ({ url }) => {
  const score = vi.fn(objective);
  await startWorker(url, score);
  const session = await redisEvaluator(url, { problem: "p" }).open({ space });
  const report = vi.fn();
  const candidate = { b: new Uint8Array(16), n: "7; reboot" };
  await session.evaluate([candidate], { report, signal: new AbortController().signal });
  await session.close?.();
  expect(report.mock.calls).toEqual([
    [0, { error: expect.stringMatching(/n must be a whole/) }, 0],
  ]);
  expect(score).not.toHaveBeenCalled();
});

itWithRedis("passes on the job of a worker that leaves or breaks down", async ({ url }) => {
  const { gate, score } = stalling(20);
  const leaver = await startWorker(url, score);
  const { result } = run(url);
  await gate.reached();
  await leaver.leave();
  const evaluator = { open: () => ({ evaluate: () => Promise.reject(new Error("no program")) }) };
  const broken = startWorker(url, objective, { evaluator }).then(({ served }) => served);
  await expect(broken).rejects.toThrow("no program");
  await startWorker(url);
  expect(await result).toEqual(local);
});

itWithRedis("keeps the lock of an evaluation that outlasts it", async ({ url }) => {
  const { gate, score } = stalling(1);
  await startWorker(url, score, { concurrency: 2, lockSeconds: 3 });
  const { result } = run(url);
  await gate.reached();
  await sleep(5500);
  gate.open();
  expect([await result, gate.calls]).toEqual([local, 120]);
});

itWithRedis("goes on when Redis restarts with nothing", async (redis) => {
  const { gate, score } = stalling(30);
  await startWorker(redis.url, score);
  const { notices, result } = run(redis.url);
  await gate.reached();
  await redis.stop();
  gate.open();
  await until(() => notices.join().includes("Lost Redis"));
  await redis.start();
  expect(await result).toEqual(local);
  expect(await redis.call("KEYS", "*")).toEqual([]);
});

itWithRedis("gives up, with the best so far, on a Redis that stays away", async (redis) => {
  const { gate, score } = stalling(40);
  await startWorker(redis.url, score);
  const { result } = run(redis.url, { outageSeconds: 1 });
  await gate.reached();
  await redis.stop();
  await expect(result).rejects.toMatchObject({
    message: expect.stringContaining("unreachable for 1 s"),
    result: { seed: 1 },
  });
});

itWithRedis("frees its workers and leaves no keys when cancelled", async (redis) => {
  const { gate, score } = stalling(40);
  await startWorker(redis.url, score);
  const stop = new AbortController();
  const { result } = run(redis.url, {}, { signal: stop.signal });
  await gate.reached();
  stop.abort();
  expect(await result).toMatchObject({ stopReason: "signal" });
  expect(await redis.call("KEYS", "*")).toEqual([]);
  expect(await run(redis.url).result).toEqual(local);
});

itWithRedis("carries any plain tasks and results", async (redis) => {
  const stop = new AbortController();
  const handle = async (task: unknown) => ({ inverse: 1 / Number(task) });
  const shared = { problem: "p", onNotice() {} };
  const served = serveTasks(redis.url, {
    ...shared,
    open: () => ({ handle }),
    signal: stop.signal,
  });
  const results: unknown[] = [];
  await runTasks(redis.url, [4, -0], {
    ...shared,
    onResult(index, result) {
      results[index] = result;
    },
  });
  stop.abort();
  expect([results, await served]).toEqual([[{ inverse: 0.25 }, { inverse: -Infinity }], 2]);
  expect(await redis.call("KEYS", "*")).toEqual([]);
});
