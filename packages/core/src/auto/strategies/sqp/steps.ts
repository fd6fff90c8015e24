import type { Genome } from "@pdt-opt/encoding";
import { dot } from "../../../linear-algebra/vector.ts";
import type { StrategyContext } from "../../strategy.ts";
import { type Descent, longestSide } from "./descent.ts";
import { createSolver, type Solution } from "./quadratic-model.ts";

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
