import { checkPoint, checkPoints } from "./check-points.ts";
import type { Costs } from "./dominance.ts";

function area(points: Costs[], reference: Costs): number {
  let [sum, ceiling] = [0, reference[1]];
  for (const [x, y] of points.sort((a, b) => a[0] - b[0])) {
    if (y >= ceiling) continue;
    sum += (reference[0] - x) * (ceiling - y);
    ceiling = y;
  }
  return sum;
}

/** Sweeps the third objective, and keeps the front of the other two (Beume et al., 2009). */
function sweep(points: Costs[], reference: Costs): number {
  // x ascends and y descends, between two sentinels.
  const xs = [-Infinity, reference[0]];
  const ys = [reference[1], -Infinity];
  let sum = 0;
  for (const point of points.sort((a, b) => a[2] - b[2])) {
    const x = point[0];
    const y = point[1];
    let first = 1;
    for (let end = xs.length - 1; first < end; ) {
      const middle = (first + end) >> 1;
      if (xs[middle] < x) first = middle + 1;
      else end = middle;
    }
    if (ys[xs[first] === x ? first : first - 1] <= y) continue;
    let gained = (xs[first] - x) * (ys[first - 1] - y);
    let next = first;
    for (; ys[next] >= y; next++) gained += (xs[next + 1] - xs[next]) * (ys[next] - y);
    xs.splice(first, next - first, x);
    ys.splice(first, next - first, y);
    sum += gained * (reference[2] - point[2]);
  }
  return sum;
}

function isAsGood(a: Costs, b: Costs, width: number): boolean {
  for (let k = 0; k < width; k++) if (a[k] > b[k]) return false;
  return true;
}

/**
 * The WFG algorithm (While, Bradstreet and Barone, 2012), over the first `width` objectives. In the
 * order of the last one, each point adds its own box, less what the earlier ones cover of it.
 */
function wfg(points: Costs[], reference: Costs, width: number): number {
  if (width === 3) return sweep(points, reference);
  const last = width - 1;
  let front: Costs[] = [];
  let sum = 0;
  for (const point of points.sort((a, b) => a[last] - b[last])) {
    if (front.some((member) => isAsGood(member, point, last))) continue;
    let box = 1;
    for (let k = 0; k < last; k++) box *= reference[k] - point[k];
    const covered = wfg(limitSet(front, point, last), reference, last);
    sum += (box - covered) * (reference[last] - point[last]);
    front = front.filter((member) => !isAsGood(point, member, last));
    front.push(point);
  }
  return sum;
}

/** The non-dominated corners of the overlaps between the box of `point` and each of `front`. */
function limitSet(front: readonly Costs[], point: Costs, width: number): Costs[] {
  const corners: Costs[] = [];
  const corner = point.slice(0, width);
  for (let i = front.length - 1; i >= 0; i--) {
    for (let k = 0; k < width; k++) corner[k] = Math.max(front[i][k], point[k]);
    let at = 0;
    while (at < corners.length && !isAsGood(corners[at], corner, width)) at++;
    if (at < corners.length) continue;
    let kept = 0;
    for (const other of corners) if (!isAsGood(corner, other, width)) corners[kept++] = other;
    corners.length = kept;
    corners.push(corner.slice());
  }
  return corners;
}

/**
 * The exact volume that `points` dominate and `reference` bounds, with every objective minimised.
 * Points that are dominated, or not below the reference in every objective, add nothing. The time
 * is about that of a sort for two or three objectives, and grows steeply with each further one.
 */
export function hypervolume(
  points: readonly (readonly number[])[],
  reference: readonly number[],
): number {
  checkPoint("hypervolume: reference", reference, reference?.length);
  if (reference.includes(Infinity)) throw new RangeError("hypervolume: reference must be finite");
  const width = reference.length;
  checkPoints("hypervolume: points", points, width);
  const inside = points.filter((point) => point.every((cost, k) => cost < reference[k]));
  if (width === 1) return inside.reduce((most, [cost]) => Math.max(most, reference[0] - cost), 0);
  return width === 2 ? area(inside, reference) : wfg(inside, reference, width);
}
