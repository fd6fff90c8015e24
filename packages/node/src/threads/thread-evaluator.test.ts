import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { int, optimize } from "@pdt-opt/core";
import { expect, it, vi } from "vitest";
// A thread runs the built entry, so these tests run the build.
import { loadProblem, threadEvaluator } from "../../dist/index.js";
import { isRunning, openSingly, outcomesOf, scratchFile } from "../../test/scratch.ts";

function moduleWith(objective: string, space = "int(0, 99)"): string {
  const path = scratchFile("problem.ts");
  const imports = 'import { bits, int } from "@pdt-opt/core";';
  writeFileSync(path, `${imports}\nexport default { space: ${space}, objective: ${objective} };`);
  return path;
}

const failed = (pattern: RegExp) => ({
  error: expect.toSatisfy((error) => pattern.test(error.message ?? error)),
});

it("gives the result of a run in place, failures and constraints included", async () => {
  const path = moduleWith(
    `async (x: Uint8Array) => {
      if (x[0] && x[1]) throw new Error("both set");
      return { value: x.reduce((a, b) => a + b), constraints: [0.5 - x[2]], describe() {} };
    }`,
    "bits(24)",
  );
  const problem = { ...(await loadProblem(path)), seed: 5, maxEvaluations: 150 };
  const expected = await optimize(problem);
  expect(expected.failures).toBeGreaterThan(0);
  const evaluator = threadEvaluator(path, { workers: 3 });
  expect(await optimize({ ...problem, evaluator })).toEqual(expected);
});

it("loses one evaluation to a thread that throws, exits, hangs or crashes", async () => {
  const path = moduleWith(`(n) => {
    if (n === 1) throw undefined;
    if (n === 2) process.exit(7);
    while (n === 3);
    if (n === 4) return new Promise(() => setTimeout(() => { throw new Error("stray"); }));
    return n;
  }`);
  const evaluator = threadEvaluator(path, { timeoutSeconds: 2 });
  expect(await outcomesOf(evaluator, int(0, 99), [1, 2, 10, 3, 4, 11])).toEqual([
    ...[failed(/threw undefined/), failed(/exited with code: 7/), 10],
    ...[failed(/timed out after 2 s/), failed(/stray/), 11],
  ]);
});

it("retries, from the CommonJS build too", async () => {
  const built = createRequire(import.meta.url)("../../dist/index.cjs");
  const path = moduleWith(
    "(n) => ((globalThis.calls = (globalThis.calls ?? 0) + 1) % 3 ? NaN : n)",
  );
  const evaluator = built.threadEvaluator(path, { retries: 2 });
  expect(await outcomesOf(evaluator, int(0, 99), [4, 5])).toEqual([4, 5]);
});

it("stops at once for a module that does not load or an objective that returns nothing", async () => {
  const run = (path: string) => optimize({ space: int(0, 9), evaluator: threadEvaluator(path) });
  await expect(run(moduleWith("(("))).rejects.toThrow(/could not be loaded/);
  await expect(run(moduleWith("() => {}"))).rejects.toThrow(/returned undefined/);
});

it("loses nothing else when a thread exits in the middle of a long batch", async () => {
  const path = moduleWith("(n) => (n % 70 === 69 ? process.exit(1) : n)");
  const candidates = Array.from({ length: 150 }, (_, n) => n);
  expect(await outcomesOf(threadEvaluator(path, { workers: 2 }), int(0, 149), candidates)).toEqual(
    candidates.map((n) => (n % 70 === 69 ? failed(/exited/) : n)),
  );
});

it("kills, where Linux can name it, the program that a timed-out thread waits for", async () => {
  const pid = scratchFile("pid");
  const listed = existsSync("/proc/thread-self/children");
  const script = JSON.stringify(`sleep ${listed ? 999 : 3} & echo $! >${pid}; wait`);
  const path = moduleWith(`async () => (await import("node:child_process")).execSync(${script})`);
  expect(await outcomesOf(threadEvaluator(path, { timeoutSeconds: 2 }), int(0, 9), [1])).toEqual([
    failed(/timed out/),
  ]);
  await vi.waitUntil(() => !isRunning(Number(readFileSync(pid, "utf8"))), 30_000);
});

it("takes overlapping calls, and lets none wait for one that hangs", async () => {
  const path = moduleWith(`async (n) => {
    await new Promise((resolve) => n > 0 && setTimeout(resolve, n));
    return n;
  }`);
  const { session, score } = await openSingly(threadEvaluator(path, { workers: 2 }), int(0, 99));
  expect(session.capacity?.()).toBe(2);
  void score(0);
  const [slow, quick] = await Promise.all([score(60), score(1)]);
  expect([slow.outcome, quick.outcome]).toEqual([60, 1]);
  expect(slow.milliseconds).toBeGreaterThan(55);
});

it("carries metrics and the details of a failure, and retries only what a run calls one", async () => {
  const path = moduleWith(`(n) => {
    const metrics = { tries: ++(globalThis.tries ??= Array(9).fill(0))[n] };
    return [
      { value: 1, error: null, metrics },
      { value: 1, error: 0.03, metrics, message: "fine", describe() {} },
      new (class { get value() { return 1; } metrics = { ...metrics, plot() {} }; })(),
      { value: 1, error: "bad", metrics },
      { error: { message: "big", retry() {} }, constraints: [4], metrics },
      { value: 1, constraints: [NaN], metrics },
    ][n];
  }`);
  const [once, twice] = [{ tries: 1 }, { tries: 2 }];
  const evaluator = threadEvaluator(path, { retries: 1 });
  expect(await outcomesOf(evaluator, int(0, 9), [0, 1, 2, 3, 4, 5])).toEqual([
    { value: 1, error: null, metrics: once },
    { value: 1, error: 0.03, metrics: once, message: "fine", describe: {} },
    { value: 1, metrics: { ...once, plot: {} } },
    { value: 1, error: "bad", metrics: twice },
    { ...failed(/big/), constraints: [4], metrics: twice },
    { value: 1, constraints: [Number.NaN], metrics: twice },
  ]);
});
