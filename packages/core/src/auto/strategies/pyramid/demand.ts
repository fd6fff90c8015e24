import { type Demand, NO_DEMAND, type StrategyContext } from "../../strategy.ts";

/**
 * The pyramid's gains come too seldom for the bandit to see, so it asks for more the longer the
 * other strategies go without one. Lengths are in its own trials.
 */
export interface Standing {
  /** Trials since the best score improved. */
  stall: number;
  /** Trials so far, halved whenever another strategy improves on the best. */
  unrivalled: number;
  /** The length of `unrivalled` at which its weight has doubled. */
  patience: number;
  /** The serial number of the first proposal after a rival's last gain. */
  rivalledAt: number;
}

// Tuned on generated traps, NK landscapes, spin glasses, HIFF and MAX-SAT, and on PBO.
const MIN_WEIGHT = 0.6;
const MOST_CONTINUOUS = 0.25;
const OPTIMISM = 0.3;
const MOST_BOOST = 16;
const LEAST_PATIENCE_PER_VARIABLE = 4;
const PATIENCE_PER_STALL = 3;
const PATIENCE_CUT_BY_GAIN = 4;

/** What it keeps of its weight where every variable is continuous. */
const CONTINUOUS_WEIGHT = 0.02;

function leastPatience({ variables }: StrategyContext): number {
  return LEAST_PATIENCE_PER_VARIABLE * variables.count;
}

export function createStanding(context: StrategyContext): Standing {
  return { stall: 0, unrivalled: 0, patience: leastPatience(context), rivalledAt: -1 };
}

export function noteTrial(standing: Standing, score: number, context: StrategyContext): void {
  standing.unrivalled++;
  standing.stall++;
  if (score >= context.best.score) return;
  standing.stall = 0;
  standing.patience = Math.max(leastPatience(context), standing.patience / PATIENCE_CUT_BY_GAIN);
}

/** The gains of one batch count as one. */
export function noteRival(
  standing: Standing,
  score: number,
  { best, pending }: StrategyContext,
): void {
  if (score >= best.score || standing.rivalledAt === pending.asked) return;
  // Another strategy has ended a stall of this length, so it may well end the next.
  standing.patience = Math.max(standing.patience, PATIENCE_PER_STALL * standing.stall);
  standing.stall = 0;
  standing.unrivalled /= 2;
  standing.rivalledAt = pending.asked;
}

export function demandOf(
  { unrivalled, patience }: Standing,
  { variables, noisy }: StrategyContext,
): Demand {
  // A climber would hold on to a lucky score.
  if (noisy) return NO_DEMAND;
  const lateness = unrivalled / patience;
  const discreteShare = 1 - variables.continuousShare;
  // Restarts that mix whole values do little for numbers.
  const mixes = variables.continuousShare < MOST_CONTINUOUS;
  const boost = mixes ? Math.min(MOST_BOOST, lateness * lateness) : 0;
  const minWeight = MIN_WEIGHT * (discreteShare + CONTINUOUS_WEIGHT) * (1 + boost);
  return { minWeight, optimism: OPTIMISM, prior: 0, reserved: 0, size: variables.count };
}
