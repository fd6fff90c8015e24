/** A term of the acquisition's logarithm, with its derivatives by the prediction. */
export interface Term {
  readonly value: number;
  readonly byMean: number;
  readonly byVariance: number;
}

const LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

function logDensity(z: number): number {
  return (-z * z) / 2 - LOG_ROOT_TWO_PI;
}

/** E[Z − t | Z > t] for a standard normal Z and t ≥ 0: by a series, or Laplace's continued fraction. */
function meanExcess(t: number): number {
  if (t < 3) {
    let series = 0;
    for (let k = 1, term = t; term > 1e-11; k += 2, term *= (t * t) / k) series += term;
    return 1 / (Math.exp(-logDensity(t)) / 2 - series) - t;
  }
  let rest = 0;
  for (let k = 20; k > 0; k--) rest = k / (t + rest);
  return rest;
}

/**
 * log E[max(0, best − Y)] for a normal Y. The logarithm keeps its slope where the improvement itself
 * would round to 0 (Ament and others, 2023).
 */
export function logExpectedImprovement(best: number, mean: number, variance: number): Term {
  const deviation = Math.sqrt(variance);
  const z = (best - mean) / deviation;
  const excess = meanExcess(Math.abs(z));
  const hazard = Math.abs(z) + excess;
  if (z < 0) {
    return {
      value: Math.log((deviation * excess) / hazard) + logDensity(z),
      byMean: -1 / (deviation * excess),
      byVariance: hazard / (2 * variance * excess),
    };
  }
  const density = Math.exp(logDensity(z));
  const chance = 1 - density / hazard;
  const improvement = deviation * (density + z * chance);
  return {
    value: Math.log(improvement),
    byMean: -chance / improvement,
    byVariance: density / (2 * deviation * improvement),
  };
}

/** A variance below which that logarithm is surely less than `threshold`. */
export function varianceNeeded(best: number, mean: number, threshold: number): number {
  // With gap = mean − best: improvement ≤ max(0, −gap) + σφ(0), and ≤ gap·φ(z) for z = gap / σ ≥ 1.
  const gap = mean - best;
  const linear = Math.max(0, Math.exp(threshold) + Math.min(0, gap)) * Math.exp(LOG_ROOT_TWO_PI);
  if (gap <= 0) return linear * linear;
  const zSquared = Math.max(1, 2 * (Math.log(gap) - LOG_ROOT_TWO_PI - threshold));
  return Math.max(linear * linear, (gap * gap) / zSquared);
}

/** log P(Y ≤ limit) for a normal Y. */
export function logProbabilityBelow(limit: number, mean: number, variance: number): Term {
  const deviation = Math.sqrt(variance);
  const z = (limit - mean) / deviation;
  const hazard = Math.abs(z) + meanExcess(Math.abs(z));
  const logTail = logDensity(z) - Math.log(hazard);
  const value = z < 0 ? logTail : Math.log1p(-Math.exp(logTail));
  const slope = z < 0 ? hazard : Math.exp(logDensity(z) - value);
  return { value, byMean: -slope / deviation, byVariance: (-slope * z) / (2 * variance) };
}
