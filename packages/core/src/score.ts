const LARGEST_PLAIN_COST = 1e150;
const INFEASIBLE_SCALE = 1e220;
const [LEAST_VIOLATION, MOST_VIOLATION] = [1e-60, 1e80];

/** The least score of a candidate that breaks a constraint. */
export const INFEASIBLE_SCORE: number = INFEASIBLE_SCALE * LEAST_VIOLATION;

/** The least score of a candidate that breaks `allowed`. */
export const DISALLOWED_SCORE = 1e301;

function clampViolation(violation: number): number {
  return Math.min(Math.max(violation, LEAST_VIOLATION), MOST_VIOLATION);
}

/**
 * The one number that algorithms hear for a `cost` (the value, signed so that lower is better; NaN
 * for a failure) and a violation. It depends on nothing else, so scores from any two moments compare.
 *
 * Costs above 1e150 are squeezed by a logarithm to below 1e153, keeping their order. That leaves
 * 1e160 to 1e300 for violations, which keep their proportions from 1e-60 to 1e80.
 */
export function scoreOf(cost: number, violation: number): number {
  if (violation > 0) return INFEASIBLE_SCALE * clampViolation(violation);
  if (cost <= LARGEST_PLAIN_COST) return Math.max(cost, -Number.MAX_VALUE);
  if (Number.isNaN(cost)) return Number.POSITIVE_INFINITY;
  return LARGEST_PLAIN_COST * (1 + Math.log(cost / LARGEST_PLAIN_COST));
}

/** The score of a candidate that breaks `allowed` by `excess`: finite, and above all others. */
export function scoreOfDisallowed(excess: number): number {
  return DISALLOWED_SCORE * (1 + Math.log(clampViolation(excess) / LEAST_VIOLATION));
}
