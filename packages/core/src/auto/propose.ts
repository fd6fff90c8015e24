import type { Genome } from "@pdt-opt/encoding";
import { randomizeGenome } from "../random/random-genome.ts";
import { DISALLOWED_SCORE } from "../score.ts";
import { CACHE_CAPACITY, hashGenome, keyOf, recall, remember } from "../score-cache.ts";
import { type Arm, choose } from "./bandit.ts";
import { addKey, clearKeys, type KeySet } from "./key-set.ts";
import { LOCAL_SEARCH, type Portfolio, RANDOM, STRATEGIES, TURN } from "./portfolio.ts";
import { CLOSED_ARM, type StrategyContext } from "./strategy.ts";

/** Repeats in one slot before it passes from its strategy to the local search, to chance, to counting. */
const [STRATEGY_TRIES, LOCAL_SEARCH_TRIES, RANDOM_TRIES] = [24, 40, 48];

export function whoseTurn(
  { best, states, off, bandit }: Portfolio,
  context: StrategyContext,
): number {
  // Until a candidate has a score, there is nothing to go on.
  if (best.score === Number.POSITIVE_INFINITY || !off.includes(false)) return RANDOM;
  const arms: Arm[] = [];
  for (let s = 0; s < STRATEGIES.length; s++) {
    const arm = off[s] ? CLOSED_ARM : STRATEGIES[s].arm(states[s], context);
    if (arm.reserved && context.random.float() < arm.reserved) return s;
    arms.push(arm);
  }
  return choose(bandit, arms, context.random);
}

function enumerateNext(portfolio: Portfolio, { layout, variables }: StrategyContext): Genome {
  const { enumerated } = portfolio;
  if (layout.structure) {
    layout.structure.unrank(portfolio.counted++ % variables.size, enumerated);
    return enumerated;
  }
  for (let v = 0; v < variables.count; v++) {
    const level = (variables.read(enumerated, v) + 1) % variables.levels[v];
    variables.write(enumerated, v, level);
    if (level > 0) break;
  }
  return enumerated;
}

/** What the proposals that are under way together must know of each other. */
export interface Proposals {
  /** The strategy whose turn it is. */
  turn: number;
  /** For each strategy, whether it has proposals to hear of before it can settle. */
  readonly waiting: boolean[];
  readonly keys: KeySet;
}

/** From `propose`: every candidate of the space is scored or under way. */
export const NONE_LEFT = -2;

/** The score of a proposal that breaks the user's rule, where it is as well to try another. */
function refusalOf(
  { cache }: Portfolio,
  genome: Genome,
  context: StrategyContext,
): number | undefined {
  const { best, variables, scoreIfDisallowed } = context;
  // While the best breaks the rule too, only whole rounds of such scores can show the way back.
  if (best.score >= DISALLOWED_SCORE && best.score < Number.POSITIVE_INFINITY) return undefined;
  const score = scoreIfDisallowed?.(genome);
  // They are needed to tell when a small space is used up, and would crowd out paid-for scores.
  if (score !== undefined && cache && variables.size <= CACHE_CAPACITY) remember(cache, score);
  return score;
}

/** Fills `genome` with a candidate that is neither remembered nor under way. Returns its proposer. */
export function propose(
  portfolio: Portfolio,
  proposals: Proposals,
  genome: Genome,
  slot: number,
  context: StrategyContext,
): number {
  const { cache, states } = portfolio;
  const { waiting, keys } = proposals;
  const fallback =
    proposals.turn === RANDOM || context.noisy || portfolio.off[LOCAL_SEARCH]
      ? RANDOM
      : LOCAL_SEARCH;
  for (let tries = 0; ; tries++) {
    if (cache && cache.count + keys.size >= context.variables.size) return NONE_LEFT;
    const proposer =
      tries < STRATEGY_TRIES ? proposals.turn : tries < LOCAL_SEARCH_TRIES ? fallback : RANDOM;
    if (proposer === RANDOM) {
      if (tries < RANDOM_TRIES) randomizeGenome(genome, context.layout, context.random);
      else genome.set(enumerateNext(portfolio, context));
    } else if (!STRATEGIES[proposer].propose(states[proposer], genome, slot, context)) {
      if (waiting[proposer]) proposals.turn = fallback;
      else STRATEGIES[proposer].settle(states[proposer], context);
      continue;
    }
    if (cache) hashGenome(cache, genome, context.layout.structure);
    let known = cache && recall(cache);
    if (known === undefined && context.scoreIfDisallowed && tries < RANDOM_TRIES) {
      known = refusalOf(portfolio, genome, context);
    }
    if (known !== undefined) {
      if (proposer !== RANDOM) {
        STRATEGIES[proposer].learn(states[proposer], genome, known, slot, context);
      }
      continue;
    }
    if (cache && !addKey(keys, keyOf(cache))) {
      if (proposer !== RANDOM) STRATEGIES[proposer].withdraw?.(states[proposer], slot, context);
      continue;
    }
    if (proposer !== RANDOM) waiting[proposer] = true;
    return proposer;
  }
}

/** The next batch, which is short or empty when the space runs out. */
export function fillBatch(portfolio: Portfolio, context: StrategyContext): Genome[] {
  const { batch, proposers, hashes, keys, cache } = portfolio;
  clearKeys(keys);
  const proposals = { turn: RANDOM, waiting: STRATEGIES.map(() => false), keys };
  for (let slot = 0; slot < batch.length; slot++) {
    if (slot % TURN === 0) proposals.turn = whoseTurn(portfolio, context);
    const proposer = propose(portfolio, proposals, batch[slot], slot, context);
    if (proposer === NONE_LEFT) return batch.slice(0, slot);
    proposers[slot] = proposer;
    if (cache) {
      hashes[2 * slot] = cache.key[0];
      hashes[2 * slot + 1] = cache.key[1];
    }
  }
  return batch;
}
