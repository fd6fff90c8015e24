import { checkPoints } from "./check-points.ts";
import { type Costs, relate } from "./dominance.ts";

function lexicographic(a: Costs, b: Costs): number {
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return a[k] - b[k];
  return 0;
}

/** `front` is in lexicographic order, and `point` comes after it. */
function isDominated(point: Costs, front: readonly Costs[]): boolean {
  // With two objectives the last member is the best in the second, so it alone decides.
  const first = point.length === 2 ? front.length - 1 : 0;
  for (let i = front.length - 1; i >= first; i--) {
    if (relate(front[i], point) === "dominates") return true;
  }
  return false;
}

/**
 * The front that each of `points` lies in, with every objective minimised: 0 if no other dominates
 * it, 1 if only those of rank 0 do, and so on. Equal points share a rank.
 */
export function nonDominatedRanks(points: readonly (readonly number[])[]): number[] {
  checkPoints("nonDominatedRanks: points", points);
  const ranks = points.map(() => 0);
  const fronts: Costs[][] = [];
  // Efficient non-dominated sort with binary search (Zhang et al., 2015).
  for (const i of [...points.keys()].sort((a, b) => lexicographic(points[a], points[b]))) {
    let rank = 0;
    for (let end = fronts.length; rank < end; ) {
      const middle = (rank + end) >> 1;
      if (isDominated(points[i], fronts[middle])) rank = middle + 1;
      else end = middle;
    }
    fronts[rank] ??= [];
    fronts[rank].push(points[i]);
    ranks[i] = rank;
  }
  return ranks;
}
