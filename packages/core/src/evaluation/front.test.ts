import { expect, it } from "vitest";
import { inMemory } from "../../test/in-memory.ts";
import {
  array,
  createParetoSearch,
  createRanking,
  hypervolume,
  optimizePareto,
  Random,
  real,
} from "../index.ts";

const NAMES = ["a", "b", "c"];
const directionsOf = (count: number) =>
  Object.fromEntries(NAMES.slice(0, count).map((name) => [name, "minimize" as const]));
const pointOf = ({ values }): number[] => Object.values(values);
const dominates = (a: number[], b: number[]) =>
  a.every((v, k) => v <= b[k]) && a.some((v, k) => v < b[k]);

function dominatedOf(front, evaluations) {
  const points = evaluations.map(pointOf);
  return front.map(pointOf).filter((member) => points.some((point) => dominates(point, member)));
}

/** Points at most `depth` behind the plane where the values add up to 1, rounded to `grid`. */
function nearPlane(random: Random, count: number, length: number, depth: number, grid = 1e9) {
  return Array.from({ length }, (_, i) => {
    const parts = NAMES.slice(0, count).map(() => -Math.log(1 - random.float()));
    const scale = (grid * (1 + depth * random.float())) / parts.reduce((a, b) => a + b);
    const values = Object.fromEntries(
      parts.map((part, k) => [NAMES[k], Math.round(part * scale) / grid]),
    );
    return { number: i + 1, candidate: [random.float()], value: values.a, values, violation: 0 };
  });
}

it.each([
  [2, 0.0005, 1e9],
  [2, 0.001, 3000],
  [3, 0.02, 1e9],
])(
  "has no dominated member, and says that it is thinned: %i objectives, %f deep",
  (count, depth, grid) => {
    const evaluations = nearPlane(new Random(1), count, 7000, depth, grid);
    const ranking = createRanking({ directions: directionsOf(count) });
    for (const each of evaluations) ranking.add(each);
    const { front, thinned } = Object(ranking.result());
    expect([front.length, thinned]).toEqual([1000, true]);
    expect(dominatedOf(front, evaluations)).toEqual([]);
    const volume = (list) => hypervolume(list.map(pointOf), Array(count).fill(1.1));
    expect(volume(front)).toBeGreaterThan(0.99 * volume(evaluations));
  },
);

it("is called thinned only if it leaves something out", () => {
  const thinnedAt = (maxFrontSize: number) => {
    const ranking = createRanking({ directions: directionsOf(2), maxFrontSize });
    for (const each of nearPlane(new Random(1), 2, 30, 0)) ranking.add(each);
    return Object(ranking.result()).thinned;
  };
  expect([thinnedAt(29), thinnedAt(30)]).toEqual([true, undefined]);
});

const problem = {
  space: array(real(0, 1), 1),
  directions: directionsOf(2),
  seed: 1,
  expensive: false,
};

it("remembers across a resume what it thinned out, known results among them", async () => {
  const random = new Random(1);
  const known = nearPlane(random, 2, 1700, 0).map(({ candidate, values }) => ({
    candidate,
    values,
  }));
  const later = nearPlane(random, 2, 600, 0.0005);
  let calls = 0;
  const options = { ...problem, known, objective: () => ({ values: later[calls++].values }) };
  const checkpoint = inMemory();
  await optimizePareto({ ...options, checkpoint, maxEvaluations: 100 });
  const { front } = await optimizePareto({
    ...options,
    checkpoint: inMemory(checkpoint.saved()),
    maxEvaluations: 600,
  });
  expect(dominatedOf(front, [...known, ...later])).toEqual([]);
});

it("leaves out what is infeasible, failed or infinitely bad", () => {
  const search = createParetoSearch(problem);
  const outcomes = [
    { values: { a: 0, b: 0 }, constraints: 1 },
    { values: { a: -1, b: Infinity } },
    { error: "broke" },
    { values: { a: 3, b: 3 } },
  ];
  for (const outcome of outcomes) search.tellOne(search.askOne().number, outcome);
  expect(search.result().front.map(pointOf)).toEqual([[3, 3]]);
});
