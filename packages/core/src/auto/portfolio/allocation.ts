import { type Bandit, weigh } from "../bandit.ts";
import { effectAfter } from "../effect.ts";
import type { Demand } from "../strategy.ts";

/** Keeps the odds of a whole reservation finite. */
const MOST_RESERVED = 1 - 1e-12;

/**
 * Each strategy's share of the turns. They add up to 1, or are all 0 if nothing is demanded.
 *
 * A demand is first cut to the strategy's influence beside the greatest: the number of variables
 * that it searches, discounted if its latest results, so many as `ties` says, all changed nothing.
 * Reservations then compete as odds, so that each gets what it asks for when alone, and none comes
 * before another. The bandit shares out the rest.
 */
export function allocate(
  demands: readonly Demand[],
  ties: readonly number[],
  bandit: Bandit,
): number[] {
  let greatest = 0;
  for (let i = 0; i < demands.length; i++) {
    greatest = Math.max(greatest, demands[i].size * effectAfter(ties[i]));
  }
  const weights = weigh(bandit, demands);
  const odds = weights.slice();
  let allOdds = 0;
  let allWeights = 0;
  for (let i = 0; i < demands.length; i++) {
    const { size, reserved } = demands[i];
    const kept = size ? (size * effectAfter(ties[i])) / greatest : 1;
    const share = Math.min(MOST_RESERVED, kept * reserved);
    odds[i] = share / (1 - share);
    weights[i] *= kept;
    allOdds += odds[i];
    allWeights += weights[i];
  }
  const total = allOdds + Number(allWeights > 0) || 1;
  for (let i = 0; i < weights.length; i++)
    weights[i] = (odds[i] + weights[i] / (allWeights || 1)) / total;
  return weights;
}
