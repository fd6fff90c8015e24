/** Tuned on random tours, assignments, flow shops and schedules of 20 to 100 items. */
export const TUNING = {
  /** The moves accepted in a sweep of all moves, for each part of a group, as a cycle starts and ends. */
  firstRate: 0.5,
  lastRate: 0.07,
  /** Those rates are for groups of this many parts. Larger ones run colder, by this power. */
  usualParts: 20,
  sizeExponent: 0.6,
  /** The first cycle's steps, in sweeps, and how much longer each next one is. */
  firstCycle: 4,
  cycleGrowth: 1.5,
  /** How much of its logarithm the temperature loses to one accepted move. */
  cooling: 0.2,
  /** The moves that may be screened out for one that is evaluated. */
  draws: 40,
  /** The chance that a move is evaluated whatever is predicted of it. */
  unscreened: 0.04,
  /** A move is screened out if it would fail even when this many typical errors better, on average. */
  doubt: 4.5,
  /** Variances, where that of an unseen feature is 1: of a result, and added to a feature by each. */
  noise: 0.8,
  drift: 0.002,
  /** The results over which the pay of a kind of move is forgotten, for each part of its group. */
  span: 12,
  /** The least weight of a kind of move, beside 1 for the best, and the weight of being near. */
  minWeight: 0.02,
  nearWeight: 0.3,
  /** Its arm in the bandit. */
  optimism: 0.7,
  prior: 1.5,
  /** The turns reserved for it, and what a part counts beside another variable. */
  reserved: 0.8,
  partWeight: 0.5,
};
