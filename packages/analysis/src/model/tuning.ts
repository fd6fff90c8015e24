// Tuned on the functions of bench/importance.mjs, with seeds from 1,000 on.

/** How far an evaluation crowds its neighbours, as a share of the distance between random candidates. */
export const KERNEL_WIDTH = 0.11;

export const POLYNOMIAL = {
  /** Steps without a better prediction of the held-out rows, after which it stops. */
  patience: 12,
  degree: 8,
  factors: 3,
  /** A chosen term may be multiplied by this many features, the first that were chosen. */
  partners: 8,
  ridge: 0.02,
  /** A term's gain is discounted by this for each factor, and more if the model lacks its feature. */
  eachFactor: 0.4,
  eachNewFactor: 0.35,
  /** And by this for each degree above two, which a crowd of rows says little about. */
  eachDegree: 0.6,
};

export const DENSE = { leastFeatures: 16, steps: 30, patience: 3 };

export const TREES = {
  patience: 6,
  depth: 4,
  learningRate: 0.3,
  /** The splits tried at a node: one for each feature, within these limits. */
  leastSplits: 12,
  mostSplits: 24,
  /** What a split on a feature that has not helped yet counts for, against one on the most helpful. */
  newFeature: 0.3,
  /** Shrinks each leaf's value as this much weight with no residual would. */
  leafPrior: 1,
};
