import type { Landscape } from "./bbob-function.ts";
import { randomMinimizer, rotation } from "./instance.ts";
import { geometric, minus, sum, times, type Vector } from "./transformations.ts";

/** `formula` of x − x_opt, and of x itself. */
export function shifted(minimizer: Vector, formula: (z: Vector, x: Vector) => number): Landscape {
  return { minimizer, evaluate: (x) => formula(minus(x, minimizer), x) };
}

/** The same, with the usual x_opt. */
export function shiftedAtRandom(
  n: number,
  seed: number,
  formula: (z: Vector, x: Vector) => number,
): Landscape {
  return shifted(randomMinimizer(n, seed), formula);
}

export function ellipsoid(n: number, condition: number): (z: Vector) => number {
  const weights = geometric(n, condition);
  return (z) => sum(z, (value, i) => weights[i] * value * value);
}

/** The ripples of Rastrigin's function, without its bowl. */
export function ripples(z: Vector): number {
  return 10 * sum(z, (value) => 1 - Math.cos(2 * Math.PI * value));
}

export function rastrigin(z: Vector): number {
  return ripples(z) + sum(z, (value) => value * value);
}

/** The n − 1 terms of Rosenbrock's function. */
export function rosenbrockTerms(z: Vector): number[] {
  return z.slice(1).map((next, i) => 100 * (z[i] * z[i] - next) ** 2 + (z[i] - 1) ** 2);
}

/** `formula` of Rosenbrock's terms at Q·x + ½. Up to 64 dimensions, COCO does not scale x. */
export function rotatedRosenbrock(
  n: number,
  seed: number,
  formula: (terms: Vector) => number,
): Landscape {
  const Q = rotation(n, seed);
  return {
    minimizer: Q.map((_, j) => Q.reduce((total, row) => total + row[j] / 2, 0)),
    evaluate: (x) => formula(rosenbrockTerms(times(Q, x).map((value) => value + 0.5))),
  };
}
