import { randomizeGenome } from "../../../random/random-genome.ts";
import { NO_DEMAND, type Result, type Strategy, type StrategyContext } from "../../strategy.ts";

export interface SpaceFillingState {
  /** The last point of the sequence, in the unit cube. Empty where candidates are drawn at random. */
  readonly point: number[];
  /** Results since the last gain, and those of them that equal the best score. */
  stalled: number;
  ties: number;
  /** Its own results that did not fail, those that equal the best score, and their first few distinct scores. */
  samples: number;
  atBest: number;
  readonly scores: number[];
}

/** Steps of a Kronecker sequence. With more variables it is no more even than chance. */
const STEPS = [2, 3, 5, 7, 11, 13, 17, 19].map(Math.sqrt);

/** Fewer equal scores than this may be chance. */
const LEAST_TIES = 3;

/** A space is flat while at least so many samples have no more than so many distinct scores. */
const LEAST_SAMPLES = 8;
const MOST_PLATEAUS = 3;

/** In a flat space it looks for a better place once this many results a variable have gained nothing. */
const PATIENCE = 10;
const STALLED_SHARE = 0.5;

/** It leaves the first word to a strategy that reserves everything, and has the rest. */
const NEARLY_ALL = 1 - 1e-6;

function hear(state: SpaceFillingState, { score }: Result, { best }: StrategyContext): void {
  state.stalled++;
  if (score === best.score) state.ties++;
  if (score < best.score) state.stalled = state.ties = state.atBest = 0;
}

function reservedShare(state: SpaceFillingState, { best, variables }: StrategyContext): number {
  const { stalled, ties, samples, atBest, scores } = state;
  if (best.score === Number.POSITIVE_INFINITY) return NEARLY_ALL;
  if (samples < LEAST_SAMPLES) return ties >= LEAST_TIES ? NEARLY_ALL : 0;
  const flat = scores.length <= MOST_PLATEAUS;
  // The best point is no guide if so much of the space is as good.
  if (atBest >= LEAST_TIES) return NEARLY_ALL * (flat ? 1 : atBest / samples);
  return flat && stalled > PATIENCE * variables.count ? STALLED_SHARE : 0;
}

/** Spreads candidates evenly while there is nothing to go on: at the start, and on plateaus. */
export const spaceFilling: Strategy<SpaceFillingState, true> = {
  start({ layout, variables, random }) {
    const even = variables.count <= STEPS.length && !layout.structure?.groups.length;
    return {
      point: Array.from({ length: even ? variables.count : 0 }, () => random.float()),
      stalled: 0,
      ties: 0,
      samples: 0,
      atBest: 0,
      scores: [],
    };
  },

  demand(state, context) {
    const reserved = reservedShare(state, context);
    return reserved > 0 ? { minWeight: 0, optimism: 0, prior: 0, reserved, size: 0 } : NO_DEMAND;
  },

  ask({ point }, genome, { layout, variables, random }) {
    randomizeGenome(genome, layout, random);
    for (let v = 0; v < point.length; v++) {
      point[v] = (point[v] + STEPS[v]) % 1;
      variables.write(genome, v, Math.floor(point[v] * variables.levels[v]));
    }
    return true;
  },

  tell(state, _, result, context) {
    if (!result || result.known) return;
    hear(state, result, context);
    const { score } = result;
    if (score === Number.POSITIVE_INFINITY) return;
    state.samples++;
    if (score <= context.best.score) state.atBest++;
    if (state.scores.length <= MOST_PLATEAUS && !state.scores.includes(score))
      state.scores.push(score);
  },

  observe: hear,
};
