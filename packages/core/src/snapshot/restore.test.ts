import { expect, it } from "vitest";
import { inMemory } from "../../test/in-memory.ts";
import { createSearch, int, optimize, optimizeSync, pdt, Random, real } from "../index.ts";

it.each([true, false])(
  "counts all that finished behind a gap, though the space runs out (keepBusy %s)",
  async (keepBusy) => {
    const space = { n: int(1, 12) };
    for (const gaps of [[3], [1, 2, 7], [2, 5, 6, 11]]) {
      for (let seed = 1; seed <= 10; seed++) {
        const evaluations = Array.from({ length: 12 }, (_, i) => ({
          number: i + 1,
          candidate: { n: 12 - i },
          value: 12 - i,
          violation: 0,
        })).filter(({ number }) => !gaps.includes(number));
        const paid = [];
        const result = await optimize({
          space,
          keepBusy,
          objective: async ({ n }) => paid.push(13 - n) && n,
          checkpoint: inMemory({ snapshot: createSearch({ space, seed }).snapshot(), evaluations }),
        });
        expect(result).toMatchObject({ value: 1, evaluations: 12, stopReason: "exhausted" });
        expect(paid.sort((a, b) => a - b)).toEqual(gaps);
      }
    }
  },
);

it("keeps the leaders of a noisy run under another algorithm", () => {
  const random = new Random(1);
  const objective = ({ x }) => x * x + random.float();
  const options = { space: { x: real(-5, 5) }, objective, noisy: true, seed: 1, onWarning() {} };
  const checkpoint = inMemory();
  const { best, evidence } = optimizeSync({ ...options, maxEvaluations: 200, checkpoint });
  const later = { algorithm: pdt(), maxEvaluations: 201, checkpoint: inMemory(checkpoint.saved()) };
  expect(optimizeSync({ ...options, ...later })).toMatchObject({
    best,
    evidence: { evaluations: evidence.evaluations + 1 },
  });
});

it("keeps the best of a run that turns noisy", () => {
  const options = { space: { n: int(0, 999) }, objective: ({ n }) => n, seed: 1, onWarning() {} };
  const checkpoint = inMemory();
  optimizeSync({ ...options, initial: [{ n: 0 }], maxEvaluations: 1, checkpoint });
  const later = { noisy: true, maxEvaluations: 2, checkpoint: inMemory(checkpoint.saved()) };
  expect(optimizeSync({ ...options, ...later }).best).toEqual({ n: 0 });
});

it("tries what was refused once allowed has been relaxed, and nothing twice", () => {
  const [paid, warnings] = [[], []];
  const options = {
    space: { n: int(1, 20) },
    objective: ({ n }) => paid.push(n) && -n,
    seed: 1,
    onWarning: (message) => warnings.push(message),
  };
  const checkpoint = inMemory();
  optimizeSync({ ...options, allowed: ({ n }) => n < 10, checkpoint });
  optimizeSync({
    ...options,
    allowed: ({ n }) => n < 10,
    checkpoint: inMemory(checkpoint.saved()),
  });
  expect(warnings).toEqual([]);
  const result = optimizeSync({
    ...options,
    allowed: ({ n }) => n < 16,
    checkpoint: inMemory(checkpoint.saved()),
  });
  expect(result).toMatchObject({ best: { n: 15 }, evaluations: 15 });
  expect(paid).toHaveLength(15);
  expect(warnings).toEqual([expect.stringMatching(/were refused are now allowed/)]);
});

it("goes on once a rule that nothing met has been mended", () => {
  const options = { space: { n: int(1, 500) }, seed: 1 };
  const search = createSearch({ ...options, allowed: () => false });
  expect(() => search.askOne()).toThrow(/refused every candidate/);
  const mended = { ...options, allowed: ({ n }) => n === 77, resume: search.snapshot() };
  expect(createSearch(mended).askOne()).toEqual({ number: 1, candidate: { n: 77 } });
});
