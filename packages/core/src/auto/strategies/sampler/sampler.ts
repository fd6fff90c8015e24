import { activateAll, dropAgreed } from "../../../pdt/active-genes.ts";
import { breed } from "../../../pdt/breed.ts";
import { select } from "../../../pdt/select.ts";
import { createState, type PdtState } from "../../../pdt/state.ts";
import { randomizeGenome } from "../../../random/random-genome.ts";
import { holdIdle, type Idle } from "../../idle.ts";
import { populationShare } from "../../noise.ts";
import { createRound, hasQuorum, noteAsked, noteTold, type Round } from "../../round.ts";
import type { Strategy, StrategyContext } from "../../strategy.ts";

/** One start of the sampler. */
interface Epoch {
  readonly population: PdtState;
  readonly childScores: Float64Array;
  /** Children handed out. */
  handed: number;
  /** The best that the middle member has scored, and the generations since. */
  bestMedian: number;
  stalled: number;
  /** From 0 to 1: how fast the population is catching up with the best point. */
  catchUpRate: number;
}

export interface SamplerState {
  epoch: Epoch;
  round: Round;
}

/** A child's place in its generation. */
interface Child {
  readonly place: number;
  readonly round: Round;
}

// Tuned on PBO, on thousands of weighted bits, and under noise.
const FIRST_SIZE = 24;
const MUTATIONS_PER_CHILD = 1.5;
const MOST_MUTATION_RATE = 0.25;
const LEAST_PATIENCE = 15;
const CATCH_UP = { generations: 10, smoothing: 0.3 };
const MIN_WEIGHT = { stalled: 0.06, catchingUp: 1, noisy: 1 };
const OPTIMISM = 0.7;

/** What it keeps of its weight where every variable is continuous. */
const CONTINUOUS_WEIGHT = 0.02;

/** Populations up to this size take in the best point; larger ones look for another. */
const FOLLOWING_SIZE = 70;

const MOST_MEMBERS = 2048;
const MOST_GENES = 2 ** 21;

/** Weights fall with rank, so that no outlier or penalty flattens them. Returns their sum. */
function weighByRank(weights: Float64Array, noisy: boolean): number {
  let total = 0;
  for (let i = 0; i < weights.length; i++) {
    // A noisy population is one whole generation, so its worse half counts for nothing.
    const rest = Math.max(0, 1 - ((noisy ? 2 : 1) * i) / weights.length);
    weights[i] = rest * Math.sqrt(rest);
    total += weights[i];
  }
  return total;
}

function beginEpoch(size: number, { layout, random }: StrategyContext): Epoch {
  const population = createState(layout, size);
  for (const child of population.children) randomizeGenome(child, layout, random);
  const childScores = new Float64Array(size).fill(Number.POSITIVE_INFINITY);
  return {
    population,
    childScores,
    handed: 0,
    bestMedian: Number.POSITIVE_INFINITY,
    stalled: 0,
    catchUpRate: 1,
  };
}

function noteProgress(epoch: Epoch, best: number): void {
  const { bestMedian, population } = epoch;
  const median = population.scores[population.scores.length >> 1];
  if (bestMedian < Number.POSITIVE_INFINITY) {
    const reach = CATCH_UP.generations * Math.max(0, bestMedian - median);
    epoch.catchUpRate +=
      CATCH_UP.smoothing *
      ((reach / (reach + Math.max(0, median - best)) || 0) - epoch.catchUpRate);
  }
  epoch.stalled = median < bestMedian ? 0 : epoch.stalled + 1;
  epoch.bestMedian = Math.min(median, bestMedian);
}

function nextGeneration(state: SamplerState, context: StrategyContext): void {
  const { epoch } = state;
  const { population, childScores } = epoch;
  const { layout, random, noisy, best } = context;
  const size = childScores.length;
  state.round = createRound();
  // Under noise an old score is a lucky one, so no member outlives its generation.
  if (noisy) population.started = false;
  select(population, childScores, true);
  population.started = true;
  noteProgress(epoch, best.score);
  if (epoch.stalled > LEAST_PATIENCE + Math.sqrt(layout.length)) {
    const grows = 2 * size <= Math.min(MOST_MEMBERS, MOST_GENES / layout.length);
    state.epoch = beginEpoch(grows ? 2 * size : size, context);
    return;
  }
  if (!noisy && size <= FOLLOWING_SIZE && best.score < population.scores[0]) {
    population.members[0].set(best.genome);
    population.scores[0] = best.score;
  }
  activateAll(population);
  dropAgreed(population);
  const rate = Math.min(MOST_MUTATION_RATE, MUTATIONS_PER_CHILD / layout.length);
  breed(population, weighByRank(population.weights, noisy), rate, layout, random);
  childScores.fill(Number.POSITIVE_INFINITY);
  epoch.handed = 0;
}

/** PDT, weighing by rank, with ties going to the newcomer. When it stalls it starts again, larger. */
export const sampler: Strategy<SamplerState, Child, Idle> = {
  start(context) {
    const { variables, width } = context;
    if (variables.count === 0) return undefined;
    const size = Math.max(FIRST_SIZE, width);
    return { epoch: beginEpoch(size, context), round: createRound() };
  },

  demand({ epoch }, context) {
    const { variables, noisy, pending } = context;
    const catchUp = (epoch.catchUpRate * FIRST_SIZE) / epoch.childScores.length;
    const weight = noisy ? MIN_WEIGHT.noisy : MIN_WEIGHT.stalled + MIN_WEIGHT.catchingUp * catchUp;
    return {
      minWeight: weight * (1 + CONTINUOUS_WEIGHT - variables.continuousShare),
      optimism: OPTIMISM,
      prior: Number(variables.many),
      reserved: populationShare(pending.asked, context) * (1 - variables.continuousShare),
      size: variables.count,
    };
  },

  ask(state, genome, context) {
    const { variables } = context;
    if (state.epoch.handed === state.epoch.childScores.length) {
      if (!hasQuorum(state.round, context)) return undefined;
      nextGeneration(state, context);
    }
    const place = state.epoch.handed++;
    genome.set(state.epoch.population.children[place]);
    // Two codes may spell one integer, and the cache must see them as one candidate.
    for (const v of variables.ordered) variables.write(genome, v, variables.read(genome, v));
    holdIdle(genome, context);
    return { place, round: noteAsked(state.round, context) };
  },

  tell(state, { place, round }, result) {
    const { epoch } = state;
    noteTold(round, result);
    // One of an earlier generation takes the place of a child that has not been handed out.
    const late = round !== state.round;
    if (!result || (late && epoch.handed === epoch.childScores.length)) return;
    const at = late ? epoch.handed++ : place;
    epoch.population.children[at].set(result.genome);
    epoch.childScores[at] = result.score;
  },
};
