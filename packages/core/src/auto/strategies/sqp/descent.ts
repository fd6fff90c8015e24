import type { Genome } from "@pdt-opt/encoding";
import { addScaled, dot, norm } from "../../../linear-algebra/vector.ts";
import type { MeasuredPoint, Measurement } from "../../measurements.ts";
import { randomOrder } from "../../mutation.ts";
import type { StrategyContext } from "../../strategy.ts";
import {
  firstHessian,
  type Gradients,
  lagrangianGradient,
  updateHessian,
} from "./quadratic-model.ts";

/** One descent. Its coordinates are those of the unit cube, with an axis for each of `axes`. */
export interface Descent {
  readonly axes: readonly number[];
  point: MeasuredPoint;
  gradients: Gradients;
  /** Of the Lagrangian, and the length of the cost's gradient when it was begun. */
  hessian: Float64Array[];
  firstSlope: number;
  /** The trust region's half-width. */
  radius: number;
  /** For each constraint, how far it lay above its linear model on the last step, per squared length. */
  readonly curvatures: Float64Array;
  /** Those of the longest step last planned. */
  multipliers: Float64Array;
  consistent: boolean;
  /** The last move, and the Lagrangian's gradient before it, while the Hessian has yet to learn them. */
  lastMove: { readonly step: Float64Array; readonly gradient: Float64Array } | undefined;
  /** Rounds of steps in a row that failed, and that gained next to nothing. */
  failures: number;
  stalls: number;
}

// Tuned on g01, g04, g06, g09 and g10 of CEC 2006, a welded beam and a speed reducer.
const RADIUS = { first: 0.25, afterFailure: 0.25, leastKept: 0.5, perStep: 3 };
const PENALTY = { multipliers: 1.5, leastSlope: 0.1 };
const RESET_SLOPE = 0.05;
const MOST_FAILURES = 3;
const MOST_STALLS = 2;
const LEAST_GAIN = 1e-6;

/** The work is cubic in the axes, so a descent in a larger space takes so many at random. */
export const MOST_AXES = 64;

export function longestSide(step: Float64Array): number {
  return step.reduce((most, each) => Math.max(most, Math.abs(each)), 0);
}

/** The step from the descent's point to `genome`. */
function stepTo(
  { axes, point }: Descent,
  genome: Genome,
  { variables }: StrategyContext,
): Float64Array {
  return Float64Array.from(
    axes,
    (v) =>
      (variables.read(genome, v) - variables.read(point.genome, v)) / (variables.levels[v] - 1),
  );
}

/** The cost plus penalties that outweigh the multipliers, so that its minimum is feasible. */
function meritOf({ gradients, multipliers }: Descent, { costs, constraints }: Measurement): number {
  let merit = costs[0];
  for (const [j, value] of constraints.entries()) {
    if (value <= 0) continue;
    const least =
      (PENALTY.leastSlope * norm(gradients.cost)) / (norm(gradients.constraints[j]) || value);
    merit += Math.max(PENALTY.multipliers * multipliers[j], least) * value;
  }
  return merit;
}

export function beginDescent(
  point: MeasuredPoint,
  { variables: { ordered }, random }: StrategyContext,
): Descent {
  const axes = Array.from(
    randomOrder(new Int32Array(ordered.length), random).subarray(0, MOST_AXES),
    (i) => ordered[i],
  );
  const zeros = (): Float64Array => new Float64Array(axes.length);
  return {
    axes,
    point,
    gradients: { cost: zeros(), constraints: point.constraints.map(zeros) },
    hessian: [],
    firstSlope: 0,
    radius: RADIUS.first,
    curvatures: new Float64Array(point.constraints.length),
    multipliers: new Float64Array(point.constraints.length),
    consistent: false,
    lastMove: undefined,
    failures: 0,
    stalls: 0,
  };
}

/** Takes the gradients from `probes`. An axis whose probe failed keeps its last slopes. */
export function differentiate(
  descent: Descent,
  probes: readonly MeasuredPoint[],
  context: StrategyContext,
): void {
  const { point, gradients, hessian, lastMove } = descent;
  for (const { genome, costs, constraints } of probes) {
    if (context.variables.differences(genome, point.genome).length !== 1) continue;
    const step = stepTo(descent, genome, context);
    const i = step.findIndex((each) => each !== 0);
    if (i < 0) continue;
    gradients.cost[i] = (costs[0] - point.costs[0]) / step[i];
    for (const [j, gradient] of gradients.constraints.entries()) {
      gradient[i] = (constraints[j] - point.constraints[j]) / step[i];
    }
  }
  const slope = norm(gradients.cost);
  // BFGS is slow to unlearn the curvature of a steep start.
  if (hessian.length === 0 || slope < RESET_SLOPE * descent.firstSlope) {
    descent.hessian = firstHessian(gradients, descent.radius);
    descent.firstSlope = slope;
    return;
  }
  if (!lastMove) return;
  const change = lagrangianGradient(gradients, descent.multipliers);
  addScaled(change, -1, lastMove.gradient);
  updateHessian(hessian, lastMove.step, change);
}

/** Moves to the step of least merit and fits the trust region to it. False if none is a gain. */
export function move(
  descent: Descent,
  steps: readonly MeasuredPoint[],
  context: StrategyContext,
): boolean {
  const { point, gradients, curvatures } = descent;
  const before = meritOf(descent, point);
  let [chosen, least] = [point, before];
  let [shortest, longest] = [descent.radius, 0];
  for (const result of steps) {
    const merit = meritOf(descent, result);
    if (merit < least) [chosen, least] = [result, merit];
    const step = stepTo(descent, result.genome, context);
    const side = longestSide(step);
    if (side > 0) shortest = Math.min(shortest, side);
    if (side <= longest) continue;
    longest = side;
    for (const [j, gradient] of gradients.constraints.entries()) {
      const error = result.constraints[j] - point.constraints[j] - dot(gradient, step);
      curvatures[j] = Math.max(0, error) / dot(step, step);
    }
  }
  if (chosen === point) {
    descent.radius = Math.min(shortest, RADIUS.afterFailure * descent.radius);
    descent.failures++;
    return false;
  }
  const step = stepTo(descent, chosen.genome, context);
  const gradient = lagrangianGradient(gradients, descent.multipliers);
  descent.lastMove = descent.consistent ? { step, gradient } : undefined;
  descent.radius = Math.min(
    1,
    Math.max(RADIUS.leastKept * descent.radius, RADIUS.perStep * longestSide(step)),
  );
  descent.stalls = before - least < LEAST_GAIN * Math.abs(before) ? descent.stalls + 1 : 0;
  descent.failures = 0;
  descent.point = chosen;
  return true;
}

export function hasEnded({ failures, stalls }: Descent): boolean {
  return failures >= MOST_FAILURES || stalls >= MOST_STALLS;
}
