import type { ScoredBatch } from "../algorithm.ts";
import { hashGenome, remember } from "../score-cache.ts";
import { reward } from "./bandit.ts";
import { measure } from "./measurements.ts";
import { LOCAL_SEARCH, type Portfolio, RANDOM, SAMPLER, STRATEGIES } from "./portfolio.ts";
import { adopt, type LocalSearchState } from "./strategies/local-search/local-search.ts";
import type { StrategyContext } from "./strategy.ts";

const NO_TURN = -1;

/** Tells each strategy how its proposals did, and credits it with what they gained on the best. */
export function learnBatch(
  portfolio: Portfolio,
  { genomes, scores, observations, edited }: ScoredBatch,
  context: StrategyContext,
): void {
  const { best, proposers, hashes, cache, states, bandit, measurements } = portfolio;
  const gains = STRATEGIES.map(() => NO_TURN);
  let top = 0;
  let topScore = Number.POSITIVE_INFINITY;
  for (let slot = 0; slot < genomes.length; slot++) {
    const proposer = proposers[slot];
    const score = observations?.[slot].constraints.length
      ? measure(measurements, observations[slot], context.layout)
      : scores[slot];
    if (cache) {
      cache.key[0] = hashes[2 * slot];
      cache.key[1] = hashes[2 * slot + 1];
      if (edited) hashGenome(cache, genomes[slot], context.layout.structure);
      remember(cache, score);
    }
    if (score < topScore) {
      top = slot;
      topScore = score;
    }
    if (proposer === RANDOM) continue;
    STRATEGIES[proposer].learn(states[proposer], genomes[slot], score, slot, context);
    const gain = score < best.score ? best.score - score : 0;
    if (gain > gains[proposer]) gains[proposer] = gain;
  }
  // The best point moves first, for the other strategies read it as they settle.
  STRATEGIES[LOCAL_SEARCH].settle(states[LOCAL_SEARCH], context);
  // Under noise the lowest score is the luckiest, so the sampler's latest leader stands for it.
  if (topScore < best.score || (context.noisy && proposers[top] === SAMPLER)) {
    adopt(states[LOCAL_SEARCH] as LocalSearchState, genomes[top], topScore, context);
  }
  for (let s = 0; s < STRATEGIES.length; s++) {
    if (gains[s] === NO_TURN) continue;
    if (s !== LOCAL_SEARCH) STRATEGIES[s].settle(states[s], context);
    reward(bandit, s, gains[s]);
  }
}
