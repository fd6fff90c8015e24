// Problems given through `constraints`, with no repair. Each has its `optimum` beside its options.
import { readFileSync } from "node:fs";
import { array, bits, int, real } from "@pdt-opt/core";

export const engineeringProblems = {
  spring: {
    optimum: 0.012665233,
    space: { d: real(0.05, 2), D: real(0.25, 1.3), N: real(2, 15) },
    objective: ({ d, D, N }) => (N + 2) * D * d * d,
    constraints: ({ d, D, N }) => [
      1 - (D ** 3 * N) / (71785 * d ** 4),
      (4 * D * D - d * D) / (12566 * (D * d ** 3 - d ** 4)) + 1 / (5108 * d * d) - 1,
      1 - (140.45 * d) / (D * D * N),
      (D + d) / 1.5 - 1,
    ],
  },
  vessel: {
    optimum: 6059.714335,
    space: { shell: int(1, 99), head: int(1, 99), r: real(10, 200), l: real(10, 200) },
    objective({ shell, head, r, l }) {
      const [s, h] = [shell / 16, head / 16];
      return 0.6224 * s * r * l + 1.7781 * h * r * r + 3.1661 * s * s * l + 19.84 * s * s * r;
    },
    constraints: ({ shell, head, r, l }) => [
      0.0193 * r - shell / 16,
      0.00954 * r - head / 16,
      1 - (Math.PI * r * r * l + (4 * Math.PI * r ** 3) / 3) / 1296000,
    ],
  },
  g07: {
    optimum: 24.3062091,
    space: array(real(-10, 10), 10),
    objective: ([a, b, c, d, e, f, g, h, i, j]) =>
      a * a +
      b * b +
      a * b -
      14 * a -
      16 * b +
      (c - 10) ** 2 +
      4 * (d - 5) ** 2 +
      (e - 3) ** 2 +
      2 * (f - 1) ** 2 +
      5 * g * g +
      7 * (h - 11) ** 2 +
      2 * (i - 10) ** 2 +
      (j - 7) ** 2 +
      45,
    constraints: ([a, b, c, d, e, f, g, h, i, j]) => [
      4 * a + 5 * b - 3 * g + 9 * h - 105,
      10 * a - 8 * b - 17 * g + 2 * h,
      -8 * a + 2 * b + 5 * i - 2 * j - 12,
      3 * (a - 2) ** 2 + 4 * (b - 3) ** 2 + 2 * c * c - 7 * d - 120,
      5 * a * a + 8 * b + (c - 6) ** 2 - 2 * d - 40,
      a * a + 2 * (b - 2) ** 2 - 2 * a * b + 14 * e - 6 * f,
      (a - 8) ** 2 / 2 + 2 * (b - 4) ** 2 + 3 * e * e - f - 30,
      -3 * a + 6 * b + 12 * (i - 8) ** 2 - 7 * j,
    ],
  },
};

/** @type {(x: Uint8Array, weights: number[]) => number} */
function total(x, weights) {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * weights[i];
  return sum;
}

/** @type {(profits: number[], weights: number[][], capacities: number[], optimum: number) => object} */
export const knapsackOf = (profits, weights, capacities, optimum) => ({
  optimum,
  space: bits(profits.length),
  direction: "maximize",
  objective: (x) => total(x, profits),
  constraints: (x) => weights.map((row, j) => total(x, row) - capacities[j]),
});

/** @type {(data: string, file: string) => { take: (count: number) => number[], optima: number[] }} */
function openInstances(data, file) {
  const numbers = readFileSync(`${data}/${file}`, "utf8").trim().split(/\s+/).map(Number);
  const optima = readFileSync(`${data}/index.csv`, "utf8")
    .split("\n")
    .map((line) => line.split(","))
    .filter(([name]) => name === file)
    .map((fields) => Number(fields[6]));
  return { take: (count) => numbers.splice(0, count), optima };
}

/** @type {(data: string, name: string) => object} one of Pisinger's: n, the capacity, then pairs */
export function readKnapsack(data, name) {
  const { take, optima } = openInstances(data, `knapsack/${name}`);
  const [count, capacity] = take(2);
  const items = Array.from({ length: count }, () => take(2));
  const [profits, weights] = [0, 1].map((column) => items.map((item) => item[column]));
  return knapsackOf(profits, [weights], [capacity], optima[0]);
}

/** @type {(data: string, name: string) => object[]} a file of OR-Library's multidimensional ones */
export function readMultiKnapsacks(data, name) {
  const { take, optima } = openInstances(data, `mkp/${name}`);
  return Array.from({ length: take(1)[0] }, (_, instance) => {
    const [count, rows] = take(3);
    const profits = take(count);
    const weights = Array.from({ length: rows }, () => take(count));
    return knapsackOf(profits, weights, take(rows), optima[instance]);
  });
}

/** @type {(problem: object, random: object) => object} each constraint times its own factor, from 1e-6 to 1e6 */
export function rescaled(problem, random) {
  const factors = [];
  const constraints = (x) =>
    problem.constraints(x).map((value, j) => {
      factors[j] ??= 10 ** (12 * random.float() - 6);
      return value * factors[j];
    });
  return { ...problem, constraints };
}
