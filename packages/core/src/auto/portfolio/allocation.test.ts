import { expect, it } from "vitest";
import { createBandit } from "../bandit.ts";
import { NO_DEMAND } from "../strategy.ts";
import { allocate } from "./allocation.ts";

const SETTINGS = { span: 10, priorPulls: 1, maxBonus: 0, halfSaturation: 1 };

function sharesOf(demands, ties = demands.map(() => 0)) {
  const bandit = createBandit(
    SETTINGS,
    ties.map(() => 0),
  );
  const full = demands.map((demand) => Object.freeze({ ...NO_DEMAND, ...demand }));
  return allocate(Object.freeze(full), Object.freeze(ties), bandit).map((x) => +x.toFixed(3));
}

it("gives a lone reservation what it asks for, and the rest by weight", () => {
  expect(sharesOf([{ reserved: 0.6 }, { minWeight: 3 }, { minWeight: 1 }])).toEqual([
    0.6, 0.3, 0.1,
  ]);
});

it("treats rival reservations alike, in any order", () => {
  const demands = [{ reserved: 0.8 }, { reserved: 0.8 }, { reserved: 0.5 }, { minWeight: 1 }];
  expect(sharesOf(demands)).toEqual([0.4, 0.4, 0.1, 0.1]);
  expect(sharesOf(demands.toReversed())).toEqual([0.1, 0.1, 0.4, 0.4]);
});

it("gives everything to a whole reservation, and nothing where nothing is asked", () => {
  expect(sharesOf([{ reserved: 0.99 }, { reserved: 1 }, { minWeight: 9 }])).toEqual([0, 1, 0]);
  expect(sharesOf([{}, {}])).toEqual([0, 0]);
});

it("cuts a demand to the part of the space that it searches", () => {
  expect(
    sharesOf([
      { reserved: 0.9, size: 1 },
      { minWeight: 1, size: 30 },
    ]),
  ).toEqual([0.03, 0.97]);
});

it("cuts a strategy whose changes have no effect, unless that is so of all", () => {
  const demands = [
    { minWeight: 1, size: 5 },
    { minWeight: 1, size: 5 },
  ];
  expect(sharesOf(demands, [120, 3])).toEqual([0.01, 0.99]);
  expect(sharesOf(demands, [120, 120])).toEqual([0.5, 0.5]);
});
