import {
  dotAt,
  factorRow,
  rowStart,
  solveLower,
  solveUpper,
  type Triangle,
} from "../../../linear-algebra/cholesky.ts";
import {
  addUnlike,
  type Columns,
  CURVATURE,
  compare,
  type Kernel,
  matern,
  maternSlope,
  priorVariance,
} from "./kernel.ts";

/** The least variance that rounding leaves meaningful, as a share of the prior's. */
export const JITTER = 1e-12;

/**
 * Gaussian-process regression (Rasmussen and Williams, 2006, algorithm 2.1). Add the points, then
 * `observe` their values. A point added after that is believed to have its predicted value, so it
 * narrows the variance and leaves the mean.
 */
export class GaussianProcess {
  count = 0;
  /** The variance that the kernel's 1 stands for, by maximum likelihood. */
  amplitude = 1;
  readonly #kernel: Kernel;
  readonly #roughness: number;
  readonly #columns: Columns;
  readonly #factor: Triangle;
  /** K⁻¹y. */
  readonly #coefficients: Float64Array;
  /** Of the point last given to `mean`, against each of those added. */
  readonly #squares: Float64Array;
  readonly #correlations: Float64Array;
  readonly #covariances: Float64Array;
  #prior = 0;
  /** Its categories, and the distances that they make. The next point differs in few, as a rule. */
  readonly #codes: Float64Array;
  readonly #unlike: Float64Array;

  /** Unless `noisy`, the kernel's noise is detail of the function, and part of each prediction. */
  constructor(kernel: Kernel, capacity: number, noisy: boolean) {
    this.#roughness = noisy ? 0 : kernel.noise;
    this.#kernel = kernel;
    this.#columns = { values: new Float64Array(kernel.size * capacity), stride: capacity };
    this.#factor = new Float64Array(rowStart(capacity));
    this.#coefficients = new Float64Array(capacity);
    this.#codes = new Float64Array(kernel.size);
    this.#unlike = new Float64Array(capacity);
    this.#squares = new Float64Array(capacity);
    this.#correlations = new Float64Array(capacity);
    this.#covariances = new Float64Array(capacity);
  }

  /** `doubt` is noise that only this point has. */
  add(x: Float64Array, doubt = 0): void {
    const n = this.count;
    this.mean(x);
    const row = rowStart(n);
    for (let i = 0; i < n; i++) this.#factor[row + i] = this.#covariances[i];
    const added = this.#kernel.noise + doubt + JITTER * this.#prior;
    this.#factor[row + n] = this.#prior + added;
    factorRow(this.#factor, n, added);
    const { values, stride } = this.#columns;
    for (let j = 0; j < x.length; j++) values[j * stride + n] = x[j];
    this.count++;
  }

  /** Returns the log likelihood of `values`, up to a term that only the points decide. */
  observe(values: Float64Array): number {
    const n = values.length;
    const coefficients = this.#coefficients;
    coefficients.set(values);
    solveLower(this.#factor, coefficients, n);
    this.amplitude = dotAt(coefficients, 0, coefficients, 0, n) / n || 1;
    solveUpper(this.#factor, coefficients, n);
    return (-n / 2) * Math.log(this.amplitude);
  }

  /** The predicted value at `x`, which becomes the point that the methods below speak of. */
  mean(x: Float64Array): number {
    const n = this.count;
    const squares = this.#squares;
    const correlations = this.#correlations;
    const covariances = this.#covariances;
    const { size, numeric, weights } = this.#kernel;
    for (let j = numeric; j < size; j++) {
      if (x[j] === this.#codes[j]) continue;
      addUnlike(this.#columns, n, j, this.#codes[j], -weights[j], this.#unlike);
      addUnlike(this.#columns, n, j, x[j], weights[j], this.#unlike);
      this.#codes[j] = x[j];
    }
    compare(this.#kernel, x, this.#columns, n, this.#unlike, squares, covariances);
    for (let i = 0; i < n; i++) {
      correlations[i] = matern(squares[i]);
      covariances[i] += correlations[i];
    }
    this.#prior = priorVariance(this.#kernel, x);
    return dotAt(covariances, 0, this.#coefficients, 0, n);
  }

  /**
   * The variance of that prediction. Call it once after `mean`. Each point can only
   * lower it, so it stops early, with a bound, once that is below `wanted`.
   */
  variance(wanted = 0): number {
    const factor = this.#factor;
    const v = this.#covariances;
    let rest = this.#prior + this.#roughness;
    const enough = wanted > 0 ? wanted / this.amplitude : Number.NEGATIVE_INFINITY;
    for (let i = 0, row = 0; i < this.count && rest >= enough; row += ++i) {
      v[i] = (v[i] - dotAt(factor, row, v, 0, i)) / factor[row + i];
      rest -= v[i] * v[i];
    }
    return this.amplitude * Math.max(rest, 0.01 * JITTER * this.#prior);
  }

  /** Adds the gradient of byMean·mean + byVariance·variance, by the numbers of `x`. Call it once after `variance`. */
  addGradient(x: Float64Array, byMean: number, byVariance: number, gradient: Float64Array): void {
    const { numeric, weights, trend } = this.#kernel;
    const n = this.count;
    const { values, stride } = this.#columns;
    const byCovariance = this.#covariances;
    const bySquares = this.#squares;
    const byPrior = byVariance * this.amplitude;
    solveUpper(this.#factor, byCovariance, n);
    for (let i = 0; i < n; i++) {
      byCovariance[i] = byMean * this.#coefficients[i] - 2 * byPrior * byCovariance[i];
      bySquares[i] = byCovariance[i] * maternSlope(bySquares[i], this.#correlations[i]);
    }
    for (let j = 0; j < numeric; j++) {
      const own = x[j];
      const bend = 2 * CURVATURE * own;
      let distance = 0;
      let additive = 2 * byPrior * (own + bend * (own * own - 1 / 3));
      for (let i = 0; i < n; i++) {
        const other = values[j * stride + i];
        distance += bySquares[i] * (own - other);
        additive += byCovariance[i] * (other + bend * (other * other - 1 / 3));
      }
      gradient[j] += weights[j] * (2 * distance + trend * additive);
    }
  }
}
