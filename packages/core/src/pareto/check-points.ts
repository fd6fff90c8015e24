import type { Costs } from "./dominance.ts";

/** Throws unless `point` is `width` numbers. `name` says whose it is, as in "igdPlus: points[3]". */
export function checkPoint(name: string, point: Costs, width: number): void {
  if (!Array.isArray(point) || point.length === 0) {
    throw new TypeError(`${name} must be an array with a number for each objective`);
  }
  if (point.length !== width) {
    throw new RangeError(`${name} has ${point.length} objectives, where ${width} are expected`);
  }
  const at = point.findIndex((cost) => !(typeof cost === "number" && cost > -Infinity));
  if (at >= 0) {
    throw new RangeError(
      `${name}[${at}] must be a number above -Infinity, not ${String(point[at])}`,
    );
  }
}

/** The same for each of `points`, which by default must be as wide as the first. */
export function checkPoints(name: string, points: readonly Costs[], width?: number): void {
  if (!Array.isArray(points)) throw new TypeError(`${name} must be an array of points`);
  for (const [i, point] of points.entries()) {
    checkPoint(`${name}[${i}]`, point, width ?? points[0]?.length);
  }
}
