import { expect, it } from "vitest";
import { bits, optimizeSync, pdt } from "../index.ts";
import snapshots from "./fixtures/revision-1.json";

const cost = (x) => x.reduce((sum, bit, i) => sum + bit * (i + 1), 0);

/** Resumes a run of revision 1 in the middle of a batch, with no word of a changed algorithm. */
function resume(name, extra) {
  let calls = 0;
  const options = {
    ...{ space: bits(12), algorithm: pdt({ populationSize: 6 }), seed: 5, batchSize: 3, ...extra },
    objective: (x) => ++calls && cost(x),
    maxEvaluations: 90,
    onWarning: (text) => expect.fail(text),
  };
  const result = optimizeSync({ ...options, resume: snapshots[name] });
  return { result, calls, options };
}

it("goes on exactly from the middle of a batch of revision 1", () => {
  const { result, calls, options } = resume("plain", { initial: [Array(12).fill(1)] });
  expect(calls).toBe(90 - 15);
  expect(result).toEqual(optimizeSync(options));
});

it("goes on from a noisy run of revision 1, and confirms its winner", () => {
  const { result, calls } = resume("noisy", { noisy: true });
  const { history } = snapshots.noisy.found;
  expect(calls).toBe(90 - 9);
  expect(result.history.slice(0, history.length)).toEqual(history);
  expect(result.value).toBeLessThan(history.at(-1).value);
  expect(result.interval).toEqual([cost(result.best), cost(result.best)]);
});
