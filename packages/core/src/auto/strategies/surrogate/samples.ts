import type { Observation } from "../../../algorithm.ts";
import { INFEASIBLE_SCORE } from "../../../score.ts";

/** A result as the surrogate keeps it. */
export interface Sample {
  readonly point: Float64Array;
  readonly score: number;
  /** NaN if it has none that a model could use. */
  readonly cost: number;
  readonly constraints: readonly number[];
}

/** When there are `most` samples, the `first` and `latest` are kept, and the `best` of the others. */
export const KEPT = { most: 400, first: 16, latest: 100, best: 200 };

export function isFeasible({ score }: Sample): boolean {
  return score < INFEASIBLE_SCORE;
}

/** Whether it is of no use for a reason that no constraint gives. */
export function hasFailed(sample: Sample): boolean {
  return isFeasible(sample) ? Number.isNaN(sample.cost) : !sample.constraints.some((g) => g > 0);
}

export function sampleOf(point: Float64Array, { score, costs, constraints }: Observation): Sample {
  // A result that the run has recalled comes with its score alone.
  const cost = Number.isNaN(costs[0]) && score < INFEASIBLE_SCORE ? score : costs[0];
  const usable = cost < Number.POSITIVE_INFINITY ? Math.max(cost, -Number.MAX_VALUE) : Number.NaN;
  return { point, score, cost: usable, constraints: [...constraints] };
}

/** Best first. A tie goes to the later, so that flat regions are crossed. */
export function ranked(samples: readonly Sample[]): Sample[] {
  return samples.toReversed().sort((a, b) => (a.score < b.score ? -1 : Number(a.score > b.score)));
}

/** `samples`, or fewer of them if there are too many. */
export function bounded(samples: Sample[]): Sample[] {
  if (samples.length < KEPT.most) return samples;
  const best = new Set(ranked(samples.slice(0, -KEPT.latest)).slice(0, KEPT.best));
  return samples.filter(
    (sample, i) => i < KEPT.first || i >= samples.length - KEPT.latest || best.has(sample),
  );
}

/**
 * `count` of the samples, nearest to `centre` first: the `latest`, so that a model is not surprised
 * twice in one place, and the nearest of the rest. Inputs from `numeric` on are categories.
 */
export function nearest(
  samples: readonly Sample[],
  centre: Float64Array,
  { weights, numeric }: { weights: Float64Array; numeric: number },
  count: number,
  latest: number,
): Sample[] {
  const distances = samples.map(({ point }) => {
    let sum = 0;
    for (let j = 0; j < point.length; j++) {
      sum += weights[j] * (j < numeric ? (point[j] - centre[j]) ** 2 : +(point[j] !== centre[j]));
    }
    return sum;
  });
  let places = count - latest;
  return samples
    .map((_, i) => i)
    .sort((a, b) => distances[a] - distances[b])
    .filter((i) => i >= samples.length - latest || places-- > 0)
    .map((i) => samples[i]);
}
