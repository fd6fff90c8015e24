import { addScaled, dot } from "../../../linear-algebra/vector.ts";

/** Returns its value at `x`, and writes its gradient there. */
export type Differentiable = (x: Float64Array, gradient: Float64Array) => number;

export interface Box {
  readonly low: Float64Array;
  readonly high: Float64Array;
}

const MEMORY = 8;

/** Armijo's condition: the share of the predicted decrease that a step must achieve. */
const SUFFICIENT_DECREASE = 1e-4;

interface Correction {
  readonly step: Float64Array;
  readonly change: Float64Array;
  readonly curvature: number;
}

/** v ← H·v, for the inverse Hessian H that `corrections` imply (the two-loop recursion). */
function applyInverseHessian(v: Float64Array, corrections: readonly Correction[]): void {
  const weights: number[] = [];
  for (let k = corrections.length - 1; k >= 0; k--) {
    const { step, change, curvature } = corrections[k];
    weights[k] = dot(step, v) / curvature;
    addScaled(v, -weights[k], change);
  }
  const last = corrections[corrections.length - 1];
  addScaled(v, last.curvature / dot(last.change, last.change) - 1, v);
  for (const [k, { step, change, curvature }] of corrections.entries()) {
    addScaled(v, weights[k] - dot(change, v) / curvature, step);
  }
}

/**
 * Moves `x` downhill within `box` by projected L-BFGS, and returns the value there. It ends after
 * `calls` of `f`, or at a step that gains less than `tolerance`. A NaN counts as uphill.
 */
export function minimize(
  f: Differentiable,
  x: Float64Array,
  { low, high }: Box,
  { calls, firstStep, tolerance }: { calls: number; firstStep: number; tolerance: number },
): number {
  const n = x.length;
  const corrections: Correction[] = [];
  const [direction, next] = [new Float64Array(n), new Float64Array(n)];
  let [gradient, nextGradient] = [new Float64Array(n), new Float64Array(n)];
  const blocked = (i: number): boolean => (gradient[i] > 0 ? x[i] <= low[i] : x[i] >= high[i]);
  let value = f(x, gradient);
  for (let left = calls - 1; left > 0; ) {
    for (let i = 0; i < n; i++) direction[i] = blocked(i) ? 0 : -gradient[i];
    let rate = firstStep / Math.sqrt(dot(direction, direction));
    if (!(rate > 0 && rate < Number.POSITIVE_INFINITY)) break;
    if (corrections.length > 0) {
      applyInverseHessian(direction, corrections);
      rate = 1;
    }
    const step = new Float64Array(n);
    let gain: number;
    do {
      if (left-- === 0) return value;
      for (let i = 0; i < n; i++) {
        next[i] = blocked(i)
          ? x[i]
          : Math.max(low[i], Math.min(high[i], x[i] + rate * direction[i]));
        step[i] = next[i] - x[i];
      }
      gain = value - f(next, nextGradient);
      rate /= 4;
    } while (!(gain >= Math.max(0, -SUFFICIENT_DECREASE * dot(gradient, step))));
    const change = new Float64Array(n);
    for (let i = 0; i < n; i++) change[i] = blocked(i) ? 0 : nextGradient[i] - gradient[i];
    const curvature = dot(step, change);
    if (curvature > 0) corrections.push({ step, change, curvature });
    else [corrections.length, firstStep] = [0, 3 * Math.sqrt(dot(step, step))];
    if (corrections.length > MEMORY) corrections.shift();
    x.set(next);
    value -= gain;
    [gradient, nextGradient] = [nextGradient, gradient];
    if (gain < tolerance && corrections.length > 1) break;
  }
  return value;
}
