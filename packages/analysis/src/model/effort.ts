/** How much work goes into a model. */
export interface Effort {
  /** A space with more gets no model. */
  readonly features: number;
  /** It is fitted to at most `rows`, and one more for each feature, picked from at most `pool`. */
  readonly rows: number;
  readonly pool: number;
  readonly folds: number;
  /** The most that the model of a fold may have. */
  readonly terms: number;
  readonly trees: number;
  /** The shares are averages over this many random candidates, or fewer if they are large. */
  readonly uniform: number;
}

export const THOROUGH: Effort = {
  features: 5000,
  rows: 500,
  pool: 4000,
  folds: 5,
  terms: 50,
  trees: 60,
  uniform: 1500,
};

export const QUICK: Effort = {
  features: 40,
  rows: 120,
  pool: 300,
  folds: 3,
  terms: 16,
  trees: 4,
  uniform: 300,
};
