import { type Evaluator, type Outcome, real, type Space } from "@pdt-opt/core";
import { expect, onTestFinished } from "vitest";
import { itWithRedis } from "../test/with-redis.ts";
import { type Point, space, startWorker, until } from "../test/workers.ts";
import { redisEvaluator } from "./index.ts";

const point = (n: number): Point => ({ b: new Uint8Array(16), n });
const hangAtZero = ({ n }: Point) => (n === 0 ? new Promise<number>(() => {}) : n);

async function open(url: string, own: Space = space) {
  const session = await redisEvaluator(url, { problem: "p", onNotice() {} }).open({ space: own });
  onTestFinished(async () => session.close?.());
  const { signal } = new AbortController();
  const reports: { outcome: Outcome; milliseconds?: number }[] = [];
  const report = (_: number, outcome: Outcome, milliseconds?: number): void =>
    void reports.push({ outcome, milliseconds });
  const evaluate = (candidates: unknown[], numbers?: number[]): Promise<unknown> =>
    session.evaluate(candidates, { report, signal, numbers }).catch(String);
  return { session, evaluate, reports, outcomes: () => reports.map(({ outcome }) => outcome) };
}

itWithRedis("has the capacity of its workers as they come and go", async ({ url }) => {
  const { session } = await open(url);
  expect(session.capacity?.()).toBe(1);
  const large = await startWorker(url, undefined, { concurrency: 5 });
  await startWorker(url, undefined, { concurrency: 2 });
  await startWorker(url, undefined, { concurrency: 2 });
  await startWorker(url, undefined, { concurrency: 7, problem: "other" });
  await until(() => session.capacity?.() === 9);
  await large.leave();
  await until(() => session.capacity?.() === 4);
});

itWithRedis("takes overlapping calls, and lets none wait for one that hangs", async ({ url }) => {
  await startWorker(url, hangAtZero, { concurrency: 2 });
  const { evaluate, outcomes } = await open(url);
  await Promise.race([
    evaluate([point(0)]),
    Promise.all([1, 2, 3].map((n) => evaluate([point(n)]))),
  ]);
  expect(outcomes()).toEqual([1, 2, 3]);
});

itWithRedis("reports quick results that share a job with one that hangs", async (redis) => {
  await startWorker(redis.url, hangAtZero);
  const { evaluate, outcomes } = await open(redis.url);
  await evaluate(Array(200).fill(point(9)));
  void evaluate([1, 2, 0].map(point));
  await until(() => outcomes().length === 202);
  expect(outcomes().slice(200)).toEqual([1, 2]);
});

itWithRedis(
  "carries numbers and exact reals there, and details and times back",
  async ({ url }) => {
    const circular: Record<string, unknown> = {};
    circular.self = circular;
    const outcomeOf = (x: unknown, number: unknown): unknown =>
      [
        { value: x, error: null, metrics: { number, spread: Number.NaN, circular } },
        { value: x, error: 0.03 },
        { value: x, error: true },
        { error: new Error("too big"), constraints: Float64Array.of(4), metrics: { gb: 9 } },
      ][Number(number) - 11];
    const evaluator: Evaluator = {
      open: () => ({
        evaluate: async ([x], { report, numbers }) =>
          report(0, outcomeOf(x, numbers?.[0]) as Outcome, 1234),
      }),
    };
    await startWorker(url, undefined, { space: real(-1, 1), evaluator });
    const { evaluate, reports, outcomes } = await open(url, real(-1, 1));
    await evaluate([0.3, 0, 1, 1], [11, 12, 13, 14]);
    expect(outcomes()).toEqual([
      { value: 0.3, error: null, metrics: { number: 11, spread: Number.NaN, circular: {} } },
      { value: 0, error: 0.03 },
      { value: 1, error: true },
      { error: "too big", constraints: [4], metrics: { gb: 9 } },
    ]);
    expect(reports.map(({ milliseconds }) => milliseconds)).toEqual(Array(4).fill(1234));
  },
);
