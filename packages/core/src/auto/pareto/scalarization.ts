import type { Observation } from "../../algorithm.ts";
import { normalize, type Scale } from "../../pareto/scale.ts";
import type { Random } from "../../random/random.ts";
import { SCALARIZATION } from "./tuning.ts";

/** One number for several costs: a weighted sum of them, and the greatest excess over a point. */
export interface Scalarization {
  readonly scale: Scale;
  readonly weights: readonly number[];
  /** Absent for a plain weighted sum. */
  readonly reference?: readonly number[];
}

export function forMiddle(scale: Scale, count: number): Scalarization {
  return { scale, weights: new Array(count).fill(1 / count) };
}

export function forEnd(scale: Scale, count: number, end: number): Scalarization {
  return {
    scale,
    weights: Array.from({ length: count }, (_, k) => (k === end ? 1 : SCALARIZATION.sideWeight)),
  };
}

/** Uniform among the lists of `count` shares that add up to 1. */
function randomShares(count: number, random: Random): number[] {
  const draws = Array.from({ length: count }, () => random.exponential());
  const total = draws.reduce((a, b) => a + b);
  return draws.map((draw) => draw / total);
}

/** A weighted sum, which is as smooth as the objectives, but misses where a front is concave. */
export function forRandomSlope(scale: Scale, count: number, random: Random): Scalarization {
  return { scale, weights: randomShares(count, random) };
}

/** An augmented Chebyshev function, which can reach any point of a front. */
export function forRandomPlace(scale: Scale, count: number, random: Random): Scalarization {
  const weights = new Array(count).fill(SCALARIZATION.augmentation);
  return { scale, weights, reference: randomShares(count, random) };
}

/** A result as an algorithm of one objective hears it. */
export function scalarize<Result extends Omit<Observation, "genome">>(
  { scale, weights, reference }: Scalarization,
  result: Result,
): Result {
  const { score, costs } = result;
  if (!costs.every((cost) => cost < Number.POSITIVE_INFINITY)) {
    // A feasible candidate that comes without its costs was known already, and can gain nothing.
    return { ...result, score: score || Number.POSITIVE_INFINITY, costs: [Number.NaN] };
  }
  let [cost, excess] = [0, reference ? Number.NEGATIVE_INFINITY : 0];
  for (let k = 0; k < weights.length; k++) {
    const scaled = normalize(scale, costs, k);
    cost += weights[k] * scaled;
    if (reference) excess = Math.max(excess, scaled - reference[k]);
  }
  return { ...result, score: score || cost + excess, costs: [cost + excess] };
}
