// Tuned on the problems of the pareto suite with seeds from 101 up.

/** Candidates drawn at random before any other. */
export const FIRST_SAMPLES = 12;

/** Candidates in a row that may turn out to be known, before another strategy is drawn. */
export const REPEATS = 3;

export const ARCHIVE = {
  size: 150,
  /** New members between two prunings. */
  period: 40,
  /** A gain in one objective that costs more than 1 / this in another is no trade-off. */
  leastTradeOff: 0.003,
  /** The most members that are drawn to choose a parent. */
  tournament: 30,
  /** How far off the scale a new member may lie before all are measured anew. */
  scaleSlack: 0.1,
  /** The uses as a parent that halve a member's merit. */
  freeUses: 5,
};

export const SUBPROBLEM = {
  /** The share of proposals that it gets whatever it gains: `reserved` / (1 + (`fewGenes` / genes)²). */
  reserved: 0.3,
  fewGenes: 50,
  prior: 1,
  /** It ends after this many results, and as many more for each variable, without a gain. */
  patience: 30,
  patienceEach: 8,
  /** The least fall in its score that counts as a gain. */
  leastGain: 1e-4,
  /** The share of later ones that seek an end. */
  endShare: 0.5,
  /** The share of later ones that start from nothing, to find what the archive has no way to. */
  freshShare: 0.5,
};

export const SCALARIZATION = {
  /** The weight of the other objectives at an end of the front. */
  sideWeight: 0.02,
  /** The weight of the sum in a Chebyshev function. */
  augmentation: 0.05,
};

/** Set by hand, and checked on pairs of BBOB functions, instances 6 and 7. */
export const PAR_EGO = {
  /** The latest results that are modelled. */
  results: 300,
  /** The share of proposals for an end of the front, and of the others for a weighted sum. */
  endShare: 0.3,
  slopeShare: 0.6,
};

export const REMEMBERED_SUCCESSES = 16;

export const BANDIT = {
  span: 150,
  priorPulls: 3,
  maxBonus: 60,
  halfSaturation: 0.05,
  movePrior: 0.2,
  optimism: 0.3,
};

/** Steps go down to about 1 / this of a variable's range. The subproblem refines further. */
export const FINEST_STEP = 1024;
