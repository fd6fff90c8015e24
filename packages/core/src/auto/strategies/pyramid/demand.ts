import type { StrategyContext } from "../../strategy.ts";

/**
 * How much of the budget the pyramid asks for. Its gains come too seldom for the bandit to see, so
 * it asks for more the longer the other strategies go without one. Lengths are in its own trials.
 */
export interface Demand {
  /** The best score seen, and the trials since that improved. */
  bestScore: number;
  stall: number;
  /** Trials so far, halved whenever another strategy improves on the best. */
  unrivalled: number;
  /** The length of `unrivalled` at which its weight has doubled. */
  patience: number;
}

// Tuned on generated traps, NK landscapes, spin glasses, HIFF and MAX-SAT, and on PBO.
const MIN_WEIGHT = 0.6;
const MOST_BOOST = 16;
const LEAST_PATIENCE_PER_VARIABLE = 4;
const PATIENCE_PER_STALL = 3;
const PATIENCE_CUT_BY_GAIN = 4;

function leastPatience({ variables }: StrategyContext): number {
  return LEAST_PATIENCE_PER_VARIABLE * Math.max(1, variables.count);
}

export function createDemand(context: StrategyContext): Demand {
  return {
    bestScore: Number.POSITIVE_INFINITY,
    stall: 0,
    unrivalled: 0,
    patience: leastPatience(context),
  };
}

export function noteTrial(demand: Demand, score: number, context: StrategyContext): void {
  demand.unrivalled++;
  demand.stall++;
  if (score >= demand.bestScore) return;
  demand.bestScore = score;
  demand.stall = 0;
  demand.patience = Math.max(leastPatience(context), demand.patience / PATIENCE_CUT_BY_GAIN);
}

export function weightOf(demand: Demand, { best, variables }: StrategyContext): number {
  if (best.score < demand.bestScore) {
    // Another strategy has ended a stall of this length, so it may well end the next.
    demand.patience = Math.max(demand.patience, PATIENCE_PER_STALL * demand.stall);
    demand.bestScore = best.score;
    demand.stall = 0;
    demand.unrivalled /= 2;
  }
  const lateness = demand.unrivalled / demand.patience;
  const discreteShare = 1 - variables.continuousShare;
  const boost = Math.min(MOST_BOOST, lateness * lateness) * discreteShare ** 4;
  return MIN_WEIGHT * (discreteShare + 0.02) * (1 + boost);
}
