import type { Dataset } from "./dataset.ts";
import { type Estimate, studentQuantile } from "./interval.ts";
import type { HeldOutRegression } from "./selection.ts";
import { groupRows } from "./split.ts";

/** Keeps the ends finite when two or three units disagree wildly. */
const MOST_LOG_REACH = 7;

const total = (amounts: readonly number[]): number => amounts.reduce((sum, each) => sum + each, 0);

/** Σ `top` / Σ `bottom` over independent units, and its interval's half-width, by the jackknife. */
function ratioOf(top: number[], bottom: number[]): { ratio: number; reach: number } {
  const count = top.length;
  const [above, below] = [total(top), total(bottom)];
  const ratio = above / below;
  // Where one unit holds all the spread, nothing would be left to divide by.
  const without = top.map((each, i) => (above - each) / (below - bottom[i] || below));
  const mean = total(without) / count;
  const variance = ((count - 1) / count) * total(without.map((each) => (each - mean) ** 2));
  return { ratio, reach: studentQuantile(count - 1) * Math.sqrt(variance) };
}

/**
 * R² on `rows`, from the squared errors of the `chosen` features and of `all`. `targets` are about the
 * mean of the training rows. The intervals take each group, or else each row, as independent.
 */
export function rSquaredOf(
  { targets, groups }: Dataset & { targets: Float64Array },
  rows: readonly number[],
  chosen: Float64Array,
  all: Float64Array,
): HeldOutRegression {
  const truth = rows.map((row) => targets[row]);
  const mean = total(truth) / truth.length;
  // Equal targets have no variance of their own to explain, so that of the training rows stands in.
  const varies = truth.some((y) => y !== truth[0]);
  const deviations = truth.map((y) => (varies ? (y - mean) ** 2 : 1));
  const keys = Int32Array.from(rows, (row, i) => groups?.[row] ?? i);
  const units = groupRows(keys, [...rows.keys()]);
  const byUnit = (amounts: ArrayLike<number>): number[] =>
    units.map((places) => total(places.map((i) => amounts[i])));
  const spread = byUnit(deviations);

  // 1 − R² is positive and skewed, so its interval is taken on a logarithmic scale.
  function estimate(errors: Float64Array): Estimate {
    const { ratio, reach } = ratioOf(byUnit(errors), spread);
    const factor = ratio > 0 ? Math.exp(Math.min(reach / ratio, MOST_LOG_REACH)) : 1;
    return { value: 1 - ratio, low: 1 - ratio * factor, high: 1 - ratio / factor };
  }
  const { ratio, reach } = ratioOf(byUnit(all.map((error, i) => error - chosen[i])), spread);
  return {
    r2: estimate(chosen),
    allFeatures: estimate(all),
    difference: { value: ratio, low: ratio - reach, high: ratio + reach },
    chance: 1 - total(truth.map((y) => y * y)) / total(spread),
    rows: [...rows],
  };
}
