import { expect, it } from "vitest";
import { bits, optimizeSync, pdt } from "../index.ts";
import snapshots from "./fixtures/revision-1.json";

it.each([
  ["plain", { initial: [Array(12).fill(1)] }, 15],
  ["noisy", { noisy: true }, 9],
])("goes on exactly from the middle of a batch of revision 1: %s", (name, extra, told) => {
  let calls = 0;
  const objective = (x) => {
    calls++;
    return x.reduce((sum, bit, i) => sum + bit * (i + 1), 0);
  };
  const algorithm = pdt({ populationSize: 6 });
  const options = { space: bits(12), objective, algorithm, seed: 5, batchSize: 3, ...extra };
  const resumed = optimizeSync({ ...options, maxEvaluations: 90, resume: snapshots[name] });
  expect(calls).toBe(90 - told);
  expect(resumed).toEqual(optimizeSync({ ...options, maxEvaluations: 90 }));
});
