import {
  dotAt,
  factorRow,
  invert,
  rowStart,
  solveLower,
  solveUpper,
} from "../../../linear-algebra/cholesky.ts";
import { JITTER } from "./gaussian-process.ts";
import {
  addUnlike,
  CURVATURE,
  compare,
  createKernel,
  type Hyperparameters,
  type Inputs,
  matern,
  maternSlope,
} from "./kernel.ts";
import { type Differentiable, minimize } from "./lbfgs.ts";
import { TUNED } from "./tuning.ts";

/** How far a logarithm may go from its prior's mode, so that no covariance overflows. */
const BOUNDS = { below: 16, above: 10 };

/** More variables each matter less (Hvarfner, Hellsten and Nardi, 2024). */
export function priorMode({ relevances }: Inputs, noisy: boolean): Hyperparameters {
  const mode = new Float64Array(relevances + 2).fill(
    TUNED.totalRelevance.mean - Math.log(relevances),
  );
  mode[relevances] = TUNED.trend.mean;
  mode[relevances + 1] = noisy ? TUNED.noise.meanIfNoisy : TUNED.noise.mean;
  return mode;
}

/** Minus the log marginal likelihood, with the amplitude at its best (Rasmussen and Williams, 5.9). */
export function negativeLogLikelihood(
  inputs: Inputs,
  points: readonly Float64Array[],
  values: Float64Array,
): Differentiable {
  const { size, numeric, relevanceOf, relevances } = inputs;
  const n = points.length;
  const columns = new Float64Array(size * n);
  for (let i = 0; i < n; i++) for (let j = 0; j < size; j++) columns[j * n + i] = points[i][j];
  const stored = { values: columns, stride: n };
  const [factor, slopes, inverse] = [0, 0, 0].map(() => new Float64Array(rowStart(n)));
  const [squares, additive, coefficients] = [0, 0, 0].map(() => new Float64Array(n));
  const room = new Float64Array(n * n);
  return (hyperparameters, gradient) => {
    const kernel = createKernel(inputs, hyperparameters);
    let logDeterminant = 0;
    for (let i = 0, row = 0; i < n; row += ++i) {
      squares.fill(0);
      for (let j = numeric; j < size; j++)
        addUnlike(stored, i, j, points[i][j], kernel.weights[j], squares);
      compare(kernel, points[i], stored, i + 1, squares, squares, additive);
      for (let k = 0; k <= i; k++) {
        const correlation = matern(squares[k]);
        factor[row + k] = correlation + additive[k];
        slopes[row + k] = maternSlope(squares[k], correlation);
      }
      const added = kernel.noise + JITTER * factor[row + i];
      factor[row + i] += added;
      factorRow(factor, i, added);
      logDeterminant += 2 * Math.log(factor[row + i]);
    }
    coefficients.set(values);
    solveLower(factor, coefficients, n);
    const amplitude = dotAt(coefficients, 0, coefficients, 0, n) / n;
    solveUpper(factor, coefficients, n);
    invert(factor, n, inverse, room);

    // The derivative by each covariance; one below the diagonal stands for two.
    gradient.fill(0);
    for (let i = 0, row = 0; i < n; row += ++i) {
      for (let k = 0; k <= i; k++) {
        inverse[row + k] -= (coefficients[i] * coefficients[k]) / amplitude;
        slopes[row + k] *= inverse[row + k];
      }
      inverse[row + i] /= 2;
      gradient[relevances + 1] += kernel.noise * inverse[row + i];
    }
    for (let j = 0; j < size; j++) {
      const start = j * n;
      let byWeight = 0;
      let byTrend = 0;
      for (let i = 0, row = 0; i < n; row += ++i) {
        const own = columns[start + i];
        const curve = CURVATURE * (own * own - 1 / 3);
        if (j < numeric) {
          for (let k = 0; k <= i; k++) {
            const other = columns[start + k];
            byWeight += slopes[row + k] * (own - other) * (own - other);
            byTrend += inverse[row + k] * (other * (own + curve * other) - curve / 3);
          }
        } else {
          for (let k = 0; k <= i; k++) {
            const unlike = +(columns[start + k] !== own);
            byWeight += slopes[row + k] * unlike;
            byTrend += inverse[row + k] * (1 - unlike);
          }
        }
      }
      gradient[relevanceOf[j]] += kernel.weights[j] * (byWeight + kernel.trend * byTrend);
      gradient[relevances] += kernel.weights[j] * kernel.trend * byTrend;
    }
    return (n * Math.log(amplitude) + logDeterminant) / 2;
  };
}

/** Adds minus the log prior's gradient, and returns its value. The relevances share a common level. */
function addPrior(
  hyperparameters: Hyperparameters,
  mode: Hyperparameters,
  gradient: Float64Array,
): number {
  const relevances = mode.length - 2;
  let level = 0;
  for (let r = 0; r < relevances; r++) level += hyperparameters[r] / relevances;
  let penalty = ((level - mode[0]) / TUNED.totalRelevance.deviation) ** 2 / 2;
  for (let r = 0; r < mode.length; r++) {
    const shared = r < relevances;
    const deviation = shared
      ? TUNED.relevanceSpread
      : (r === relevances ? TUNED.trend : TUNED.noise).deviation;
    const z = (hyperparameters[r] - (shared ? level : mode[r])) / deviation;
    penalty += (z * z) / 2;
    gradient[r] +=
      z / deviation +
      (shared ? (level - mode[0]) / TUNED.totalRelevance.deviation ** 2 / relevances : 0);
  }
  return penalty;
}

/** Moves `hyperparameters` towards their most probable values, given points with unequal `values`. */
export function fit(
  inputs: Inputs,
  points: readonly Float64Array[],
  values: Float64Array,
  hyperparameters: Hyperparameters,
  mode: Hyperparameters,
): void {
  const likelihood = negativeLogLikelihood(inputs, points, values);
  const low = mode.map((centre) => centre - BOUNDS.below);
  const high = mode.map((centre) => centre + BOUNDS.above);
  minimize(
    (x, gradient) => likelihood(x, gradient) + addPrior(x, mode, gradient),
    hyperparameters,
    { low, high },
    TUNED.fitting,
  );
}
