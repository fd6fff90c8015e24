import type { Genome, Layout } from "@pdt-opt/encoding";
import type { Observation } from "../algorithm.ts";
import { DISALLOWED_SCORE, scoreOf } from "../score.ts";
import { createScoreCache, hashGenome, recall, remember, type ScoreCache } from "../score-cache.ts";

/** The cost of a candidate and each of its constraints, all finite. */
export interface Measurement {
  readonly cost: number;
  readonly constraints: readonly number[];
}

/** A candidate with its measurement. It never changes, so a pending proposal may refer to it. */
export interface MeasuredPoint extends Measurement {
  readonly genome: Genome;
  readonly score: number;
}

/** What a run has heard of its constraints. Without any, it stays empty. */
export interface Measurements {
  /** Each constraint's largest magnitude in the first results, which is its unit from then on. */
  readonly scales: number[];
  /** Measurements so far. Number i is kept in `recent` at i modulo its capacity. */
  count: number;
  readonly recent: (Measurement & { readonly serial: number })[];
  /** From a genome to its measurement's serial number. */
  serials: ScoreCache | undefined;
  best: MeasuredPoint | undefined;
}

const SCALING_RESULTS = 16;
const MOST_KEPT = 4096;
const MOST_NUMBERS_KEPT = 2 ** 17;

export function createMeasurements(): Measurements {
  return { scales: [], count: 0, recent: [], serials: undefined, best: undefined };
}

function placeOf({ scales }: Measurements, serial: number): number {
  return serial % Math.min(MOST_KEPT, Math.ceil(MOST_NUMBERS_KEPT / scales.length));
}

/** The sum of the excesses, each in its own unit. Units only grow, so no old score is too good. */
function scaledViolation({ scales, count }: Measurements, constraints: readonly number[]): number {
  let violation = 0;
  for (let j = 0; j < constraints.length; j++) {
    const value = constraints[j];
    scales[j] ??= 0;
    if ((count < SCALING_RESULTS || scales[j] === 0) && Number.isFinite(value)) {
      scales[j] = Math.max(scales[j], Math.abs(value));
    }
    if (value > 0) violation += value / scales[j];
  }
  return violation;
}

/** Keeps a result that has constraints. Returns its score, freed of the constraints' units. */
export function measure(
  measurements: Measurements,
  { genome, score: given, costs: [cost], constraints }: Observation,
  layout: Layout,
): number {
  if (constraints.length === 0 || given >= DISALLOWED_SCORE) return given;
  const violation = scaledViolation(measurements, constraints);
  const score = violation > 0 && constraints.length > 1 ? scoreOf(cost, violation) : given;
  const complete = constraints.length === measurements.scales.length;
  if (!complete || !Number.isFinite(cost) || !constraints.every(Number.isFinite)) return score;

  const serial = measurements.count++;
  const kept = { serial, cost, constraints: constraints.slice() };
  const { recent, best } = measurements;
  recent[placeOf(measurements, serial)] = kept;
  measurements.serials ??= createScoreCache(layout);
  hashGenome(measurements.serials, genome, layout.structure);
  remember(measurements.serials, serial);
  if (!best || score <= best.score || best.constraints.length < constraints.length) {
    measurements.best = { cost, constraints: kept.constraints, genome: genome.slice(), score };
  }
  return score;
}

/** The measurement of `genome`, unless it failed, came without its constraints or is long past. */
export function measurementOf(
  measurements: Measurements,
  genome: Genome,
  layout: Layout,
): Measurement | undefined {
  const { serials, recent, scales } = measurements;
  if (!serials) return undefined;
  hashGenome(serials, genome, layout.structure);
  const serial = recall(serials);
  const kept = serial === undefined ? undefined : recent[placeOf(measurements, serial)];
  return kept?.serial === serial && kept?.constraints.length === scales.length ? kept : undefined;
}
