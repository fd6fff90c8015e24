import type { Genome } from "@pdt-opt/encoding";
import type { Observation, ScoredBatch } from "../../algorithm.ts";
import { INFEASIBLE_SCORE } from "../../score.ts";
import { hashGenome, recall, remember } from "../../score-cache.ts";
import { reward } from "../bandit.ts";
import { keepMeasurement, rescore } from "../measurements.ts";
import { NOISE } from "../noise.ts";
import type { Result } from "../strategy.ts";
import { setBest, updateNoisyBest } from "./best.ts";
import { findPending, type Proposal, removePending } from "./pending.ts";
import { type Call, NOBODY, type Portfolio } from "./portfolio.ts";

/** Space for a result, which a whole batch uses in turn. */
type Blank = { -readonly [Key in keyof Result]-?: Result[Key] };

function createBlank(genome: Genome): Blank {
  return {
    genome,
    score: Number.NaN,
    costs: [],
    constraints: [],
    repaired: false,
    known: false,
    rewritten: false,
    proposed: false,
    gain: Number.NaN,
  };
}

/** The bandit pays a member the greatest gain of each turn's worth of its results. */
function credit(
  { members, ties, bandit }: Portfolio,
  { member: place, bar }: Proposal,
  { score, gain }: Result,
  { plan, width }: Call,
): void {
  const member = members[place];
  ties[place] = score === bar || score === member.lastScore ? ties[place] + 1 : 0;
  member.lastScore = score;
  member.gain = Math.max(member.gain, gain);
  if (++member.results < Math.min(plan.turn, width)) return;
  reward(bandit, place, member.gain);
  member.results = member.gain = 0;
}

/** Learns one result, whose key is in the cache. Every member that listens hears of it. */
function tell(
  portfolio: Portfolio,
  proposal: Proposal | undefined,
  observation: Observation,
  result: Blank,
  call: Call,
): void {
  const { members, observers, cache, measurements, pending, best, shared } = portfolio;
  const { genome, costs, constraints, repaired = false } = observation;
  const score = constraints.length > 0 ? rescore(measurements, observation) : observation.score;
  result.genome = genome;
  result.score = score;
  result.costs = costs;
  result.constraints = constraints;
  result.repaired = repaired;
  result.known = Number.isNaN(costs[0]) && cache !== undefined && recall(cache) !== undefined;
  result.proposed = proposal !== undefined;
  result.rewritten = !cache || cache.key[1] !== proposal?.high || cache.key[0] !== proposal.low;
  if (cache) remember(cache, score);
  if (constraints.length > 0) keepMeasurement(measurements, result, cache?.key);
  result.gain = call.plan.record(shared, result, proposal ? proposal.bar : best.score);
  if (call.noise > 0) result.gain = Math.max(0, result.gain - NOISE.gain * call.noise);
  if (proposal) {
    removePending(pending, proposal);
    pending.latestTold = Math.max(pending.latestTold, proposal.serial);
  }
  const { strategies } = call.plan;
  const proposer = proposal ? proposal.member : NOBODY;
  if (proposal && proposer !== NOBODY) {
    credit(portfolio, proposal, result, call);
    strategies[members[proposer].strategy].tell(
      members[proposer].state,
      proposal.tag,
      result,
      call,
    );
  }
  for (let k = 0; k < observers.length; k++) {
    const { strategy, state } = members[observers[k]];
    if (observers[k] !== proposer) strategies[strategy].observe?.(state, result, call);
  }
  if (call.noise > 0) updateNoisyBest(best, result, call.noise);
  else if (score < best.score) setBest(best, result);
}

/** Learns the result of a pending proposal, or one from elsewhere. */
export function tellOne(portfolio: Portfolio, observation: Observation, call: Call): void {
  const { cache, pending } = portfolio;
  if (cache) hashGenome(cache, observation.genome, call.layout.structure);
  tell(
    portfolio,
    findPending(pending, observation.genome),
    observation,
    createBlank(observation.genome),
    call,
  );
}

/** What can be said of a result from its score alone. */
function observationOf(genome: Genome, score: number): Observation {
  return { genome, score, costs: [score < INFEASIBLE_SCORE ? score : Number.NaN], constraints: [] };
}

export function tellBatch(
  portfolio: Portfolio,
  { genomes, scores, observations, edited }: ScoredBatch,
  call: Call,
): void {
  const { cache, batch } = portfolio;
  const blank = createBlank(genomes[0]);
  for (let slot = 0; slot < genomes.length; slot++) {
    const genome = genomes[slot];
    const proposal = batch[slot];
    batch[slot] = undefined;
    if (cache && (edited || !proposal)) {
      hashGenome(cache, genome, call.layout.structure);
    } else if (cache && proposal) {
      cache.key[0] = proposal.low;
      cache.key[1] = proposal.high;
    }
    // An algorithm that wraps this one may give scores of its own, or nothing else.
    const given = observations?.[slot];
    const agrees = given && (given.score === scores[slot] || given.constraints.length > 0);
    tell(portfolio, proposal, agrees ? given : observationOf(genome, scores[slot]), blank, call);
  }
}

/** Withdraws what is still pending of the last batch, whose genomes are about to be used again. */
export function withdrawBatch({ members, pending, batch }: Portfolio, call: Call): void {
  for (let slot = 0; slot < batch.length && pending.count > 0; slot++) {
    const proposal = batch[slot];
    if (!proposal || !removePending(pending, proposal) || proposal.member === NOBODY) continue;
    const { strategy, state } = members[proposal.member];
    call.plan.strategies[strategy].tell(state, proposal.tag, undefined, call);
  }
}
