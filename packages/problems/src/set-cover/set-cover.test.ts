import { Random } from "@pdt-opt/core";
import { expect, it } from "vitest";
import { randomBits, randomInstance } from "../../test/random-instances.ts";
import { sumChosen } from "../units.ts";
import { annealing } from "./anneal.ts";
import { coreOf } from "./core.ts";
import { coverCounts, createCover } from "./cover.ts";
import { Coverage } from "./coverage.ts";
import { type SetCoverData, setCover } from "./set-cover.ts";

it("keeps the scores that a recount gives, through flips and changes of weight", () => {
  const random = new Random(1);
  const { costs, rows } = randomInstance("setcover", 15, random).data as SetCoverData;
  const cover = createCover(Float64Array.from(costs), rows);
  const state = new Coverage(cover.columns, cover.rows);
  const x = randomBits(15, random);
  const weights = rows.map((_, i) => 1 + i);
  const bareWeight = (bits: Uint8Array): number =>
    coverCounts(cover, bits).reduce((sum, count, i) => (count > 0 ? sum : sum + weights[i]), 0);
  state.reset(x, (row) => weights[row]);
  for (let turn = 0; turn < 200; turn++) {
    const j = random.below(15);
    state.flip(j, x[j] ? -1 : 1);
    x[j] ^= 1;
    for (const row of state.bare.members.subarray(0, state.bare.size)) {
      state.raise(row, 1);
      weights[row]++;
    }
    expect([...state.scores]).toEqual(
      Array.from(x, (bit, k) => Math.abs(bareWeight(x) - bareWeight(x.with(k, 1 - bit)))),
    );
  }
});

it("bounds a cover of far more columns than rows as tightly as its linear programme", () => {
  // With each row's price as its cost per row, 10 planted columns are optimal, and the rest dearer.
  const random = new Random(2);
  const prices = Array.from({ length: 50 }, () => 1 + random.below(9));
  const rows = prices.map((): number[] => []);
  const costs = Array.from({ length: 5_000 }, (_, j) => {
    const planted = j % 500 === 0;
    const own = [0, 1, 2, 3, 4].map((k) => (planted ? j / 100 + k : random.below(50)));
    for (const i of own) rows[i].push(j);
    return own.reduce((sum, i) => sum + prices[i], planted ? 0 : 1 + random.below(20));
  });
  expect(setCover({ costs, rows }).bound).toBe(prices.reduce((sum, price) => sum + price));
});

it("anneals the 4-cycles of the 6-cube to the best cover known, 60 edges", () => {
  const edge = (corner: number, axis: number): number =>
    32 * axis + ((corner >> (axis + 1)) << axis) + (corner & ((1 << axis) - 1));
  const rows: number[][] = [];
  for (let corner = 0; corner < 64; corner++) {
    for (let a = 0; a < 6; a++) {
      for (let b = a + 1; b < 6; b++) {
        if (corner & ((1 << a) | (1 << b))) continue;
        const opposite = corner | (1 << a) | (1 << b);
        rows.push([edge(corner, a), edge(corner, b), edge(opposite, a), edge(opposite, b)]);
      }
    }
  }
  const cover = createCover(new Float64Array(192).fill(1), rows);
  const anneal = annealing(cover, coreOf(cover), 2e6);
  const x = new Uint8Array(192).fill(1);
  const context = { random: new Random(1), shouldStop: () => false };
  for (let round = 0; round < 10; round++) anneal(x, context);
  expect(coverCounts(cover, x)).not.toContain(0);
  expect(sumChosen(cover.costs, x)).toBe(60);
});
