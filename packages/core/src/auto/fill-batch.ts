import type { Genome } from "@pdt-opt/encoding";
import { randomizeGenome } from "../random/random-genome.ts";
import { hashGenome, keyOf, recall } from "../score-cache.ts";
import { choose } from "./bandit.ts";
import { LOCAL_SEARCH, type Portfolio, RANDOM, STRATEGIES, TURN } from "./portfolio.ts";
import type { StrategyContext } from "./strategy.ts";

/** Repeats in one slot before it passes from its strategy to the local search, to chance, to counting. */
const [STRATEGY_TRIES, LOCAL_SEARCH_TRIES, RANDOM_TRIES] = [24, 40, 48];

const DISABLED = { minWeight: 0, optimism: 0, prior: 0, reserved: 0 };

function whoseTurn({ best, states, off, bandit }: Portfolio, context: StrategyContext): number {
  // Until a candidate has a score, there is nothing to go on.
  if (best.score === Number.POSITIVE_INFINITY) return RANDOM;
  const arms = STRATEGIES.map((strategy, s) =>
    off[s] ? DISABLED : strategy.arm(states[s], context),
  );
  const reserved = arms.findIndex(({ reserved }) => reserved && context.random.float() < reserved);
  return reserved >= 0 ? reserved : choose(bandit, arms, context.random);
}

function enumerateNext(enumerated: Genome, { variables }: StrategyContext): Genome {
  for (let v = 0; v < variables.count; v++) {
    const level = (variables.read(enumerated, v) + 1) % variables.levels[v];
    variables.write(enumerated, v, level);
    if (level > 0) break;
  }
  return enumerated;
}

/** The next batch, in which nothing is remembered and nothing stands twice. Empty when none is left. */
export function fillBatch(portfolio: Portfolio, context: StrategyContext): Genome[] {
  const { batch, proposers, cache, states } = portfolio;
  const width = cache ? Math.min(batch.length, context.variables.size - cache.count) : batch.length;
  const inBatch = new Set<number>();
  const waiting = STRATEGIES.map(() => false);
  let turn = RANDOM;
  for (let slot = 0; slot < width; slot++) {
    const genome = batch[slot];
    if (slot % TURN === 0) turn = whoseTurn(portfolio, context);
    const fallback =
      turn === RANDOM || context.noisy || portfolio.off[LOCAL_SEARCH] ? RANDOM : LOCAL_SEARCH;
    for (let tries = 0; ; tries++) {
      const proposer =
        tries < STRATEGY_TRIES ? turn : tries < LOCAL_SEARCH_TRIES ? fallback : RANDOM;
      if (proposer === RANDOM) {
        if (tries < RANDOM_TRIES) randomizeGenome(genome, context.layout, context.random);
        else genome.set(enumerateNext(portfolio.enumerated, context));
      } else if (!STRATEGIES[proposer].propose(states[proposer], genome, slot, context)) {
        if (waiting[proposer]) turn = fallback;
        else STRATEGIES[proposer].settle(states[proposer], context);
        continue;
      }
      if (cache) {
        hashGenome(cache, genome);
        const known = recall(cache);
        if (known !== undefined) {
          if (proposer !== RANDOM)
            STRATEGIES[proposer].learn(states[proposer], genome, known, slot, context);
          continue;
        }
        if (inBatch.add(keyOf(cache)).size === slot) continue;
      }
      proposers[slot] = proposer;
      if (proposer !== RANDOM) waiting[proposer] = true;
      break;
    }
  }
  return width === batch.length ? batch : batch.slice(0, width);
}
