import { Random, randomizeGenome, type Space } from "@pdt-opt/core";
import { createCodec } from "@pdt-opt/encoding";
import type { Feature } from "./features.ts";
import { type Columns, columnsOf } from "./model/columns.ts";
import { crossValidate } from "./model/cross-validate.ts";
import { crowdingWeights } from "./model/crowding.ts";
import type { Effort } from "./model/effort.ts";
import { termTable } from "./model/terms.ts";
import { totalEffects } from "./model/total-effects.ts";

export const LEAST_ROWS = 20;

const UNIFORM = { numbers: 50_000, least: 100 };
const MOST_ROWS = 1500;

/**
 * A model is believed if R² reaches `least`, and `evidence` over the effective number of rows, which
 * noise seldom did in bench/importance.mjs. One that is `promising` lacks only the rows.
 */
const BELIEVED = { least: 0.2, evidence: 16, promising: 0.5 };

/** A cost counts as at most `factor` times as far from the least as the `share` of them are. */
const FENCE = { share: 0.9, factor: 8 };

/** What a model of one objective says. */
export interface Importance {
  /** Variable → share, the largest first. They add up to 1. Empty when nothing can be told. */
  readonly shares: Readonly<Record<string, number>>;
  /** Why nothing can be told. */
  readonly unknown?: "tooFewEvaluations" | "tooManyVariables" | "constant" | "unpredictable";
  /** How well the model predicts evaluations that it has not seen: 1 is exact, 0 no better than the mean. */
  readonly rSquared?: number;
  /** How many different candidates it was fitted to. */
  readonly candidates: number;
}

/** A candidate, with a finite cost for each objective. */
export interface Row {
  readonly candidate: unknown;
  readonly costs: readonly number[];
}

function uniformColumns(
  space: Space,
  features: readonly Feature[],
  most: number,
  random: Random,
): Columns {
  const codec = createCodec(space);
  const genome = codec.allocate();
  const length = Math.min(most, Math.max(UNIFORM.least, UNIFORM.numbers / features.length));
  const candidates = Array.from({ length }, () => {
    randomizeGenome(genome, codec, random);
    return codec.decode(genome);
  });
  return columnsOf(features, candidates);
}

/**
 * The indices of at most `most` rows, drawn by weight, and their weights from then on. This is
 * priority sampling (Duffield, Lund and Thorup, 2007).
 */
function thinCrowds(weights: Float64Array, most: number, random: Random): [number[], Float64Array] {
  const priorities = weights.map((weight) => weight / (1 - random.float()));
  const threshold = priorities.toSorted().at(-most - 1) ?? 0;
  const kept = Array.from(weights.keys()).filter((row) => priorities[row] > threshold);
  return [kept, Float64Array.from(kept, (row) => Math.max(weights[row], threshold))];
}

/** `costs` from 0 to 1, with the far outliers drawn in so that one diverged run does not decide all. */
function targetsOf(costs: readonly number[], weights: Float64Array): Float64Array {
  const order = Array.from(costs.keys()).sort((a, b) => costs[a] - costs[b]);
  const total = weights.reduce((sum, weight) => sum + weight);
  function quantile(share: number): number {
    let left = share * total;
    for (const row of order) {
      left -= weights[row];
      if (left <= 0) return costs[row];
    }
    return costs[order[order.length - 1]];
  }
  const [least, usual, most] = [0, FENCE.share, Number.POSITIVE_INFINITY].map(quantile);
  const fence = usual > least ? Math.min(most, least + FENCE.factor * (usual - least)) : most;
  return Float64Array.from(costs, (cost) => (Math.min(cost, fence) - least) / (fence - least));
}

/** Variable → share, the largest first, from numbers that are in proportion to the shares. */
export function toShares(effects: ReadonlyMap<string, number>): Record<string, number> {
  const total = [...effects.values()].reduce((sum, effect) => sum + effect, 0);
  const ranked = total > 0 ? [...effects].sort((a, b) => b[1] - a[1]) : [];
  return Object.fromEntries(ranked.map(([name, effect]) => [name, effect / total]));
}

/** For each of `objectives`, which variables it depends on over the whole space. */
export function estimateImportance(
  space: Space,
  features: readonly Feature[],
  rows: readonly Row[],
  objectives: number,
  effort: Effort,
): Importance[] {
  const forEach = (estimate: (k: number) => Importance): Importance[] =>
    Array.from({ length: objectives }, (_, k) => estimate(k));
  if (features.length > effort.features || rows.length < LEAST_ROWS) {
    const unknown = features.length > effort.features ? "tooManyVariables" : "tooFewEvaluations";
    return forEach(() => ({ shares: {}, unknown, candidates: rows.length }));
  }
  const random = new Random(1);
  const uniform = uniformColumns(space, features, effort.uniform, random);
  const whole = columnsOf(
    features,
    rows.map(({ candidate }) => candidate),
  );
  const most = Math.min(MOST_ROWS, effort.rows + features.length);
  const crowding = crowdingWeights(features, whole, uniform, random);
  const [kept, raw] = thinCrowds(crowding, most, random);
  const total = raw.reduce((sum, weight) => sum + weight);
  // Kish's effective sample size.
  const effective = total ** 2 / raw.reduce((sum, weight) => sum + weight ** 2, 0);
  const weights = raw.map((weight) => (weight * effective) / total);
  const columns = whole.map((column) => Float32Array.from(kept, (row) => column[row]));
  const candidates = kept.length;
  const training = { features, columns, weights, valuesOf: termTable(features, columns) };
  return forEach((k) => {
    const costs = kept.map((row) => rows[row].costs[k]);
    if (costs.every((cost) => cost === costs[0])) {
      return { shares: {}, unknown: "constant", candidates };
    }
    const { components, rSquared } = crossValidate(
      training,
      targetsOf(costs, weights),
      effort,
      random,
    );
    if (rSquared < Math.max(BELIEVED.least, BELIEVED.evidence / effective)) {
      const unknown = rSquared < BELIEVED.promising ? "unpredictable" : "tooFewEvaluations";
      return { shares: {}, unknown, rSquared, candidates };
    }
    return { shares: toShares(totalEffects(features, components, uniform)), rSquared, candidates };
  });
}
