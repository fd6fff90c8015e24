/**
 * Tuned on BBOB and bbob-mixint (instances from 11), on eight real tuning tables (seeds from 1,000)
 * and on the problems of `bench/expensive.mjs` (seeds from 500), at 25 to 300 evaluations.
 */
export const TUNED = {
  /** Normal priors on the logarithms of the hyperparameters. */
  totalRelevance: { mean: -0.6, deviation: 1.2 },
  relevanceSpread: 1.5,
  trend: { mean: 0.5, deviation: 2 },
  noise: { mean: -9, meanIfNoisy: -5, deviation: 3 },
  /** The weight of a category beside that of a number, and of an order's positions or neighbours. */
  categoryFactor: 0.7,
  orderFactor: 2,
  /** An axis with more values than this is fine, and treated as continuous. */
  coarseValues: 32,

  /** The most samples in a global model, with and without fine axes, in a local one, and in a fit. */
  samples: { fine: 112, coarse: 160 },
  localSamples: { base: 10, perVariable: 3 },
  fitSamples: 80,
  /** The share by which the results grow between fits. */
  refitGrowth: 0.15,
  fitting: { calls: 12, firstStep: 1, tolerance: 0.02 },
  /** The range of the warp's offset. */
  offsets: { least: 0.03, most: 100 },
  /** The noise that a robust model adds to the worst samples. */
  doubt: 0.3,
  outlierJump: 100,
  spikes: { from: 0.6, jump: 4 },

  /** The points of the initial design. */
  design: { base: 3, perVariable: 0.3 },
  localShare: 0.4,
  /** Those of `Acquisition` in a global model. The margin is used every other time. */
  inflation: 1.44,
  margin: 0.2,
  /** That of the global trust region, in a range 2 wide. It grows with the results per variable. */
  radius: { first: 0.4, growth: 0.05 },

  /** The search for the highest acquisition. */
  parents: 5,
  tries: { near: 60, anywhere: 30 },
  leastStep: 0.03,
  climb: { patience: 60, most: 240 },
  ascent: { calls: 15, firstStep: 0.1, tolerance: 1e-3 },

  /** At full effort its share ends after so many evaluations, and falls over this last part of them. */
  horizon: 500,
  fading: 0.8,
  /** It halves after so many evaluations without a gain, with and without fine axes, down to `least`. */
  stall: { fine: 20, coarse: 60, least: 0.25 },
} as const;
