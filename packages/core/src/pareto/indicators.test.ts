import { describe, expect, it } from "vitest";
import { Random } from "../random/random.ts";
import { relate } from "./dominance.ts";
import vectors from "./fixtures/indicators.json";
import { hypervolume } from "./hypervolume.ts";
import { igdPlus } from "./igd-plus.ts";
import { nonDominatedRanks } from "./non-dominated-ranks.ts";

it.each(vectors.sets)("gives pymoo's figures for $name", (set) => {
  expect(hypervolume(set.points, set.reference_point)).toBeCloseTo(set.hypervolume, 12);
  expect(igdPlus(set.points, set.reference_set)).toBeCloseTo(set.igd_plus, 12);
  expect(nonDominatedRanks(set.points)).toEqual(set.ranks);
});

describe.each([1, 2, 3, 4, 5, 6])("on a grid of %i objectives, full of ties", (width) => {
  const SIDE = 4;
  const random = new Random(width);
  const sets = Array.from({ length: 20 }, (_, size) =>
    Array.from({ length: 3 * size }, () => Array.from({ length: width }, () => random.below(5))),
  );

  it("the hypervolume is the number of dominated cells", () => {
    const cells = Array.from({ length: SIDE ** width }, (_, cell) =>
      Array.from({ length: width }, (_, k) => Math.floor(cell / SIDE ** k) % SIDE),
    );
    for (const points of sets) {
      const covered = cells.filter((cell) => points.some((p) => p.every((x, k) => x <= cell[k])));
      expect(hypervolume(Object.freeze(points), Array(width).fill(SIDE))).toBe(covered.length);
    }
  });

  it("a rank is one more than the highest of those that dominate the point", () => {
    for (const points of sets) {
      const ranks = nonDominatedRanks(points);
      const above = (point) => ranks.filter((_, j) => relate(points[j], point) === "dominates");
      expect(ranks).toEqual(points.map((point) => Math.max(-1, ...above(point)) + 1));
    }
  });
});

it("takes Infinity as the worst of costs", () => {
  const points = [
    [Infinity, 0],
    [Infinity, 1],
    [1, 1],
  ];
  expect(hypervolume(points, [2, 2])).toBe(1);
  expect(nonDominatedRanks(points)).toEqual([0, 1, 0]);
  expect(igdPlus(points, [[1, 0]])).toBe(1);
  expect(igdPlus([], [[1, 0]])).toBe(Infinity);
});

it("names what is wrong with its input", () => {
  expect(() => hypervolume([[1, 2, 3]], [4, 4])).toThrow("points[0] has 3 objectives");
  expect(() => hypervolume([[1, 2]])).toThrow("reference must be an array");
  expect(() => hypervolume([[1, 2]], [3, Infinity])).toThrow("reference must be finite");
  expect(() => nonDominatedRanks([[1, Number.NaN]])).toThrow(/points\[0\]\[1\].*NaN/);
  expect(() => igdPlus([[1, 2]], [])).toThrow("referenceSet is empty");
});
