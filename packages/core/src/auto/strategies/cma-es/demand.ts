import { populationShare } from "../../noise.ts";
import type { Demand, StrategyContext } from "../../strategy.ts";
import { settingsFor, TUNED } from "./tuning.ts";

/** How CMA-ES stands against the other strategies. Times are in results of the whole run. */
export interface Standing {
  results: number;
  /** When it last found a best point, and when another last found one far beyond its reach. */
  ledAt: number;
  overtakenAt: number;
  /** From the best to the median score, in the last generation that held the best point. */
  spread: number;
}

const NEVER = Number.NEGATIVE_INFINITY;

export function createStanding(): Standing {
  return { results: 0, ledAt: NEVER, overtakenAt: NEVER, spread: Number.POSITIVE_INFINITY };
}

export function noteResult(standing: Standing, gain: number, own: boolean): void {
  standing.results++;
  if (own && gain > 0) {
    standing.ledAt = standing.results;
    standing.overtakenAt = NEVER;
  } else if (gain > TUNED.overtaking * standing.spread) {
    standing.overtakenAt = standing.results;
  }
}

/**
 * A local search crawling along a valley gains on every turn, while the model that would beat it
 * gains nothing until it has learnt the valley. So most turns are reserved for the first start, and
 * for any that leads. Other starts get few until the other strategies have had their time, and
 * fewer while those keep finding better basins.
 */
function contestedShare(standing: Standing, starts: number, axes: number): number {
  const { results, ledAt, overtakenAt } = standing;
  if (results - overtakenAt < TUNED.recovery * axes) return TUNED.share.overtaken;
  const learns = starts <= 1 && results < TUNED.learningTime * axes * axes;
  const leads = results - ledAt <= TUNED.lead * axes;
  return learns || leads || results > TUNED.maturity ? TUNED.share.leading : TUNED.share.restart;
}

/** Its demand after so many `starts` on so many `axes`. It builds up while the easy gains are made. */
export function demandOf(
  standing: Standing,
  starts: number,
  axes: number,
  context: StrategyContext,
): Demand {
  const { variables, noisy, effort, measurements } = context;
  const { continuousShare, count } = variables;
  // Under noise no one is known to lead, constraints have strategies of their own, and in many
  // dimensions the model takes too long to learn.
  const steady = noisy || measurements.best !== undefined || axes > TUNED.mostContested;
  const { opening } = steady ? TUNED.steady : settingsFor(context);
  const elapsed = Math.max(0, standing.results - effort * TUNED.delay);
  const share = steady
    ? TUNED.steady.share * continuousShare
    : contestedShare(standing, starts, axes) *
      (axes / count) *
      Math.min(1, TUNED.coarseFactor * continuousShare);
  return {
    minWeight: continuousShare * (steady ? 1 : TUNED.minWeight),
    optimism: TUNED.optimism,
    prior: TUNED.prior,
    reserved:
      populationShare(elapsed, context) * continuousShare ||
      share * Math.min(1, elapsed / (opening * count)),
    size: count,
  };
}
