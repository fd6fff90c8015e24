import type { Sparse } from "./sparse.ts";

/** The Lagrangian relaxation of: maximise gains · x over bits x, subject to A x ≤ limits. */
export interface Relaxation {
  /** No feasible x gains more. */
  readonly bound: number;
  /** What a unit of each limit is worth. */
  readonly prices: Float64Array;
  /** Each variable's gain, less the price of what it uses. */
  readonly reduced: Float64Array;
}

/** How hard `relax` tries. */
export interface Effort {
  /** The most entries that it visits. With 0 it only evaluates the guess. */
  readonly work: number;
  /** Its first step, as a share of the length of the guess. */
  readonly step: number;
}

const FROM_SCRATCH: Effort = { work: 4e7, step: 0.3 };
const MAX_STEPS = 3_000;
const STAGES = 12;
const MOMENTUM = 0.7;

/** L(u) = u · limits + Σ max(0, reduced gain). Leaves the reduced gains and L's slope behind. */
function evaluate(
  gains: Float64Array,
  { start, index, value }: Sparse,
  limits: Float64Array,
  prices: Float64Array,
  reduced: Float64Array,
  slope: Float64Array,
): number {
  let total = 0;
  for (let i = 0; i < limits.length; i++) total += prices[i] * limits[i];
  slope.set(limits);
  for (let j = 0; j < gains.length; j++) {
    const end = start[j + 1];
    let gain = gains[j];
    for (let k = start[j]; k < end; k++) gain -= prices[index[k]] * value[k];
    reduced[j] = gain;
    if (gain <= 0) continue;
    total += gain;
    for (let k = start[j]; k < end; k++) slope[index[k]] -= value[k];
  }
  return total;
}

/**
 * Minimises L by subgradient steps from `guess`, halving their length at each stage. `columns` lists
 * A by variable, with rows of like scale. Any prices give a true bound, so stopping early is safe.
 */
export function relax(
  gains: Float64Array,
  columns: Sparse,
  limits: Float64Array,
  guess: Float64Array,
  effort: Effort = FROM_SCRATCH,
): Relaxation {
  const work = columns.index.length + gains.length + limits.length;
  const stepsPerStage = Math.ceil(Math.min(MAX_STEPS, effort.work / work) / STAGES);
  const prices = guess.slice();
  const best = guess.slice();
  const reduced = new Float64Array(gains.length);
  const slope = new Float64Array(limits.length);
  const heading = new Float64Array(limits.length);
  let bound = Number.POSITIVE_INFINITY;
  let length = effort.step * Math.sqrt(guess.reduce((sum, price) => sum + price * price, 0));
  for (let stage = 0; stage < STAGES; stage++, length /= 2) {
    prices.set(best);
    for (let step = 0; step < stepsPerStage; step++) {
      const total = evaluate(gains, columns, limits, prices, reduced, slope);
      if (total < bound) {
        bound = total;
        best.set(prices);
      }
      let squares = 0;
      for (let i = 0; i < limits.length; i++) {
        heading[i] = MOMENTUM * heading[i] + slope[i];
        if (prices[i] === 0 && heading[i] > 0) heading[i] = 0;
        squares += heading[i] * heading[i];
      }
      if (squares === 0) break;
      const stride = length / Math.sqrt(squares);
      for (let i = 0; i < limits.length; i++) {
        prices[i] = Math.max(0, prices[i] - stride * heading[i]);
      }
    }
  }
  bound = evaluate(gains, columns, limits, best, reduced, slope);
  return { bound, prices: best, reduced };
}
