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
  const influences = demands.map(({ size = 0 }, i) => size * effectAfter(ties[i]));
  const greatest = influences.reduce((a, b) => Math.max(a, b), 0);
  const weights = weigh(bandit, demands);
  const shares: number[] = [];
  let [allOdds, allWeights] = [0, 0];
  for (let i = 0; i < demands.length; i++) {
    const kept = influences[i] > 0 ? influences[i] / greatest : 1;
    const reserved = Math.min(MOST_RESERVED, kept * demands[i].reserved);
    shares.push(reserved / (1 - reserved));
    weights[i] *= kept;
    allOdds += shares[i];
    allWeights += weights[i];
  }
  const total = allOdds + Number(allWeights > 0);
  for (let i = 0; i < shares.length; i++) {
    shares[i] = (shares[i] + weights[i] / (allWeights || 1)) / (total || 1);
  }
  return shares;
}
