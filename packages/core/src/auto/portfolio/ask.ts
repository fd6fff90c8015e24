import type { Genome } from "@pdt-opt/encoding";
import { randomizeGenome } from "../../random/random-genome.ts";
import { DISALLOWED_SCORE } from "../../score.ts";
import { CACHE_CAPACITY, hashGenome, hashWords, recall, remember } from "../../score-cache.ts";
import { draw, reward } from "../bandit.ts";
import { measurementAt } from "../measurements.ts";
import { type Demand, NO_DEMAND, type Result } from "../strategy.ts";
import { allocate } from "./allocation.ts";
import { addPending, hasKey, type Proposal } from "./pending.ts";
import { type Call, NOBODY, type Portfolio } from "./portfolio.ts";

/** Random candidates that may turn out to be repeats, before the space is counted through. */
const RANDOM_TRIES = 8;

/** A turn is longer by its first length for each so many proposals, so that sharing out costs little. */
const LENGTHENING = { every: 1024, most: 8 };

const NOTHING: readonly number[] = [];
const NO_COST: readonly number[] = [Number.NaN];

/** Draws a member, of those that have not `passed`, by its share. */
function drawMember(
  { members, ties, bandit }: Portfolio,
  passed: readonly number[],
  call: Call,
): number {
  const demands = new Array<Demand>(members.length);
  for (let i = 0; i < members.length; i++) {
    demands[i] = call.plan.strategies[members[i].strategy].demand(members[i].state, call);
  }
  for (const i of passed) demands[i] = NO_DEMAND;
  return draw(allocate(demands, ties, bandit), call.random) ?? NOBODY;
}

/** The score of a proposal that breaks the user's rule, where it is as well to try another. */
function refuse({ cache }: Portfolio, genome: Genome, call: Call): number | undefined {
  const { best, variables, scoreIfDisallowed } = call;
  // While the best breaks the rule too, only whole rounds of such scores can show the way back.
  if (best.score >= DISALLOWED_SCORE && best.score < Number.POSITIVE_INFINITY) return undefined;
  const score = scoreIfDisallowed?.(genome);
  // They are needed to tell when a small space is used up, and would crowd out paid-for scores.
  if (score !== undefined && cache && variables.size <= CACHE_CAPACITY) remember(cache, score);
  return score;
}

/** The result of `genome`, if that needs no evaluation. Leaves its key in the cache. */
function lookUp(portfolio: Portfolio, genome: Genome, call: Call): Result | undefined {
  const { cache, measurements } = portfolio;
  if (cache && call.words) hashWords(cache, call.words);
  else if (cache) hashGenome(cache, genome, call.layout.structure);
  // Under noise a repeat is news, and a population's favourite earns its place among the leaders so.
  const score =
    (cache && !call.noisy ? recall(cache) : undefined) ?? refuse(portfolio, genome, call);
  if (score === undefined) return undefined;
  const kept = cache && measurementAt(measurements, cache.key);
  const costs = kept?.costs ?? NO_COST;
  const constraints = kept?.constraints ?? NOTHING;
  return {
    genome,
    score,
    costs,
    constraints,
    repaired: false,
    known: true,
    rewritten: false,
    proposed: true,
    gain: 0,
  };
}

/** Makes the genome last hashed pending, unless it already is. */
function admit(
  { cache, pending, best }: Portfolio,
  genome: Genome,
  member: number,
  tag: unknown,
): Proposal | undefined {
  if (cache && hasKey(pending, cache.key)) return undefined;
  const serial = pending.asked;
  const low = cache ? cache.key[0] : 0;
  const high = cache ? cache.key[1] : serial;
  const proposal = { genome, member, tag, low, high, bar: best.score, serial, next: undefined };
  addPending(pending, proposal);
  return proposal;
}

function isUsedUp({ cache, pending }: Portfolio, { variables }: Call): boolean {
  return cache !== undefined && cache.count + pending.count >= variables.size;
}

/** A new candidate of the member whose turn it is. It hears at once of any that are not new. */
function askMember(portfolio: Portfolio, genome: Genome, call: Call): Proposal | undefined {
  const { strategy, state } = portfolio.members[portfolio.turn];
  const { ask, tell } = call.plan.strategies[strategy];
  for (let tries = 0; tries < call.plan.repeats; tries++) {
    const tag = ask(state, genome, call);
    if (tag === undefined) return undefined;
    const known = lookUp(portfolio, genome, call);
    const proposal = known ? undefined : admit(portfolio, genome, portfolio.turn, tag);
    if (proposal) return proposal;
    tell(state, tag, known, call);
  }
  reward(portfolio.bandit, portfolio.turn, 0);
  return undefined;
}

/** Any new candidate. One that is counted to goes to the run even if the user's rule refuses it. */
function askAnywhere(portfolio: Portfolio, genome: Genome, call: Call): Proposal | undefined {
  for (let tries = 0; !isUsedUp(portfolio, call); tries++) {
    const counts = tries >= RANDOM_TRIES;
    if (counts) call.variables.unrank(portfolio.counted++, genome);
    else randomizeGenome(genome, call.layout, call.random);
    const fresh = counts ? call.isNew(genome) : !lookUp(portfolio, genome, call);
    const proposal = fresh ? admit(portfolio, genome, NOBODY, undefined) : undefined;
    if (proposal) return proposal;
  }
  return undefined;
}

/** A member that has no new candidate passes the rest of its turn to another. */
function askInTurn(portfolio: Portfolio, genome: Genome, call: Call): Proposal | undefined {
  let passed = NOTHING;
  for (;;) {
    if (portfolio.turn === NOBODY) portfolio.turn = drawMember(portfolio, passed, call);
    if (portfolio.turn === NOBODY) return askAnywhere(portfolio, genome, call);
    const proposal = askMember(portfolio, genome, call);
    if (proposal) return proposal;
    passed = [...passed, portfolio.turn];
    portfolio.turn = NOBODY;
  }
}

/** Fills `genome` with a candidate that is neither remembered nor pending, unless none is left. */
export function ask(portfolio: Portfolio, genome: Genome, call: Call): Proposal | undefined {
  if (isUsedUp(portfolio, call)) return undefined;
  if (portfolio.left === 0) {
    const factor = Math.min(
      LENGTHENING.most,
      1 + Math.floor(portfolio.pending.asked / LENGTHENING.every),
    );
    portfolio.left = factor * Math.min(call.plan.turn, call.width);
    portfolio.turn = NOBODY;
  }
  portfolio.left--;
  return askInTurn(portfolio, genome, call);
}

/** The next batch, which is short or empty when the space runs out. */
export function askBatch(portfolio: Portfolio, call: Call): Genome[] {
  const { genomes } = portfolio;
  for (let slot = 0; slot < genomes.length; slot++) {
    if (!call.layout.structure) call.words = portfolio.words[slot];
    const proposal = ask(portfolio, genomes[slot], call);
    if (!proposal) return genomes.slice(0, slot);
    portfolio.batch[slot] = proposal;
  }
  return genomes;
}
