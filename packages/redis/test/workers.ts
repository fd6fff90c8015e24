// A problem, and workers and runs for it in this process.
import { bits, type Evaluator, int, type Outcome, optimize } from "@pdt-opt/core";
import { onTestFinished, vi } from "vitest";
import { redisEvaluator, serveEvaluator } from "../src/index.ts";

export const space = { b: bits(16), n: int(0, 15) };
export type Point = { b: Uint8Array; n: number };
type Objective = (point: Point) => Outcome | Promise<Outcome>;

export function objective({ b, n }: Point) {
  if (n === 3) throw new Error("three");
  if (n < 3) return [NaN, Infinity, 1e9][n];
  return { value: b.reduce((sum, bit) => sum + bit, n), constraints: Float64Array.of(0.5 - b[0]) };
}

// Fitting a surrogate would be most of the work of these tests, which are about the transport.
export const options = { space, seed: 1, maxEvaluations: 120, expensive: false };
export const local = await optimize({ ...options, objective });
export const until = (test: () => unknown) => vi.waitUntil(test, { timeout: 60_000, interval: 20 });

function inPlace(score: Objective): Evaluator {
  const outcomeOf = async (point: unknown) => score(point as Point);
  return {
    open: () => ({
      evaluate: async ([point], { report }) =>
        report(0, await outcomeOf(point).catch((error) => ({ error }))),
    }),
  };
}

export async function startWorker(url: string, score: Objective = objective, more: object = {}) {
  const stop = new AbortController();
  const notices: string[] = [];
  const served = serveEvaluator(url, {
    ...{ space, problem: "p", evaluator: inPlace(score), signal: stop.signal, ...more },
    onNotice: (notice) => notices.push(notice),
  });
  const leave = (): Promise<number> => {
    stop.abort();
    return served;
  };
  onTestFinished(async () => void (await leave().catch(String)));
  await Promise.race([served, until(() => notices.length)]);
  return { served, leave };
}

export function run(url: string, more: object = {}, changes: object = {}) {
  const notices: string[] = [];
  const onNotice = (notice: string): number => notices.push(notice);
  const evaluator = redisEvaluator(url, { problem: "p", onNotice, ...more });
  return { notices, result: optimize({ ...options, evaluator, ...changes }) };
}

/** An objective that waits, at its `nth` call, until it is let go. */
export function stalling(nth: number) {
  const gate = { calls: 0, open: (): void => {}, reached: () => until(() => gate.calls >= nth) };
  const opened = new Promise<void>((resolve) => {
    gate.open = resolve;
  });
  const score: Objective = async (point) => {
    if (++gate.calls === nth) await opened;
    return objective(point);
  };
  return { gate, score };
}
