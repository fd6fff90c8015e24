import { TUNING } from "./tuning.ts";

/**
 * Predicts what a move does to the score, as the weights of the features that it gains less those
 * of the features that it loses. A Kalman filter that keeps only the variances learns them.
 */
export interface MoveModel {
  /** A weight and its variance for each feature. Past `MAX_WEIGHTS`, features share them. */
  readonly table: Float32Array;
}

/** A prime, so that the features that share a weight have nothing else in common. */
const MAX_WEIGHTS = 131_071;

export function createMoveModel(features: number): MoveModel {
  const table = new Float32Array(2 * Math.min(features, MAX_WEIGHTS));
  for (let at = 1; at < table.length; at += 2) table[at] = 1;
  return { table };
}

/** Turns the first `count` of `features`, which count from `base`, into places in the table. */
export function locate(features: Int32Array, count: number, base: number): void {
  for (let i = 0; i < count; i++) {
    const feature = base + (features[i] >>> 0);
    features[i] = 2 * (feature < MAX_WEIGHTS ? feature : feature % MAX_WEIGHTS);
  }
}

export function predict({ table }: MoveModel, places: ArrayLike<number>, count: number): number {
  let change = 0;
  for (let i = 0; i < count; i += 2) change += table[places[i]] - table[places[i + 1]];
  return change;
}

/** The variance of a prediction's error, in units of an unseen feature's. */
export function varianceOf({ table }: MoveModel, places: ArrayLike<number>, count: number): number {
  let variance = TUNING.noise;
  for (let i = 0; i < count; i++) variance += table[places[i] + 1];
  return variance;
}

/** Shares out the `error` of a prediction among its features, by how unsure each is. */
export function correct(
  { table }: MoveModel,
  places: readonly number[],
  error: number,
  variance: number,
): void {
  for (let i = 0; i < places.length; i++) {
    const at = places[i];
    const gain = table[at + 1] / variance;
    table[at] += (i % 2 === 0 ? gain : -gain) * error;
    table[at + 1] = table[at + 1] * (1 - gain) + TUNING.drift;
  }
}
