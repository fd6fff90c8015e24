import { expect, it } from "vitest";
import vectors from "./fixtures/problems.json";
import { paretoBenchmarks } from "./pareto-benchmark.ts";

const closeTo = (numbers) => numbers.map((number) => expect.closeTo(number, 10));

it("has the 17 problems", () => {
  expect(paretoBenchmarks.map(({ name }) => name)).toEqual(Object.keys(vectors.problems));
});

it.each(paretoBenchmarks)("$name has pymoo's bounds, scale and values", (benchmark) => {
  const { lower, upper, ideal, nadir, sampled_front_hv, points } = vectors.problems[benchmark.name];
  const { space, objective } = benchmark.problem();
  expect(Object.values(space).map(({ min }) => min)).toEqual(lower);
  expect(Object.values(space).map(({ max }) => max)).toEqual(upper);
  expect(benchmark).toMatchObject({ ideal, nadir });
  expect(benchmark.frontHypervolume ?? null).toBe(sampled_front_hv);
  const at = (x) => objective(Object.fromEntries(x.map((value, i) => [`x${i + 1}`, value])));
  for (const { x, F, G } of points) {
    const { values, constraints = [] } = at(x);
    expect(Object.values(values)).toEqual(closeTo(F));
    expect(constraints).toEqual(closeTo(G));
  }
  for (const corner of [lower, upper]) {
    expect(Object.values(at(corner).values).every(Number.isFinite)).toBe(true);
  }
});
