import { expect, it } from "vitest";
import {
  array,
  bits,
  choice,
  int,
  optimizeSync,
  permutation,
  Random,
  real,
  subset,
  variant,
} from "../index.ts";

const range = (count) => [...Array(count).keys()];
const successes = (runs, run) => range(runs).filter(run).length;

it.each([
  ["one plateau", () => 1],
  ["two plateaus", (x) => 1 + Number(x[0] > 0.5)],
  ["a plateau and failures", (x) => (x[0] > 0.7 ? Number.NaN : 1)],
])("finds a box of 1.7%% on %s as often as random search would", (_, background) => {
  const objective = (x) => (x.every((each) => each > 0.1 && each < 0.46) ? 0 : background(x));
  const options = {
    space: array(real(0, 1), 4),
    objective,
    target: 0,
    maxEvaluations: 250,
    expensive: false,
  };
  expect(
    successes(40, (seed) => optimizeSync({ ...options, seed }).value === 0),
  ).toBeGreaterThanOrEqual(38);
});

it("finds the 0.8% of a space that keep a 0/1 constraint", () => {
  const constraints = (x) => [Number(x.some((each) => each < 0.6 || each > 0.9))];
  const options = {
    space: array(real(0, 1), 4),
    objective: () => 0,
    constraints,
    target: 0,
    maxEvaluations: 600,
  };
  expect(successes(20, (seed) => optimizeSync({ ...options, seed }).feasible)).toBe(20);
});

it("tries each of 100 kinds, and tunes the best", () => {
  const space = variant(Object.fromEntries(range(100).map((k) => [k, { x: real(0, 1) }])));
  for (const seed of range(5)) {
    const tried = new Set();
    const objective = ({ kind, x }) => {
      tried.add(kind);
      return ((37 * kind + 11) % 100) / 100 + (x - 0.3) ** 2 / 20;
    };
    expect(optimizeSync({ space, objective, seed, maxEvaluations: 600 }).value).toBeLessThan(1e-4);
    expect(tried.size).toBe(100);
  }
});

it("tries more values of a long choice than random search would", () => {
  const tried = new Set();
  const objective = ({ item, x }) => {
    tried.add(item);
    return ((37 * item + 11) % 1000) + x * x;
  };
  optimizeSync({
    space: { item: choice(range(1000)), x: real(-1, 1) },
    objective,
    seed: 1,
    maxEvaluations: 1000,
  });
  expect(tried.size).toBeGreaterThan(1000 * (1 - 1 / Math.E));
});

const random = new Random(1);
const weights = range(3600).map(() => random.normal());
const chain = (x) =>
  Array.from(x).reduce(
    (sum, each, i) => sum + weights[60 * x.at(i - 1) + each] + weights[i] * each,
    0,
  );
const USED = { order: permutation(30), subset: subset(60, { min: 8, max: 8 }), bits: bits(60) };
const UNUSED = { real: real(0, 1), int: int(0, 100), order: permutation(20) };

it.each(Object.keys(USED).flatMap((used) => Object.keys(UNUSED).map((unused) => [used, unused])))(
  "beside %s, spends under a quarter of the evaluations on an unused %s",
  (used, unused) => {
    const seen = new Set();
    const objective = ({ x }) => {
      seen.add(x.join());
      return chain(x);
    };
    optimizeSync({
      space: { x: USED[used], y: UNUSED[unused] },
      objective,
      seed: 1,
      maxEvaluations: 2000,
    });
    expect(seen.size).toBeGreaterThan(1500);
  },
);

it("loses little when the budget grows past that of full effort", () => {
  const objective = (x) => x.reduce((sum, each) => sum + (each - 1) ** 2, 0);
  for (const maxEvaluations of [500, 501, 750]) {
    const options = {
      space: array(real(-5, 5), 5),
      objective,
      seed: 1,
      maxEvaluations,
      target: 0.01,
    };
    expect(optimizeSync(options).evaluations).toBeLessThanOrEqual(64);
  }
});
