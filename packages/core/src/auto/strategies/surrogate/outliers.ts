import { KEPT, type Sample } from "./samples.ts";
import { TUNED } from "./tuning.ts";

function costsOf(samples: readonly Sample[]): Float64Array {
  return Float64Array.from(samples, ({ cost }) => cost).filter((cost) => !Number.isNaN(cost));
}

/** The first of `sorted`, not below `from`, whose successor is `jump` times as far from the least. */
function fenceOf(sorted: Float64Array, from: number, jump: number): number {
  const [least] = sorted;
  const jumps = (cost: number, i: number): boolean =>
    cost >= from && cost > least && sorted[i + 1] - least > jump * (cost - least);
  return sorted.find(jumps) ?? Number.POSITIVE_INFINITY;
}

/**
 * `samples`, with penalties and gross outliers turned into failures, since no smooth model could
 * follow them. A jump below the first samples' lower quartile is only a search closing in.
 */
export function withoutOutliers(samples: readonly Sample[]): Sample[] {
  const costs = costsOf(samples);
  const early = costs.slice(0, KEPT.first).sort();
  const fence = fenceOf(costs.sort(), early[Math.max(2, early.length >> 2)], TUNED.outlierJump);
  return samples.map((sample) => (sample.cost > fence ? { ...sample, cost: Number.NaN } : sample));
}

/** The `neighbours` of one point, less a minority whose costs stand far above the others'. */
export function withoutSpikes(neighbours: readonly Sample[]): Sample[] {
  const costs = costsOf(neighbours).sort();
  const fence = fenceOf(
    costs,
    costs[Math.ceil(TUNED.spikes.from * costs.length)],
    TUNED.spikes.jump,
  );
  return neighbours.filter(({ cost }) => !(cost > fence));
}
