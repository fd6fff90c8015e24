/** Values made fit for a Gaussian process: in their own order, with mean 0 and variance 1. */
export interface Warped {
  readonly values: Float64Array;
  /** What 0 becomes. */
  readonly zero: number;
  /** Σ log of the warp's slope, which makes the likelihoods of two warps comparable. */
  readonly logJacobian: number;
}

/** Keeps the square of a value, and of its logarithm's argument, finite. */
const LARGEST = 1e100;

function meanOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** `values` in units of the median size of those that are not 0, so that no outlier sets the scale. */
export function relative(values: Float64Array): Float64Array {
  const sizes = values
    .filter((value) => value !== 0 && Number.isFinite(value))
    .map(Math.abs)
    .sort();
  const typical = sizes[(sizes.length - 1) >> 1] ?? 1;
  return values.map((value) => Math.max(-LARGEST, Math.min(LARGEST, value / typical)));
}

/** ±log(1 + |value| / offset): nearly a line for a large offset, and a logarithm for a small one. */
export function warp(values: Float64Array, offset: number): Warped {
  const logs = values.map((value) => Math.sign(value) * Math.log1p(Math.abs(value) / offset));
  const mean = meanOf(logs);
  const deviation = Math.sqrt(meanOf(logs.map((log) => (log - mean) ** 2))) || 1;
  return {
    values: logs.map((log) => (log - mean) / deviation),
    zero: -mean / deviation,
    logJacobian: -logs.length * (meanOf(logs.map(Math.abs)) + Math.log(offset * deviation)),
  };
}
