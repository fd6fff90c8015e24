import type { Random } from "../../../random/random.ts";
import type { FeatureSpace } from "./feature-space.ts";

/** Random points compared for each one chosen, and the most that are drawn to find so many. */
const [CHOICES, DRAWS] = [10, 40];

/** Numbers closer than this, of a range 2 wide, count as partly the same. */
const NEAR = 1 / 3;

/** How many of its inputs `point` shares with the `earlier` ones. */
function overlap(point: Float64Array, earlier: readonly Float64Array[], numeric: number): number {
  let sum = 0;
  for (const other of earlier) {
    for (let j = 0; j < point.length; j++) {
      sum +=
        j < numeric
          ? Math.max(0, 1 - Math.abs(point[j] - other[j]) / NEAR)
          : +(point[j] === other[j]);
    }
  }
  return sum;
}

/**
 * A point for when there is nothing to model. The first has each number in the middle of its range.
 * Later ones repeat as few values as they can, and so come near to a Latin hypercube.
 */
export function designPoint(
  space: FeatureSpace,
  earlier: readonly Float64Array[],
  random: Random,
  admits: (point: Float64Array) => boolean,
): Float64Array | undefined {
  const point = new Float64Array(space.inputs.size);
  let chosen: Float64Array | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (let draw = 0; draw < (chosen ? CHOICES : DRAWS); draw++) {
    space.randomize(point, random);
    if (earlier.length === 0 && draw === 0) for (const { place } of space.axes) point[place] = 0;
    const shared = overlap(point, earlier, space.inputs.numeric);
    if (shared < least && admits(point)) [chosen, least] = [point.slice(), shared];
  }
  return chosen;
}
