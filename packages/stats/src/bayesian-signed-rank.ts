// Benavoli, Corani, Demšar and Zaffalon, "Time for a change", JMLR 18(77), 2017.
import { checkInteger, checkOptions } from "./options.ts";
import { halfDifferences, pairedArguments } from "./paired.ts";
import { type Sample, show } from "./sample.ts";
import { seededUniform } from "./uniform.ts";

/** Options of `bayesianSignedRank`. */
export interface BayesianSignedRankOptions {
  /** Differences from −rope to rope are practically none. Default 0. */
  rope?: number;
  /** How many draws from the posterior. Default 20,000. */
  samples?: number;
  /** Default 1. */
  seed?: number;
}

/** The chances that x − y lies mostly below the rope, within it, and above it. They sum to 1. */
export interface BayesianSignedRankResult {
  less: number;
  equivalent: number;
  greater: number;
}

/** A mean this near to the rope's end, relative to it, lies on it but for rounding. */
const TOLERANCE = 1e-9;

/** For each i, how many j have a sum halves[i] + halves[j] that `isBelow`. `halves` ascend. */
function countsBelow(halves: Float64Array, isBelow: (sum: number) => boolean): Int32Array {
  let j = halves.length;
  return Int32Array.from(halves, (half) => {
    while (j > 0 && !isBelow(half + halves[j - 1])) j--;
    return j;
  });
}

/**
 * The Bayesian signed-rank test of x − y, or of the differences `x` alone. The prior is a Dirichlet
 * process with half an observation at 0. Each draw weighs the means of any two differences, and goes
 * to the region that holds most weight; a mean on the border counts half for each side.
 */
export function bayesianSignedRank(
  x: Sample,
  y?: Sample,
  options?: BayesianSignedRankOptions,
): BayesianSignedRankResult;
export function bayesianSignedRank(
  differences: Sample,
  options: BayesianSignedRankOptions,
): BayesianSignedRankResult;
export function bayesianSignedRank(
  x: Sample,
  second?: Sample | BayesianSignedRankOptions,
  third?: BayesianSignedRankOptions,
): BayesianSignedRankResult {
  const [y, options] = pairedArguments<BayesianSignedRankOptions>(x, second, third);
  checkOptions(options, { rope: null, samples: null, seed: null });
  const { rope = 0, samples = 20_000, seed = 1 } = options;
  if (!(Number.isFinite(rope) && rope >= 0)) {
    throw new RangeError(`rope is ${show(rope)}: it must be a finite number of at least 0`);
  }
  checkInteger("samples", samples, 1);
  checkInteger("seed", seed, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);

  const halves = Float64Array.from([0, ...halfDifferences(x, y)]).sort();
  const n = halves.length;
  const prior = halves.indexOf(0);
  const [inner, outer] = [rope * (1 - TOLERANCE), rope * (1 + TOLERANCE)];
  const underLeft = countsBelow(halves, (sum) => sum < -outer);
  const toLeft = countsBelow(halves, (sum) => sum <= -inner);
  const underRight = countsBelow(halves, (sum) => sum < inner);
  const toRight = countsBelow(halves, (sum) => sum <= outer);

  const uniform = seededUniform(seed);
  const weights = new Float64Array(n);
  const before = new Float64Array(n + 1);
  const wins = { less: 0, equivalent: 0, greater: 0 };
  for (let draw = 0; draw < samples; draw++) {
    // Dirichlet weights, not normalised: Gamma(1) is exponential, and Gamma(½) is Z²/2.
    for (let i = 0; i < n; i++) {
      weights[i] = -Math.log(uniform());
      if (i === prior) weights[i] *= Math.cos(Math.PI * uniform()) ** 2;
      before[i + 1] = before[i] + weights[i];
    }
    let less = 0;
    let equivalent = 0;
    let greater = 0;
    for (let i = 0; i < n; i++) {
      const left = (before[underLeft[i]] + before[toLeft[i]]) / 2;
      const right = (before[underRight[i]] + before[toRight[i]]) / 2;
      less += weights[i] * left;
      equivalent += weights[i] * (right - left);
      greater += weights[i] * (before[n] - right);
    }
    if (equivalent >= Math.max(less, greater)) wins.equivalent++;
    else {
      const side = Math.sign(greater - less);
      wins.less += (1 - side) / 2;
      wins.greater += (1 + side) / 2;
    }
  }
  return {
    less: wins.less / samples,
    equivalent: wins.equivalent / samples,
    greater: wins.greater / samples,
  };
}
