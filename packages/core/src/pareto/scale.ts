import type { Costs } from "./dominance.ts";

/** Beyond this, a cost would overflow the arithmetic of ranges. */
const LARGEST = 1e150;

/** Each objective's least cost among some points, and how far their costs reach above it. */
export interface Scale {
  readonly ideal: number[];
  readonly range: number[];
}

function finite(cost: number): number {
  return Math.max(-LARGEST, Math.min(LARGEST, cost));
}

/** A range may be 0. */
export function scaleOf(points: readonly { readonly costs: Costs }[]): Scale {
  const ideal = points[0].costs.map(finite);
  const nadir = ideal.slice();
  for (const { costs } of points) {
    for (let k = 0; k < ideal.length; k++) {
      ideal[k] = Math.min(ideal[k], finite(costs[k]));
      nadir[k] = Math.max(nadir[k], finite(costs[k]));
    }
  }
  return { ideal, range: nadir.map((cost, k) => cost - ideal[k]) };
}

/**
 * The cost of objective `k`, with the ideal at 0 and the end of the range at 1. It is rounded to
 * single precision, so that a change of units leaves it, and every tie that it is in, as it was.
 */
export function normalize({ ideal, range }: Scale, costs: Costs, k: number): number {
  return range[k] > 0 ? Math.fround((finite(costs[k]) - ideal[k]) / range[k]) : 0;
}
