import { factorRow, rowStart, solveLower, solveUpper } from "../../../linear-algebra/cholesky.ts";
import { addScaled, dot } from "../../../linear-algebra/vector.ts";

/** The share of its diagonal entry below which rounding must not take a pivot. */
export const LEAST_PIVOT = 1e-13;

/** The points z with normal · z ≤ limit. The normal has length 1. */
export interface HalfSpace {
  readonly normal: Float64Array;
  readonly limit: number;
  /** An excess e costs e² / (2 · softness), so that half-spaces that do not meet find a compromise. */
  readonly softness: number;
}

/**
 * The point nearest to `target` within the half-spaces, and the multiplier of each. It solves the
 * dual, a non-negative least-squares problem, by the active-set method of Lawson and Hanson.
 */
export function project(
  target: Float64Array,
  halfSpaces: readonly HalfSpace[],
): { point: Float64Array; multipliers: Float64Array } {
  const multipliers = new Float64Array(halfSpaces.length);
  const point = target.slice();
  let active: number[] = [];
  // The Cholesky factor of the active normals' Gram matrix, of which so many rows are up to date.
  let factor = new Float64Array(rowStart(target.length + 1));
  let factored = 0;

  /** The multipliers that put the point on the boundary of every active half-space. */
  function solveActive(): Float64Array {
    if (factor.length < rowStart(active.length)) {
      [factor, factored] = [new Float64Array(rowStart(2 * active.length)), 0];
    }
    for (; factored < active.length; factored++) {
      const { normal, softness } = halfSpaces[active[factored]];
      const row = rowStart(factored);
      for (let i = 0; i < factored; i++)
        factor[row + i] = dot(normal, halfSpaces[active[i]].normal);
      factor[row + factored] = 1 + softness;
      factorRow(factor, factored, LEAST_PIVOT);
    }
    const solution = new Float64Array(active.length);
    for (const [i, k] of active.entries())
      solution[i] = dot(halfSpaces[k].normal, target) - halfSpaces[k].limit;
    solveLower(factor, solution, active.length);
    solveUpper(factor, solution, active.length);
    return solution;
  }

  const tolerance = 1e-11 * Math.sqrt(dot(target, target));
  // The limit on rounds guards against cycling through rounding error.
  for (let round = 0; round < 4 * target.length + 20; round++) {
    let [worst, most] = [-1, tolerance];
    for (let k = 0; k < halfSpaces.length; k++) {
      if (multipliers[k] > 0) continue;
      const excess = dot(halfSpaces[k].normal, point) - halfSpaces[k].limit;
      if (excess > most) [worst, most] = [k, excess];
    }
    if (worst < 0) break;
    active.push(worst);
    for (let blocking = 0; blocking >= 0; ) {
      // Go towards the solution until a multiplier reaches 0, and release that one.
      const solution = solveActive();
      let reach = 1;
      blocking = -1;
      for (const [i, k] of active.entries()) {
        const share = multipliers[k] / (multipliers[k] - solution[i]);
        if (solution[i] < 0 && share <= reach) [blocking, reach] = [i, share];
      }
      for (const [i, k] of active.entries()) {
        multipliers[k] =
          i === blocking ? 0 : multipliers[k] + reach * (solution[i] - multipliers[k]);
      }
      if (blocking < 0) break;
      active = active.toSpliced(blocking, 1);
      factored = blocking;
    }
    if (!(multipliers[worst] > 0)) break;
    point.set(target);
    for (const k of active) addScaled(point, -multipliers[k], halfSpaces[k].normal);
  }
  return { point, multipliers };
}
