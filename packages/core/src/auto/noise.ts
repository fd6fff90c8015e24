import type { StrategyContext } from "./strategy.ts";

/** Tuned on noisy OneMax, spheres, flags and tours, at 300 to 3,000 evaluations. */
export const NOISE = {
  /** In deviations: a smaller difference is a tie, and only what a gain has beyond this earns turns. */
  tie: 1,
  gain: 2,
  /** A run is `noisy` to its strategies while no more than this share of its results are far from the best. */
  far: { deviations: 20, share: 0.3, span: 32 },
  /** The proposals for each variable that single comparisons get first, and the populations' share after. */
  probes: 2,
  populations: 0.8,
} as const;

/**
 * The share that a population reserves, so many `results` into the run. It averages the noise away,
 * which single comparisons cannot once they have found the large effects, but it seldom holds the
 * best point, so the bandit would starve it.
 */
export function populationShare(results: number, { noisy, variables }: StrategyContext): number {
  return noisy && results > NOISE.probes * variables.count ? NOISE.populations : 0;
}
