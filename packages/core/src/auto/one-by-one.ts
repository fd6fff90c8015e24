import type { Genome } from "@pdt-opt/encoding";
import type { Observation } from "../algorithm.ts";
import { genomeEquals } from "../genome-equals.ts";
import { hashGenome, keyOf, remember } from "../score-cache.ts";
import { reward } from "./bandit.ts";
import { carryOver } from "./incumbent.ts";
import { addKey, createKeySet } from "./key-set.ts";
import { measure } from "./measurements.ts";
import {
  LOCAL_SEARCH,
  type Portfolio,
  RANDOM,
  SAMPLER,
  type Single,
  type Singles,
  STRATEGIES,
  TURN,
} from "./portfolio.ts";
import { NONE_LEFT, propose, whoseTurn } from "./propose.ts";
import { adopt, type LocalSearchState } from "./strategies/local-search/local-search.ts";
import type { Point, StrategyContext } from "./strategy.ts";

/** A round is settled without its stragglers once this many are back for each that is not. */
const QUORUM = 3;

/** Or once so many proposals have been made since its last, for a result may never come. */
const MOST_OVERTAKERS = 256;

export function createSingles(): Singles {
  const shares = STRATEGIES.map(() => ({
    round: 0,
    pending: 0,
    returned: 0,
    lastAsked: 0,
    results: 0,
    gain: 0,
  }));
  return { slots: [], shares, turn: RANDOM, asked: 0 };
}

function endRound(
  { singles, states }: Portfolio,
  proposer: number,
  context: StrategyContext,
): void {
  const share = singles.shares[proposer];
  STRATEGIES[proposer].settle(states[proposer], context);
  share.round++;
  share.pending = share.returned = 0;
}

/** One proposal, made as those of a batch are, while any number are pending. */
export function askOne(portfolio: Portfolio, context: StrategyContext): Genome | undefined {
  const { singles, cache, best } = portfolio;
  const { slots, shares } = singles;
  const keys = createKeySet(slots.length + 1);
  for (const single of slots) if (single && cache) addKey(keys, single.key);
  for (const [s, { pending, lastAsked }] of shares.entries()) {
    const overtaken = pending > 0 && singles.asked - lastAsked > MOST_OVERTAKERS;
    if (overtaken && s !== LOCAL_SEARCH) endRound(portfolio, s, context);
  }
  if (singles.asked++ % TURN === 0) singles.turn = whoseTurn(portfolio, context);
  const proposals = { turn: singles.turn, waiting: shares.map(({ pending }) => pending > 0), keys };
  const free = slots.indexOf(undefined);
  const place = free < 0 ? slots.length : free;
  const genome = context.layout.allocate();
  const proposer = propose(portfolio, proposals, genome, context.width + place, context);
  if (proposer === NONE_LEFT) return undefined;
  singles.turn = proposals.turn;
  if (proposer !== RANDOM) {
    shares[proposer].pending++;
    shares[proposer].lastAsked = singles.asked;
  }
  slots[place] = {
    genome,
    key: cache ? keyOf(cache) : 0,
    proposer,
    round: proposer === RANDOM ? 0 : shares[proposer].round,
    base: { genome: best.genome.slice(), score: best.score },
  };
  return genome;
}

/** The local search's round lasts for as long as the best point stays where it is. */
function isLate({ singles, best }: Portfolio, { proposer, round, base }: Single): boolean {
  if (proposer === LOCAL_SEARCH) return !genomeEquals(base.genome, best.genome);
  return round !== singles.shares[proposer].round;
}

function moveBest(portfolio: Portfolio, { genome, score }: Point, context: StrategyContext): void {
  adopt(portfolio.states[LOCAL_SEARCH] as LocalSearchState, genome, score, context);
}

/** Keeps both a late gain on `base` and what the best point has gained since. */
function mergeLate(
  portfolio: Portfolio,
  result: Point,
  base: Point,
  context: StrategyContext,
): void {
  const { best } = portfolio;
  if (result.score < best.score) {
    const overtaken = best.genome.slice();
    moveBest(portfolio, result, context);
    carryOver(best, base.genome, overtaken, context);
  } else {
    carryOver(best, base.genome, result.genome, context);
  }
}

/** The bandit pays a strategy as it does in batches: by the greatest gain of a turn's worth. */
function credit(portfolio: Portfolio, proposer: number, gain: number): void {
  const share = portfolio.singles.shares[proposer];
  share.gain = Math.max(share.gain, gain);
  if (++share.results < TURN) return;
  reward(portfolio.bandit, proposer, share.gain);
  share.results = share.gain = 0;
}

/** Learns one result: of a single proposal, or one from elsewhere, which counts if it is the best. */
export function tellOne(
  portfolio: Portfolio,
  observation: Observation,
  context: StrategyContext,
): void {
  const { singles, cache, best, states } = portfolio;
  const { genome } = observation;
  const score = measure(portfolio.measurements, observation, context.layout);
  const result = { genome, score };
  if (cache) {
    hashGenome(cache, genome, context.layout.structure);
    remember(cache, score);
  }
  const place = singles.slots.findIndex((single) => single?.genome === genome);
  const single = singles.slots[place];
  if (single) singles.slots[place] = undefined;
  if (!single || single.proposer === RANDOM) {
    if (score < best.score) moveBest(portfolio, result, context);
    return;
  }

  const { proposer, base } = single;
  const [strategy, state, share] = [
    STRATEGIES[proposer],
    states[proposer],
    singles.shares[proposer],
  ];
  const slot = context.width + place;
  const late = isLate(portfolio, single);
  if (late) strategy.learnLate?.(state, result, base, slot, context);
  else strategy.learn(state, genome, score, slot, context);
  credit(portfolio, proposer, score < base.score ? base.score - score : 0);
  if (proposer === LOCAL_SEARCH) {
    share.pending--;
    if (late && score < base.score) mergeLate(portfolio, result, base, context);
  }

  // The best point moves first, for the other strategies read it as they settle.
  STRATEGIES[LOCAL_SEARCH].settle(states[LOCAL_SEARCH], context);
  // Under noise the lowest score is the luckiest, so each turn of the sampler starts afresh.
  const fresh = context.noisy && proposer === SAMPLER && share.results === 1;
  if (score < best.score || fresh) moveBest(portfolio, result, context);
  if (proposer === LOCAL_SEARCH || late) return;
  if (++share.returned >= QUORUM * --share.pending) endRound(portfolio, proposer, context);
}
