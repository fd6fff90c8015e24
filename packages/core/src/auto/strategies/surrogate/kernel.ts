/** What a model takes as a point: `numeric` numbers from about −1 to 1, then category codes. */
export interface Inputs {
  readonly size: number;
  readonly numeric: number;
  /** For each input, which of the `relevances` it uses. */
  readonly relevanceOf: Int32Array;
  readonly relevances: number;
  /** For each input, a fixed factor on its relevance. */
  readonly factors: Float64Array;
}

/** Logarithms: of each relevance, then of the trend's variance and of the noise's. */
export type Hyperparameters = Float64Array;

/**
 * k(a, b) = Matérn(Σ wⱼ dⱼ²) + trend · Σ wⱼ tⱼ + 1, in which the last two terms are an additive
 * model and its constant. For a number, d is the difference and t the covariance of a random
 * parabola, ab + CURVATURE · (a² − ⅓)(b² − ⅓). For a category, d is 1 between unlike values and t
 * between like ones.
 */
export interface Kernel {
  readonly size: number;
  readonly numeric: number;
  readonly weights: Float64Array;
  /** The sum of the categories' weights. */
  readonly categoryWeight: number;
  readonly trend: number;
  readonly noise: number;
}

export const CURVATURE = 0.7;

/** Points stored by input: input j of point i is at j · stride + i. */
export interface Columns {
  readonly values: Float64Array;
  readonly stride: number;
}

export function createKernel(inputs: Inputs, hyperparameters: Hyperparameters): Kernel {
  const { size, numeric, relevanceOf, relevances, factors } = inputs;
  const weights = factors.map((factor, j) => factor * Math.exp(hyperparameters[relevanceOf[j]]));
  return {
    size,
    numeric,
    weights,
    categoryWeight: weights.subarray(numeric).reduce((sum, weight) => sum + weight, 0),
    trend: Math.exp(hyperparameters[relevances]),
    noise: Math.exp(hyperparameters[relevances + 1]),
  };
}

/** Matérn's 3/2 correlation at a squared distance. */
export function matern(squares: number): number {
  const r = Math.sqrt(3 * squares);
  return (1 + r) * Math.exp(-r);
}

/** Its derivative by the squared distance, given its value. */
export function maternSlope(squares: number, value: number): number {
  return (-1.5 * value) / (1 + Math.sqrt(3 * squares));
}

/** Adds `weight` to the `squares` of each of the first `count` points whose input j is not `code`. */
export function addUnlike(
  { values, stride }: Columns,
  count: number,
  j: number,
  code: number,
  weight: number,
  squares: Float64Array,
): void {
  const start = j * stride;
  for (let i = 0; i < count; i++) squares[i] += weight * +(values[start + i] !== code);
}

/**
 * Compares `x` with the first `count` points, given in `unlike` the squared distances that their
 * categories make. Writes the whole squared distances, and the covariances of the additive model.
 */
export function compare(
  { numeric, weights, categoryWeight, trend }: Kernel,
  x: Float64Array,
  { values, stride }: Columns,
  count: number,
  unlike: Float64Array,
  squares: Float64Array,
  additive: Float64Array,
): void {
  let shared = categoryWeight;
  for (let j = 0; j < numeric; j++) shared -= (weights[j] * CURVATURE * (x[j] * x[j] - 1 / 3)) / 3;
  for (let i = 0; i < count; i++) {
    additive[i] = 1 + trend * (shared - unlike[i]);
    squares[i] = Math.max(0, unlike[i]);
  }
  for (let j = 0; j < numeric; j++) {
    const own = x[j];
    const weight = weights[j];
    const start = j * stride;
    const line = trend * weight * own;
    const curve = trend * weight * CURVATURE * (own * own - 1 / 3);
    for (let i = 0; i < count; i++) {
      const other = values[start + i];
      squares[i] += weight * (own - other) * (own - other);
      additive[i] += other * (line + curve * other);
    }
  }
}

/** k(x, x), without noise. */
export function priorVariance(
  { numeric, weights, categoryWeight, trend }: Kernel,
  x: Float64Array,
): number {
  let sum = categoryWeight;
  for (let j = 0; j < numeric; j++) {
    const square = x[j] * x[j];
    sum += weights[j] * (square + CURVATURE * (square - 1 / 3) * (square - 1 / 3));
  }
  return 2 + trend * sum;
}
