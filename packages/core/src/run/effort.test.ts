import { expect, it, onTestFinished, vi } from "vitest";
import { type Algorithm, createSearch, optimize, optimizeSync, pdt, real } from "../index.ts";

const space = { x: real(-1, 1), y: real(-1, 1) };

function contextOf(options: object) {
  const inner: Algorithm = pdt();
  let heard: { effort?: number; expensive?: boolean };
  const ask: Algorithm["ask"] = (state, context) => {
    heard = context;
    return inner.ask(state, context);
  };
  const search = createSearch({ space, seed: 1, algorithm: { ...inner, ask }, ...options });
  const snapshot = search.snapshot();
  search.ask();
  return { effort: heard.effort, expensive: heard.expensive, snapshot };
}

it("fades with the budget, with no cliff", () => {
  const efforts = [1, 500, 501, 750, 999, 1000, 1e6].map(
    (maxEvaluations) => contextOf({ maxEvaluations }).effort,
  );
  expect(efforts).toEqual([1, 1, 0.998, 0.5, 0.002, 0, 0]);
});

it("leaves `expensive` as earlier algorithms knew it, and obeys that option", () => {
  expect(contextOf({ maxEvaluations: 500 }).expensive).toBe(true);
  expect(contextOf({ maxEvaluations: 501 }).expensive).toBe(false);
  expect(contextOf({ maxEvaluations: 9, expensive: false })).toMatchObject({
    effort: 0,
    expensive: false,
  });
  expect(contextOf({ patience: 9, expensive: true })).toMatchObject({ effort: 1, expensive: true });
});

it("is kept by a resume with another budget", () => {
  const resume = contextOf({ maxEvaluations: 750 }).snapshot;
  expect(contextOf({ maxEvaluations: 5000, resume }).effort).toBe(0.5);
});

/** The warnings of a run whose nth evaluation takes `milliseconds(n)` on a clock of its own. */
async function warningsOf(run, options: object, milliseconds = (_: number) => 200) {
  let [now, calls] = [0, 0];
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const warnings: string[] = [];
  const objective = (): number => {
    now += milliseconds(++calls);
    return 1;
  };
  await run({ space, seed: 1, objective, onWarning: (text) => warnings.push(text), ...options });
  return warnings;
}

it.each([{ patience: 20 }, { maxSeconds: 5 }, { patience: 20, maxEvaluations: 5000 }])(
  "tells a slow run with %o how to get the surrogate, once",
  async (options) => {
    for (const run of [optimize, optimizeSync]) {
      expect(await warningsOf(run, options)).toEqual([expect.stringContaining("expensive: true")]);
    }
  },
);

it("says nothing where that would not help", async () => {
  for (const options of [{ expensive: false }, { maxEvaluations: 501 }, { algorithm: pdt() }]) {
    expect(await warningsOf(optimize, { patience: 10, ...options })).toEqual([]);
  }
  expect(await warningsOf(optimize, { patience: 50 }, (n) => (n === 30 ? 5000 : 0))).toEqual([]);
  expect(await warningsOf(optimize, { patience: 50 }, (n) => (n === 1 ? 5000 : 0))).toEqual([]);
});
