import { describe, expect, it } from "vitest";
import { randomProblem } from "../conformance/random-problem.ts";
import {
  array,
  auto,
  bits,
  bool,
  choice,
  createSearch,
  int,
  optimizeSync,
  pdt,
  Random,
  real,
} from "../index.ts";

const sum = (values) => values.reduce((a, b) => a + b, 0);
const SEEDS = [1, 2, 3, 4, 5];
const meanValue = (options) =>
  sum(SEEDS.map((seed) => optimizeSync({ ...options, seed }).value)) / SEEDS.length;

function repeatsIn(options) {
  const seen = new Set();
  const result = optimizeSync({
    ...options,
    onEvaluation: ({ candidate }) => seen.add(JSON.stringify(candidate)),
  });
  return result.evaluations - seen.size;
}

describe("auto never scores a candidate twice", () => {
  it("on any space, in batches of any width", () => {
    const random = new Random(3);
    for (let trial = 0; trial < 60; trial++) {
      const problem = {
        ...randomProblem(random, false),
        maxEvaluations: 1500,
        expensive: trial < 3,
      };
      expect(repeatsIn({ ...problem, batchSize: 1 + random.below(40) })).toBe(0);
    }
  });

  it("long after it has converged", () => {
    expect(
      repeatsIn({ space: array(bool(), 24), objective: sum, seed: 1, maxEvaluations: 40_000 }),
    ).toBe(0);
  });

  it("when a repair or the initial candidates would make it", () => {
    const repair = (x) => x.fill(0, 3);
    const options = {
      space: bits(9),
      objective: sum,
      seed: 1,
      initial: [Array(9).fill(0), Array(9).fill(0)],
      repair,
    };
    expect(repeatsIn(options)).toBe(0);
    expect(optimizeSync(options)).toMatchObject({ evaluations: 8, stopReason: "exhausted" });
  });

  it("and stops when a space is used up", () => {
    const space = {
      size: int(1, 37),
      kind: choice(["a", "b", "c"]),
      mask: bits(5),
      fixed: int(2, 2),
    };
    const result = optimizeSync({ space, objective: ({ size }) => size, seed: 1 });
    expect(result).toMatchObject({ evaluations: 37 * 3 * 32, stopReason: "exhausted" });
  });
});

describe("auto", () => {
  it("is the default", () => {
    const options = { space: bits(30), objective: sum, seed: 1, maxEvaluations: 50 };
    expect(optimizeSync(options)).toEqual(optimizeSync({ ...options, algorithm: auto() }));
  });

  it.each([
    [undefined, 8],
    [50, 50],
  ])("fills every batch when batchSize is %s", (batchSize, width) => {
    const search = createSearch({ space: { a: bits(30), b: real(0, 1) }, seed: 1, batchSize });
    for (let round = 0; round < 150; round++) {
      const batch = search.ask();
      expect(batch).toHaveLength(width);
      search.tell(batch.map(({ a, b }) => sum(a) + b));
    }
  });

  it("finds groups of scattered bits that deceive one by one", () => {
    const trap = (ones) => (ones === 4 ? 0 : 1 + ones);
    const blocks = Array.from({ length: 10 }, (_, b) =>
      [0, 1, 2, 3].map((i) => (7 * (4 * b + i)) % 40),
    );
    const objective = (x) =>
      sum(blocks.map((block, b) => (1 + b) * trap(sum(block.map((j) => x[j])))));
    expect(meanValue({ space: bits(40), objective, target: 0, maxEvaluations: 30_000 })).toBe(0);
  });

  it("finds the few bits that matter by changing the others together", () => {
    const objective = (x) => (x.includes(0) ? x.length - x.indexOf(0) : 0);
    // One flip at a time needs 60² / 2 evaluations on average.
    const runs = SEEDS.map((seed) => optimizeSync({ space: bits(60), objective, target: 0, seed }));
    expect(sum(runs.map(({ evaluations }) => evaluations)) / SEEDS.length).toBeLessThan(1200);
  });

  it("follows a narrow valley that lies along no axis", () => {
    const objective = (x) => sum(x.map((_, i) => 10 ** i * (sum(x.slice(0, i + 1)) - 1) ** 2));
    const options = { space: array(real(-5, 5), 5), objective, maxEvaluations: 4000 };
    expect(meanValue(options)).toBeLessThan(1e-3);
  });

  it("beats pdt on many-valued choices with a small budget", () => {
    const space = array(choice([...Array(10).keys()]), 15);
    const options = {
      space,
      objective: (x) => sum(x.map((k, j) => (k * 7 + j) % 10)),
      maxEvaluations: 200,
      expensive: false,
    };
    expect(meanValue(options)).toBeLessThan(meanValue({ ...options, algorithm: pdt() }) / 2);
  });

  it.each([
    ["bits", bits(40), sum, 1],
    ["reals", array(real(-5, 5), 4), (x) => sum(x.map((v) => (v - 1) ** 2)), 0.5],
  ])("sees through noise on %s", (_, space, truth, tolerance) => {
    const runs = SEEDS.map((seed) => {
      const noise = new Random(seed + 100);
      const objective = (x) => truth(x) + noise.normal();
      return optimizeSync({
        space,
        objective,
        algorithm: auto({ noisy: true }),
        seed,
        maxEvaluations: 4000,
      });
    });
    expect(sum(runs.map(({ best }) => truth(best))) / SEEDS.length).toBeLessThan(tolerance);
    expect(
      Math.abs(sum(runs.map(({ best, value }) => value - truth(best))) / SEEDS.length),
    ).toBeLessThan(0.5);
  });

  it("takes no setting to tune", () => {
    expect(() => auto({ populationSize: 10 })).toThrow('unknown option "populationSize"');
  });
});
