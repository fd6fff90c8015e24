import { describe, expect, it } from "vitest";
import { auto, bits, createSearch, int, optimizeSync, pdt, real } from "../index.ts";

const ones = (x) => x.reduce((a, b) => a + b, 0);

function record(options) {
  const seen = [];
  const result = optimizeSync({ ...options, onEvaluation: (each) => seen.push(each) });
  return { result, seen, candidates: seen.map(({ candidate }) => candidate) };
}

function snapshotAfter(options) {
  const search = createSearch(options);
  for (let batch = search.ask(); batch.length > 0; batch = search.ask()) {
    search.tell(batch.map(options.objective));
  }
  return search.snapshot();
}

describe.each([auto(), pdt()])("known results, with $name", (algorithm) => {
  it("can be the best, are not evaluated again, and are not counted", () => {
    const known = [3, 4, 5].map((n) => ({ candidate: n, value: n - 10, metrics: { n } }));
    const options = { space: int(0, 40), objective: (n) => n, algorithm, seed: 1, known };
    const { result, candidates } = record({ ...options, maxEvaluations: 30 });
    expect(result).toMatchObject({ best: 3, value: -7, evaluations: 30, metrics: { n: 3 } });
    expect(result.history).toEqual([{ evaluations: 0, value: -7, violation: 0 }]);
    expect(candidates.filter((n) => n >= 3 && n <= 5)).toEqual([]);
  });

  it("are learnt", () => {
    const options = { space: bits(100), objective: ones, algorithm, seed: 1 };
    const known = record({ ...options, maxEvaluations: 900 }).seen;
    const meanOf = (extra) =>
      ones(record({ ...options, seed: 2, maxEvaluations: 30, ...extra }).candidates.map(ones)) / 30;
    expect(meanOf({ known })).toBeLessThan(meanOf({}) - 10);
  });

  it("are kept by a snapshot, whether or not they are given again", () => {
    const known = [
      { candidate: 0.3, value: 0 },
      { candidate: 0.9, value: NaN, error: "broke" },
    ];
    const options = { space: real(0, 1), objective: (x) => 1 + x, algorithm, seed: 1 };
    const resume = snapshotAfter({ ...options, known, maxEvaluations: 5 });
    const unbroken = optimizeSync({ ...options, known, maxEvaluations: 70 });
    expect(unbroken.best).toBe(0.3);
    for (const again of [known, undefined]) {
      expect(optimizeSync({ ...options, known: again, resume, maxEvaluations: 70 })).toEqual(
        unbroken,
      );
    }
  });
});

describe("known results", () => {
  const options = { space: int(0, 9), objective: (n) => n, seed: 1, maxEvaluations: 3 };

  it("are skipped and counted where they are outside the space or not allowed", () => {
    const warnings = [];
    const known = [20, 1, 2].map((n) => ({ candidate: n, value: -n }));
    const onWarning = (message) => warnings.push(message);
    expect(optimizeSync({ ...options, known, allowed: (n) => n !== 2, onWarning }).best).toBe(1);
    expect(warnings).toEqual([expect.stringMatching(/^2 of 3 .*known\[0\]\.candidate must be/)]);
  });

  it("are held to the constraints, once", () => {
    const constraints = (n) => n - 5;
    const known = [
      { candidate: 8, value: -1 },
      { candidate: 7, value: -1, constraints: [2] },
    ];
    const search = createSearch({ ...options, constraints, known });
    expect(search.result()).toMatchObject({ best: 7, violation: 2 });
  });

  it("do not hide an objective that always fails", () => {
    const run = { ...options, objective: () => NaN, known: [{ candidate: 1, value: 1 }] };
    expect(() => optimizeSync({ ...run, maxInitialFailures: 2 })).toThrow("all 2 evaluations");
  });

  it.each([
    [{ candidate: 10, value: 1 }, "no known result can be used"],
    [{ candidate: 1 }, "known[0] must be like"],
    [{ candidate: 1, score: 1 }, 'unknown option "score"'],
    [{ candidate: 1, value: "1" }, "value must be a number"],
  ])("name the fault in %o", (entry, message) => {
    expect(() => optimizeSync({ ...options, known: [entry] })).toThrow(message);
  });
});

describe.each([auto(), pdt()])("initial candidates, with $name", (algorithm) => {
  it("that are added to a saved run are scored next, and no other again", () => {
    const options = { space: int(0, 9999), objective: (n) => n, algorithm, seed: 1 };
    const resume = snapshotAfter({ ...options, initial: [555], maxEvaluations: 20 });
    const { candidates } = record({ ...options, initial: [555, 777], resume, maxEvaluations: 25 });
    expect(candidates[0]).toBe(777);
    expect(candidates).not.toContain(555);
  });

  it("are scored, reported and stored exactly as given", () => {
    const options = { space: { x: real(-1, 1) }, objective: ({ x }) => x * x, algorithm, seed: 1 };
    const resume = snapshotAfter({ ...options, initial: [{ x: 0 }], maxEvaluations: 9 });
    expect(resume.found.best).toEqual({ x: 0 });
    expect(optimizeSync({ ...options, resume, maxEvaluations: 99 }).value).toBe(0);
  });
});

it("pays once for each candidate that a repair rounds to", () => {
  const repair = (x) => Math.round(10 * x) / 10;
  const { result, candidates } = record({
    space: real(0, 1),
    objective: (x) => x,
    repair,
    seed: 1,
  });
  expect(candidates.sort()).toEqual([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]);
  expect(result.stopReason).toBe("exhausted");
});
