import { checkPoints } from "./check-points.ts";

/**
 * IGD+ (Ishibuchi et al., 2015), with every objective minimised: the mean distance from a member of
 * `referenceSet` to the nearest of `points`, counting only the objectives in which that is worse.
 * Lower is better, and it is Infinity when there are no points.
 */
export function igdPlus(
  points: readonly (readonly number[])[],
  referenceSet: readonly (readonly number[])[],
): number {
  checkPoints("igdPlus: referenceSet", referenceSet);
  if (referenceSet.length === 0) throw new RangeError("igdPlus: referenceSet is empty");
  checkPoints("igdPlus: points", points, referenceSet[0].length);
  let sum = 0;
  for (const target of referenceSet) {
    let least = Infinity;
    for (const point of points) {
      let squares = 0;
      for (let k = 0; k < target.length; k++) {
        if (point[k] > target[k]) squares += (point[k] - target[k]) ** 2;
      }
      least = Math.min(least, squares);
    }
    sum += Math.sqrt(least);
  }
  return sum / referenceSet.length;
}
