import { dot } from "../../../linear-algebra/vector.ts";
import {
  addOuter,
  BLOCK,
  type Covariance,
  factorize,
  identity,
  scale,
  setVariance,
  variance,
  whiten,
} from "./covariance.ts";
import { TUNED } from "./tuning.ts";

/** A normal distribution over the unit cube: mean + sigma · N(0, covariance). */
export interface NormalModel {
  readonly mean: Float64Array;
  sigma: number;
  readonly covariance: Covariance;
  /** Fading sums of the mean's steps: as they were, and whitened. */
  readonly path: Float64Array;
  readonly whitePath: Float64Array;
}

export function createModel(mean: Float64Array, sigma: number): NormalModel {
  const size = mean.length;
  const [path, whitePath] = [new Float64Array(size), new Float64Array(size)];
  return { mean, sigma, covariance: identity(size), path, whitePath };
}

export function deviation({ sigma, covariance }: NormalModel, i: number): number {
  return sigma * Math.sqrt(variance(covariance, i));
}

/** Widens each axis i whose deviation is below `least[i]`. */
export function widen(model: NormalModel, least: Float64Array): void {
  const { covariance, sigma } = model;
  let changed = false;
  for (let i = 0; i < least.length; i++) {
    if (deviation(model, i) >= least[i]) continue;
    setVariance(covariance, i, (least[i] / sigma) ** 2);
    changed = true;
  }
  if (changed) factorize(covariance);
}

/** The weight of each rank, and the sums of the positive ones, of their squares, and of the negative ones. */
interface Weights {
  readonly raw: readonly number[];
  good: number;
  goodSquares: number;
  bad: number;
}

let lastWeights: Weights | undefined;

/** Most generations are as large as the last. */
function weightsFor(count: number): Weights {
  if (lastWeights?.raw.length === count) return lastWeights;
  const raw = Array.from({ length: count }, (_, rank) => Math.log((count + 1) / 2 / (rank + 1)));
  lastWeights = { raw, good: 0, goodSquares: 0, bad: 0 };
  for (const weight of raw) {
    lastWeights.good += Math.max(0, weight);
    lastWeights.goodSquares += Math.max(0, weight) ** 2;
    lastWeights.bad -= Math.min(0, weight);
  }
  return lastWeights;
}

/**
 * Moves the model towards the better of `steps` (in units of sigma, best first) and away from the
 * worse, by the update of active CMA-ES, with `learning` times its usual rates. False if it has degenerated.
 */
export function adapt(
  model: NormalModel,
  steps: readonly Float64Array[],
  learning: number,
): boolean {
  const { mean, covariance, path, whitePath } = model;
  const n = mean.length;
  const { raw, good, goodSquares, bad } = weightsFor(steps.length);
  const mass = (good * good) / goodSquares;
  const block = Math.min(n, BLOCK);
  const pathRate = (4 + mass / n) / (n + 4 + (2 * mass) / n);
  const sigmaRate = (mass + 2) / (n + mass + 5);
  const damping =
    TUNED.damping * (1 + sigmaRate + 2 * Math.max(0, Math.sqrt((mass - 1) / (n + 1)) - 1));
  const rankOne = (2 * learning) / ((n + 1.3) * (block + 1.3) + mass);
  const rankMu = Math.min(
    0.9 - rankOne,
    (2 * learning * (mass - 1.75 + 1 / mass)) / ((n + 2) * (block + 2) + mass),
  );
  const away = Math.min(1 + rankOne / rankMu, (1 - rankOne - rankMu) / (block * rankMu));

  scale(covariance, 1 - rankOne - rankMu * (1 - away));
  const [shift, white] = [new Float64Array(n), new Float64Array(n)];
  for (let rank = 0; rank < steps.length; rank++) {
    const step = steps[rank];
    whiten(covariance, step, white);
    const squares = dot(white, white);
    if (raw[rank] > 0) {
      // A repaired step may be far longer than any that was drawn.
      const cut = Math.min(1, (Math.sqrt(n) + 3) / Math.sqrt(squares));
      for (let i = 0; i < n; i++) shift[i] += (cut * raw[rank] * step[i]) / good;
      addOuter(covariance, (cut * cut * rankMu * raw[rank]) / good, step);
    } else if (squares > 0) {
      addOuter(
        covariance,
        (rankMu * away * raw[rank] * Math.min(TUNED.mostStretch, n / squares)) / bad,
        step,
      );
    }
  }
  whiten(covariance, shift, white);
  let squares = 0;
  for (let i = 0; i < n; i++) {
    mean[i] += model.sigma * shift[i];
    whitePath[i] =
      (1 - sigmaRate) * whitePath[i] + Math.sqrt(sigmaRate * (2 - sigmaRate) * mass) * white[i];
    squares += whitePath[i] * whitePath[i];
  }
  const stretch = Math.sqrt(squares / n) / (1 - 1 / (4 * n) + 1 / (21 * n * n));
  const feed = stretch < 1.4 + 2 / (n + 1) ? Math.sqrt(pathRate * (2 - pathRate) * mass) : 0;
  for (let i = 0; i < n; i++) path[i] = (1 - pathRate) * path[i] + feed * shift[i];
  addOuter(covariance, rankOne, path);
  model.sigma *= Math.exp(Math.min(1, (sigmaRate / damping) * (stretch - 1)));
  for (let i = 0; i < n; i++) model.sigma *= Math.min(1, TUNED.mostDeviation / deviation(model, i));
  return factorize(covariance);
}
