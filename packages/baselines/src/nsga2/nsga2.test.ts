import {
  array,
  bits,
  bool,
  choice,
  createParetoSearch,
  hypervolume,
  int,
  optimizePareto,
  permutation,
  Random,
  real,
  shares,
  subset,
  variant,
} from "@pdt-opt/core";
import { createCodec } from "@pdt-opt/encoding";
import { expect, it } from "vitest";
import { randomSearch } from "../random-search.ts";
import { nsga2 } from "./nsga2.ts";
import { survivors } from "./selection.ts";
import { mate } from "./variation.ts";

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const distance = (x, target) => sum(Array.from(x, (each, i) => Math.abs(each - target(i))));

function problemOf(space, costs) {
  return {
    space,
    directions: { a: "minimize", b: "minimize" },
    objective(x) {
      const [a, b] = costs(x);
      return { values: { a, b } };
    },
    algorithm: nsga2({ populationSize: 20 }),
    maxEvaluations: 1000,
    seed: 1,
  };
}

/** Two distances, to targets that agree in most places. */
const between = (one, other) => (x) => [
  distance(x, one),
  distance(x, (i) => (i < 3 ? other : one)(i)),
];

it.each([
  [
    "reals",
    array(real(0, 1), 10),
    between(
      () => 0.3,
      () => 0.7,
    ),
  ],
  [
    "small integers",
    array(int(0, 3), 20),
    between(
      () => 1,
      () => 3,
    ),
  ],
  [
    "bits",
    bits(40),
    between(
      () => 1,
      () => 0,
    ),
  ],
  [
    "choices",
    array(choice([0, 1, 2]), 20),
    between(
      () => 2,
      () => 0,
    ),
  ],
  [
    "an order",
    permutation(15),
    between(
      (i) => i,
      (i) => 2 - i,
    ),
  ],
  [
    "a subset",
    subset(60, { size: 10 }),
    between(
      (i) => 50 + i,
      (i) => i,
    ),
  ],
  [
    "shares",
    shares(10),
    between(
      (i) => Number(i === 0),
      (i) => Number(i === 1),
    ),
  ],
  [
    "variants",
    array(variant({ off: {}, on: { x: int(0, 9) } }), 12),
    (x) =>
      between(
        () => 7,
        () => 0,
      )(x.map((each) => each.x ?? 0)),
  ],
])("finds a front on %s that dominates all of random search's", async (_, space, costs) => {
  const problem = problemOf(space, costs);
  const { front } = await optimizePareto(problem);
  const drawn = await optimizePareto({ ...problem, algorithm: randomSearch() });
  for (const { values } of drawn.front) {
    expect(
      front.some(
        ({ values: { a, b } }) => a <= values.a && b <= values.b && a + b < values.a + values.b,
      ),
    ).toBe(true);
  }
});

it("reaches a small feasible region, and spreads along its front", async () => {
  const { front } = await optimizePareto({
    ...problemOf(array(real(0, 1), 6)),
    maxEvaluations: 2000,
    objective: ([t, ...rest]) => ({
      values: { a: t, b: 1 - t },
      constraints: [distance(rest, () => 0.8) - 0.1],
    }),
  });
  const points = front.map(({ values }) => [values.a, values.b]);
  // What the 20 members would cover if they were evenly spaced.
  expect(hypervolume(points, [1, 1])).toBeGreaterThan(0.5 - 0.5 / 19);
});

it("keeps the ends and the loneliest of a front, then later fronts, then the least violation", () => {
  const member = (score, ...costs) => ({ score, costs, crowding: 0 });
  const best = [member(0, 0, 9), member(0, 9, 0), member(0, 3, 3), member(0, 1, 8)];
  const rest = [member(0, 9, 9), member(1e200), member(1e210), member(Infinity)];
  const kept = survivors([...rest, ...best], 7, new Random(1));
  expect(kept.slice(0, 2)).toEqual(expect.arrayContaining(best.slice(0, 2)));
  expect(kept.slice(2)).toEqual([...best.slice(2), ...rest.slice(0, 3)]);
});

it("breeds subsets whose sizes need no mending", () => {
  const layout = createCodec(subset(12, { min: 3, max: 5 }));
  const context = { layout, random: new Random(1) };
  let pair = [layout.encode([0, 1, 2]), layout.encode([2, 5, 7, 9, 11])];
  const sizes = new Set();
  for (let round = 0; round < 300; round++) {
    pair = mate(pair[0], pair[1], context);
    for (const genome of pair) sizes.add(sum(genome));
  }
  expect([...sizes].sort()).toEqual([3, 4, 5]);
});

const mixed = problemOf(
  { x: real(0, 1), on: bool(), order: permutation(5) },
  ({ x, on, order }) => [
    x + Number(on),
    on && x > 0.9 ? Number.NaN : (1 - x) ** 2 + distance(order, (i) => i),
  ],
);

it("gives the same candidates in any units", async () => {
  const scaled = await optimizePareto({
    ...mixed,
    objective(x) {
      const { a, b } = mixed.objective(x).values;
      return { values: { a: 1000 * a, b } };
    },
  });
  const candidates = ({ front }) => front.map(({ candidate }) => candidate);
  expect(candidates(scaled)).toEqual(candidates(await optimizePareto(mixed)));
});

it("resumes exactly, with results told one by one and out of order", () => {
  function finish(breaks) {
    let search = createParetoSearch({ ...mixed, maxEvaluations: 150 });
    for (let round = 0; round < 50; round++) {
      const pending = [search.askOne(), search.askOne(), search.askOne()];
      if (breaks && round % 9 === 0) {
        const resume = JSON.parse(JSON.stringify(search.snapshot()));
        search = createParetoSearch({ ...mixed, maxEvaluations: 150, resume });
      }
      for (const { number, candidate } of pending.reverse()) {
        search.tellOne(number, mixed.objective(candidate));
      }
    }
    return search.result();
  }
  expect(finish(true)).toEqual(finish(false));
});
