import { randomizeGenome } from "../../../random/random-genome.ts";
import { NO_DEMAND, type Result, type Strategy, type StrategyContext } from "../../strategy.ts";

export interface SpaceFillingState {
  /** The last point of the sequence, in the unit cube. Empty where candidates are drawn at random. */
  readonly point: number[];
  /** Results that did not fail, whether any two of them differ, and those since the last gain. */
  heard: number;
  varied: boolean;
  stalled: number;
  /** Its own such results, those of them that equal the best score, and their first few distinct scores. */
  samples: number;
  atBest: number;
  readonly scores: number[];
}

/** Steps of a Kronecker sequence. With more variables it is no more even than chance. */
const STEPS = [2, 3, 5, 7, 11, 13, 17, 19].map(Math.sqrt);

/** Fewer equal scores than this may be chance. */
const LEAST_TIES = 3;

/** A space is flat while its samples have no more distinct scores than this. */
const MOST_PLATEAUS = 3;

/** In a flat space it looks for a better place once this many results a variable have gained nothing. */
const PATIENCE = 10;
const STALLED_SHARE = 0.5;

/** It leaves the first word to a strategy that reserves everything, and has the rest. */
const NEARLY_ALL = 1 - 1e-6;

function hear(state: SpaceFillingState, { score }: Result, { best }: StrategyContext): void {
  state.stalled = score < best.score ? 0 : state.stalled + 1;
  if (score === Number.POSITIVE_INFINITY) return;
  if (state.heard++ > 0 && score !== best.score) state.varied = true;
  if (score < best.score) state.atBest = 0;
}

function reservedShare(state: SpaceFillingState, { best, variables }: StrategyContext): number {
  const { heard, varied, stalled, samples, atBest, scores } = state;
  if (best.score === Number.POSITIVE_INFINITY || (heard >= LEAST_TIES && !varied))
    return NEARLY_ALL;
  const flat = samples > MOST_PLATEAUS && scores.length <= MOST_PLATEAUS;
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
      heard: 0,
      varied: false,
      stalled: 0,
      samples: 0,
      atBest: 0,
      scores: [],
    };
  },

  demand(state, context) {
    const reserved = reservedShare(state, context);
    return reserved > 0 ? { ...NO_DEMAND, reserved } : NO_DEMAND;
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
