import type { StrategyArm, StrategyContext } from "../../strategy.ts";
import { settingsFor, TUNED } from "./tuning.ts";

/** What decides the part of the budget that is reserved for CMA-ES. */
export interface Standing {
  /** Draws of the bandit so far, and those at which it last took the lead and was last overtaken. */
  turns: number;
  ledAt: number;
  overtakenAt: number;
  /** The best score of all at the last draw, and the best of its own samples. */
  best: number;
  own: number;
  /** From the best to the median score, in the last generation that held the best point. */
  spread: number;
}

const NEVER = Number.NEGATIVE_INFINITY;

export function createStanding(): Standing {
  const none = Number.POSITIVE_INFINITY;
  return { turns: 0, ledAt: NEVER, overtakenAt: NEVER, best: none, own: none, spread: none };
}

function noteBest(standing: Standing, best: number): void {
  if (!(best < standing.best)) return;
  if (best === standing.own) {
    standing.ledAt = standing.turns;
    standing.overtakenAt = NEVER;
  } else if (standing.best - best > TUNED.overtaking * standing.spread) {
    standing.overtakenAt = standing.turns;
  }
  standing.best = best;
}

/**
 * A local search crawling along a valley gains on every turn, while the model that would beat it
 * gains nothing until it has learnt the valley. So once the easy gains are over, most turns are
 * reserved for the first start, and for any that leads. Other starts get few until the other
 * strategies have had their time, and fewer while those keep finding better basins.
 */
function reservedShare(
  standing: Standing,
  starts: number,
  axes: number,
  context: StrategyContext,
): number {
  const { continuousShare, count } = context.variables;
  const { leading, restart, overtaken } = TUNED.share;
  const { turns, ledAt, overtakenAt } = standing;
  const learning = starts <= 1 && turns < TUNED.learningTurns * axes * axes;
  const leads = learning || turns - ledAt <= TUNED.lead * count;
  const maturity = leads ? 1 : Math.min(1, (turns / TUNED.maturity) ** 4);
  const full = restart + (leading - restart) * maturity;
  const recovered = Math.min(1, (turns - overtakenAt) / (TUNED.recovery * count)) ** 2;
  const opened = Math.min(1, turns / (settingsFor(context).opening * count + 1));
  const coverage = (axes / count) * Math.sqrt(Math.min(1, 2 * continuousShare));
  return (overtaken + (full - overtaken) * recovered) * opened * coverage;
}

/** Its arm in this draw, after so many `starts` on so many `axes`. */
export function armOf(
  standing: Standing,
  starts: number,
  axes: number,
  context: StrategyContext,
): StrategyArm {
  const { variables, best, noisy, measurements } = context;
  const { continuousShare, count } = variables;
  const opened = Math.min(1, standing.turns / (TUNED.steady.opening * count + 1));
  let reserved = TUNED.steady.share * continuousShare * opened;
  let minWeight = continuousShare;
  // Under noise no one is known to lead, and constraints have strategies of their own.
  if (axes > 0 && !noisy && !measurements.best) {
    noteBest(standing, best.score);
    // In many dimensions the model takes too long to learn.
    const weight = 1 / (1 + (axes / TUNED.wide) ** 8);
    reserved += weight * (reservedShare(standing, starts, axes, context) - reserved);
    minWeight *= 1 + weight * (TUNED.minWeight - 1);
  }
  standing.turns++;
  return { minWeight, optimism: 0.3, prior: 0.5, reserved };
}
