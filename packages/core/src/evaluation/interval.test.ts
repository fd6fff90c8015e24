import { expect, it } from "vitest";
import { intervalOf, studentQuantile } from "./interval.ts";

it.each([
  [1, 12.706],
  [2, 4.303],
  [3, 3.182],
  [5, 2.571],
  [30, 2.042],
])("has Student's t at %i degrees of freedom within 0.2%", (freedom, quantile) => {
  expect(Math.abs(studentQuantile(freedom) / quantile - 1)).toBeLessThan(0.002);
});

it("is Student's interval for values of both signs", () => {
  // The standard deviation is √(10 / 4), and t is 2.776.
  const { ends } = intervalOf(0, 5, [-2, 2, -1, 1, 0]);
  expect(ends).toEqual([expect.closeTo(-1.963, 2), expect.closeTo(1.963, 2)]);
});

it("leans away from 0 for values of one sign, and needs two finite ones", () => {
  const [low, high] = intervalOf(3, 5, [1, 5, 2, 4, 3]).ends;
  expect(high - 3).toBeGreaterThan(3 - low);
  expect(intervalOf(-3, 5, [-1, -5, -2, -4, -3]).ends).toEqual([-high, -low]);
  expect([intervalOf(1, 1, [1]), intervalOf(1, 1, [1, Infinity])]).toEqual([undefined, undefined]);
});
