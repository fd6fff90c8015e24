import type { Genome } from "@pdt-opt/encoding";
import type { Observation } from "../algorithm.ts";
import { DISALLOWED_SCORE, scoreOf } from "../score.ts";

/** The costs of a candidate and each of its constraints. */
export type Measurement = Pick<Observation, "costs" | "constraints">;

/** A candidate with its measurement. It never changes, so a pending proposal may refer to it. */
export interface MeasuredPoint extends Measurement {
  readonly genome: Genome;
  readonly score: number;
}

/** What a run has heard of its constraints. Without any, it stays empty. */
export interface Measurements {
  /** Each constraint's largest magnitude in the first results, which is its unit from then on. */
  readonly scales: number[];
  count: number;
  /** Recent ones, each in the place that its key in the score cache gives it. */
  recent: ((Measurement & { readonly low: number; readonly high: number }) | undefined)[];
  /** The latest of the best. */
  best: MeasuredPoint | undefined;
}

const SCALING_RESULTS = 16;
const MOST_KEPT = 8192;
const MOST_NUMBERS_KEPT = 2 ** 17;

export function createMeasurements(): Measurements {
  return { scales: [], count: 0, recent: [], best: undefined };
}

/** Whether a result has a finite cost, and a finite value for every constraint that the run has. */
export function isComplete({ scales }: Measurements, { costs, constraints }: Measurement): boolean {
  if (constraints.length === 0 || constraints.length !== scales.length) return false;
  for (let j = 0; j < constraints.length; j++) if (!Number.isFinite(constraints[j])) return false;
  return Number.isFinite(costs[0]);
}

/** Returns a result's score with each excess in its own unit. Units only grow, so no old score is too good. */
export function rescore(
  { scales, count }: Measurements,
  { score, costs, constraints }: Observation,
): number {
  if (score >= DISALLOWED_SCORE) return score;
  let violation = 0;
  for (let j = 0; j < constraints.length; j++) {
    const value = constraints[j];
    scales[j] ??= 0;
    if ((count < SCALING_RESULTS || scales[j] === 0) && Number.isFinite(value)) {
      scales[j] = Math.max(scales[j], Math.abs(value));
    }
    if (value > 0) violation += value / scales[j];
  }
  return violation > 0 && constraints.length > 1 ? scoreOf(costs[0], violation) : score;
}

/** Keeps a result if it is complete. With its `key`, it can be found again. */
export function keepMeasurement(
  measurements: Measurements,
  result: Observation,
  key: Int32Array | undefined,
): void {
  const { genome, score } = result;
  if (score >= DISALLOWED_SCORE || !isComplete(measurements, result)) return;
  const costs = result.costs.slice();
  const constraints = result.constraints.slice();
  if (measurements.count++ === 0) {
    const places = Math.min(MOST_KEPT, Math.ceil(MOST_NUMBERS_KEPT / constraints.length));
    measurements.recent = new Array(places).fill(undefined);
  }
  const { recent, best } = measurements;
  if (key) recent[placeOf(measurements, key)] = { costs, constraints, low: key[0], high: key[1] };
  if (!best || score <= best.score || best.constraints.length < constraints.length) {
    measurements.best = { costs, constraints, genome: genome.slice(), score };
  }
}

function placeOf({ recent }: Measurements, key: Int32Array): number {
  return (key[1] >>> 1) % recent.length;
}

/** The measurement of the genome with this key, unless it had none or is long past. */
export function measurementAt(
  measurements: Measurements,
  key: Int32Array,
): Measurement | undefined {
  const kept = measurements.count > 0 ? measurements.recent[placeOf(measurements, key)] : undefined;
  return kept?.low === key[0] && kept.high === key[1] ? kept : undefined;
}
