import type { Evaluator, Outcome, StartedEvaluation } from "@pdt-opt/core";
import { expect, onTestFinished } from "vitest";
import { itWithRedis } from "../test/with-redis.ts";
import { type Point, run, space, startWorker, until } from "../test/workers.ts";
import { redisEvaluator } from "./index.ts";
import { aborted } from "./job-processor.ts";

/** Reports `steps`, and then its `n`; or, if it `hangs`, waits until it is cancelled. */
function stepping(steps: number[], hangs = (n: number): boolean => n === 0) {
  const log: string[] = [];
  const evaluator: Evaluator = {
    open: () => ({
      async evaluate([point], { report, start }) {
        const { n } = point as Point;
        const started = start?.(0);
        if (!started) log.push("unheard");
        for (const value of steps) started?.step(value);
        if (!started || !hangs(n)) return report(0, n);
        await aborted(started.signal);
        log.push("cancelled");
      },
      close: () => void log.push("closed"),
    }),
  };
  return { evaluator, log };
}

async function listen(url: string, watch?: (event: string, cancel: () => void) => unknown) {
  const session = await redisEvaluator(url, { problem: "p", onNotice() {} }).open({ space });
  onTestFinished(async () => session.close?.());
  const events: string[] = [];
  const evaluate = (ns: number[], listening = true): Promise<void> => {
    const start = (index: number): StartedEvaluation => {
      const stop = new AbortController();
      const hear = (what: unknown): void => {
        events.push(`${ns[index]}:${what}`);
        watch?.(`${ns[index]}:${what}`, () => stop.abort());
      };
      hear("start");
      return { signal: stop.signal, step: hear };
    };
    const report = (index: number, outcome: Outcome): void =>
      void events.push(`${ns[index]}=${outcome}`);
    const points = ns.map((n): Point => ({ b: new Uint8Array(16), n }));
    const { signal } = new AbortController();
    return session.evaluate(points, { report, signal, ...(listening && { start }) });
  };
  return { evaluate, events };
}

itWithRedis(
  "carries starts and steps in order, and only to a run that listens",
  async ({ url }) => {
    const { evaluator, log } = stepping([9, Infinity]);
    await startWorker(url, undefined, { evaluator });
    const { evaluate, events } = await listen(url);
    await evaluate([1], false);
    await evaluate([2, 3]);
    expect(events.join(" ")).toBe("1=1 2:start 2:9 2:Infinity 2=2 3:start 3:9 3:Infinity 3=3");
    expect(log).toEqual(["unheard"]);
  },
);

for (const [moment, heard] of [
  ["0:start", "0:start"],
  ["0:9", "0:start 0:9"],
]) {
  itWithRedis(`cancels one evaluation at ${moment}, and keeps its evaluator`, async ({ url }) => {
    const { evaluator, log } = stepping([9, 8]);
    await startWorker(url, undefined, { evaluator });
    const { evaluate, events } = await listen(url, (event, cancel) => event === moment && cancel());
    await evaluate([0, 1]);
    expect(events.join(" ")).toBe(`${heard} 1:start 1:9 1:8 1=1`);
    expect(log).toEqual(["cancelled"]);
  });
}

itWithRedis("cancels under an evaluator that knows nothing of starts", async ({ url }) => {
  await startWorker(url, ({ n }) => (n === 0 ? new Promise(() => {}) : n));
  const { evaluate, events } = await listen(
    url,
    (event, cancel) => event === "0:start" && cancel(),
  );
  await evaluate([0, 1]);
  expect(events).toEqual(["0:start", "1:start", "1=1"]);
});

itWithRedis("hears each step once when another worker takes over", async ({ url }) => {
  const leaver = await startWorker(url, undefined, {
    evaluator: stepping([11, 12], () => true).evaluator,
  });
  const { evaluate, events } = await listen(url);
  const done = evaluate([1]);
  await until(() => events.length === 3);
  await leaver.leave();
  await startWorker(url, undefined, { evaluator: stepping([21, 22, 23]).evaluator });
  await done;
  expect(events.join(" ")).toBe("1:start 1:11 1:12 1:23 1=1");
});

for (const keepBusy of [false, true]) {
  itWithRedis(`a run hears steps and cancels one alone (keepBusy ${keepBusy})`, async ({ url }) => {
    const { evaluator, log } = stepping([9, 8], (n) => n < 3);
    await startWorker(url, undefined, { evaluator });
    await startWorker(url, undefined, { evaluator });
    const heard: Record<number, unknown[]> = { 1: [], 2: [], 3: [], 4: [] };
    const listener = {
      onStart({ number, state }, cancel) {
        heard[number].push(state);
        if (number === 1) cancel();
      },
      onStep({ number, step, value }, cancel) {
        heard[number].push(value);
        if (number === 2 && step === 2) cancel();
      },
      onEnd: ({ number, state }) => heard[number].push(state),
    };
    const initial = [1, 2, 3, 4].map((n) => ({ b: new Uint8Array(16), n }));
    const { result } = run(
      url,
      {},
      { initial, keepBusy, maxEvaluations: 4, listeners: [listener] },
    );
    expect(await result).toMatchObject({ value: 3, evaluations: 4, failures: 0 });
    expect(Object.values(heard).map((events) => events.join(" "))).toEqual([
      "running pruned",
      "running 9 8 pruned",
      "running 9 8 finished",
      "running 9 8 finished",
    ]);
    await until(() => log.filter((word) => word === "cancelled").length === 2);
  });
}
