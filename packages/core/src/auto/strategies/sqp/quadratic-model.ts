import { factorRow, rowStart, solveLower, solveUpper } from "../../../linear-algebra/cholesky.ts";
import { addScaled, dot, norm } from "../../../linear-algebra/vector.ts";
import { type HalfSpace, LEAST_PIVOT, project } from "./projection.ts";

/** The gradients at a point of the unit cube. */
export interface Gradients {
  readonly cost: Float64Array;
  readonly constraints: Float64Array[];
}

/** A step that the model proposes, and the Lagrange multiplier of each constraint there. */
export interface Solution {
  readonly step: Float64Array;
  readonly multipliers: Float64Array;
  /** Whether the step meets the constraints' linear models. If not, it comes as near as it can. */
  readonly consistent: boolean;
}

/** Solves for the best step between bounds, given the constraints' values before the step. */
export type Solver = (
  values: readonly number[],
  lower: Float64Array,
  upper: Float64Array,
) => Solution;

const SOFTNESS = { constraint: 1e-8, bound: 1e-11 };

/** A Hessian under which the unconstrained step is about `radius` long. */
export function firstHessian({ cost }: Gradients, radius: number): Float64Array[] {
  const curvature = (norm(cost) || 1) / radius;
  return Array.from(cost, (_, i) => cost.map((_, k) => (i === k ? curvature : 0)));
}

export function lagrangianGradient(
  { cost, constraints }: Gradients,
  multipliers: Float64Array,
): Float64Array {
  const sum = cost.slice();
  for (const [j, gradient] of constraints.entries()) addScaled(sum, multipliers[j], gradient);
  return sum;
}

/** The BFGS update for a step and the gradient's change over it, with Powell's damping. */
export function updateHessian(
  hessian: Float64Array[],
  step: Float64Array,
  change: Float64Array,
): void {
  const expected = step.map((_, i) => dot(hessian[i], step));
  const [modelled, found] = [dot(step, expected), dot(step, change)];
  if (!(modelled > 0)) return;
  const trust = found >= 0.2 * modelled ? 1 : (0.8 * modelled) / (modelled - found);
  const damped = change.map((each, i) => trust * each + (1 - trust) * expected[i]);
  const curvature = dot(step, damped);
  for (const [i, row] of hessian.entries()) {
    addScaled(row, damped[i] / curvature, damped);
    addScaled(row, -expected[i] / modelled, expected);
  }
}

/**
 * Minimises cost · d + dᵀHd / 2 under the constraints' linear models. With H = LLᵀ and z = Lᵀd,
 * that is the projection of −L⁻¹ · cost on half-spaces.
 */
export function createSolver(
  hessian: readonly Float64Array[],
  { cost, constraints }: Gradients,
): Solver {
  const n = cost.length;
  const factor = new Float64Array(rowStart(n));
  for (const [i, row] of hessian.entries()) {
    factor.set(row.subarray(0, i + 1), rowStart(i));
    factorRow(factor, i, LEAST_PIVOT * row[i]);
  }
  const target = cost.map((each) => -each);
  solveLower(factor, target, n);
  const whiten = (gradient: Float64Array): { normal: Float64Array; length: number } => {
    const row = gradient.slice();
    solveLower(factor, row, n);
    // A constraint that no step moves has no normal, and so is never active.
    const length = norm(row) || Number.POSITIVE_INFINITY;
    return { normal: row.map((each) => each / length), length };
  };
  const rows = constraints.map(whiten);
  const axes = [1, -1].map((sign) =>
    Array.from(cost, (_, i) => whiten(cost.map((_, k) => (i === k ? sign : 0)))),
  );

  return (values, lower, upper) => {
    const halfSpaces: HalfSpace[] = [
      ...rows.map(({ normal, length }, j) => ({
        normal,
        limit: -values[j] / length,
        softness: SOFTNESS.constraint,
      })),
      ...axes[0].map(({ normal, length }, i) => ({
        normal,
        limit: upper[i] / length,
        softness: SOFTNESS.bound,
      })),
      ...axes[1].map(({ normal, length }, i) => ({
        normal,
        limit: -lower[i] / length,
        softness: SOFTNESS.bound,
      })),
    ];
    const { point, multipliers } = project(target, halfSpaces);
    const unbounded = point.slice();
    solveUpper(factor, unbounded, n);
    const step = unbounded.map((each, i) => Math.max(lower[i], Math.min(upper[i], each || 0)));
    const own = multipliers.subarray(0, rows.length);
    return {
      step,
      multipliers: own.map((each, j) => each / rows[j].length),
      consistent: own.every((each) => each * SOFTNESS.constraint <= 1e-3 * norm(point)),
    };
  };
}
