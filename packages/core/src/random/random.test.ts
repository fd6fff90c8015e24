import { expect, it } from "vitest";
import { Random } from "./random.ts";

it("gives every seed its own stream, also past 32 bits and below zero", () => {
  const seeds = [0, 1, 2, -1, 2 ** 32, 2 ** 32 + 1, 2 ** 53 - 1];
  expect(new Set(seeds.map((seed) => new Random(seed).int32())).size).toBe(seeds.length);
});

it.each([10, 10 * 2 ** 40])("draws evenly below %i, from the first draw of each seed", (count) => {
  const tenths = new Array(10).fill(0);
  for (let seed = 0; seed < 20_000; seed++)
    tenths[Math.floor((10 * new Random(seed).below(count)) / count)]++;
  // χ² with 9 degrees of freedom passes 28 once in a thousand.
  expect(tenths.reduce((sum, seen) => sum + (seen - 2000) ** 2 / 2000, 0)).toBeLessThan(28);
});

it("draws normals with variance 1", () => {
  const random = new Random(1);
  let squares = 0;
  for (let i = 0; i < 50_000; i++) squares += random.normal() ** 2;
  expect(squares / 50_000).toBeCloseTo(1, 1);
});

it("shuffles into every order equally often", () => {
  const random = new Random(1);
  const counts = new Map();
  for (let i = 0; i < 6000; i++) {
    const order = random.shuffle(["a", "b", "c"]).join("");
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  expect(counts.size).toBe(6);
  for (const count of counts.values()) expect(Math.abs(count - 1000)).toBeLessThan(120);
});
