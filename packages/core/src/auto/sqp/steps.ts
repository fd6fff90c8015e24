import type { Genome } from "@pdt-opt/encoding";
import type { MeasuredPoint, Measurement } from "../constraints/measurements.ts";
import type { StrategyContext } from "../strategy.ts";
import { createSolver, type Gradients, type Solution } from "./quadratic-model.ts";
import { dot, norm } from "./triangular.ts";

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
const STEPS = [
  { reach: 1, margin: 0 },
  { reach: 1, margin: 1 },
  { reach: 1, margin: 2.5 },
  { reach: 0.4, margin: 0 },
  { reach: 0.4, margin: 1.5 },
  { reach: 0.15, margin: 0 },
  { reach: 0.15, margin: 1.5 },
  { reach: 0.04, margin: 1 },
];
const MOST_COARSE_LEVELS = 1024;
const PENALTY = { multipliers: 1.5, leastSlope: 0.1 };

export function longestSide(step: Float64Array): number {
  return step.reduce((most, each) => Math.max(most, Math.abs(each)), 0);
}

/** The step from the descent's point to `genome`. */
export function stepTo(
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
export function meritOf(
  { gradients, multipliers }: Descent,
  { cost, constraints }: Measurement,
): number {
  let merit = cost;
  for (const [j, value] of constraints.entries()) {
    if (value <= 0) continue;
    const least =
      (PENALTY.leastSlope * norm(gradients.cost)) / (norm(gradients.constraints[j]) || value);
    merit += Math.max(PENALTY.multipliers * multipliers[j], least) * value;
  }
  return merit;
}

/**
 * The model's best steps within trust regions of several sizes, some of them with a margin for the
 * constraints' curvature. Coarse variables are rounded at random, and the others solved for again.
 */
export function planSteps(descent: Descent, { variables, random }: StrategyContext): Genome[] {
  const { axes, point, gradients, hessian, curvatures } = descent;
  const solve = createSolver(hessian, gradients);
  const tops = Float64Array.from(axes, (v) => variables.levels[v] - 1);
  const levels = Float64Array.from(axes, (v) => variables.read(point.genome, v));
  const coarse = axes.flatMap((_, i) => (tops[i] < MOST_COARSE_LEVELS ? [i] : []));
  // Fine variables are rounded to the nearest level, so each constraint leaves room for that.
  const halfLevels = tops.map((top) => (top < MOST_COARSE_LEVELS ? 0 : 0.5 / top));
  const rounded = point.constraints.map(
    (value, j) => value + dot(gradients.constraints[j].map(Math.abs), halfLevels),
  );

  function solveWithin(radius: number, margin: number): Solution {
    const lower = tops.map((top, i) => -Math.min(levels[i], Math.max(1, radius * top)) / top);
    const upper = tops.map((top, i) => Math.min(top - levels[i], Math.max(1, radius * top)) / top);
    let solution = solve(rounded, lower, upper);
    const squares = dot(solution.step, solution.step);
    const values = rounded.map((value, j) => value + margin * curvatures[j] * squares);
    if (margin > 0) solution = solve(values, lower, upper);
    if (coarse.length === 0) return solution;
    for (const i of coarse) {
      lower[i] = upper[i] = Math.floor(solution.step[i] * tops[i] + random.float()) / tops[i];
    }
    return {
      ...solution,
      step: coarse.length < axes.length ? solve(values, lower, upper).step : lower,
    };
  }

  let longest = descent.radius;
  return STEPS.map(({ reach, margin }, k) => {
    const { step, multipliers, consistent } = solveWithin(
      reach < 1 ? reach * longest : descent.radius,
      margin,
    );
    if (k === 0) {
      Object.assign(descent, { multipliers, consistent });
      longest = Math.min(longest, longestSide(step));
    }
    const genome = point.genome.slice();
    for (const [i, v] of axes.entries()) {
      variables.write(
        genome,
        v,
        Math.max(0, Math.min(tops[i], Math.round(levels[i] + step[i] * tops[i]))),
      );
    }
    return genome;
  });
}
