import { expect, it } from "vitest";
import { inMemory } from "../../test/in-memory.ts";
import { createSearch, optimizeSync, pdt, rankSavedRun, real } from "../index.ts";

const huge = "x".repeat(1e6);
const options = { space: { x: real(0, 1) }, algorithm: pdt(), seed: 1, maxEvaluations: 20 };
const sizeOf = (data: unknown): number => JSON.stringify(data).length;

it.each([
  ["one metric", { log: huge }],
  ["its name", { [huge]: 1 }],
  ["many metrics", Object.fromEntries(Array.from({ length: 5000 }, (_, i) => [`loss${i}`, i]))],
])("leaves out what is too large, says so once, and keeps the result: %s", (_, large) => {
  const [checkpoint, warnings] = [inMemory(), []];
  const result = optimizeSync({
    ...options,
    checkpoint,
    objective: ({ x }) => ({ value: x, metrics: { ...large, x } }),
    onWarning: (text) => warnings.push(text),
  });
  expect(result.metrics.x).toBe(result.value);
  expect(warnings).toEqual([expect.stringContaining("16000 characters")]);
  expect(sizeOf([warnings, result, checkpoint.saved()])).toBeLessThan(1e6);
});

it("keeps the two ends of a long failure", () => {
  const objective = ({ x }) => {
    if (x < 0.5) throw new Error(`start ${huge} end`);
    return x;
  };
  const { firstFailure } = optimizeSync({ ...options, objective });
  expect(firstFailure).toMatch(/^start x+ … \(\d+ characters left out\) … x+ end$/);
  expect(firstFailure.length).toBeLessThanOrEqual(16_000);
});

it("limits what an earlier release stored", () => {
  const evaluations = [
    { number: 1, candidate: { x: 0 }, value: -1, violation: 0, metrics: { huge, n: 1 } },
  ];
  const saved = { snapshot: createSearch(options).snapshot(), evaluations };
  const resumed = optimizeSync({ ...options, objective: () => 0, checkpoint: inMemory(saved) });
  expect(resumed.metrics).toEqual({ n: 1 });
  expect(Object(rankSavedRun(saved).result()).metrics).toEqual({ n: 1 });
});
