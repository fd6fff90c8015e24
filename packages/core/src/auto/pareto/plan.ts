import { randomizeGenome } from "../../random/random-genome.ts";
import type { Plan } from "../portfolio/portfolio.ts";
import { NO_DEMAND, type Strategy } from "../strategy.ts";
import { breeding } from "./breeding.ts";
import { addToFront, createFront, type Front } from "./front.ts";
import { parEgo } from "./par-ego.ts";
import { subproblems } from "./subproblems.ts";
import { BANDIT, FIRST_SAMPLES, REPEATS } from "./tuning.ts";
import { MOVES } from "./variation.ts";

/** Random candidates, until there are enough to give the objectives a scale. */
const firstSamples: Strategy<true, true, Front> = {
  start: () => true,
  demand: (_, { pending, shared }) =>
    pending.count + shared.results < FIRST_SAMPLES || shared.archive.extremes.length === 0
      ? { ...NO_DEMAND, reserved: 1 - 1e-6 }
      : NO_DEMAND,
  ask(_, genome, { layout, random }) {
    randomizeGenome(genome, layout, random);
    return true;
  },
  tell() {},
};

/**
 * The search of several objectives, in which a gain is one of hypervolume. Moves breed from the
 * front so far, which spreads and fills it, and subproblems drive it forward.
 */
export const SEVERAL_OBJECTIVES: Plan<Front> = {
  strategies: [firstSamples, parEgo, subproblems, ...MOVES.map(breeding)],
  turn: 1,
  repeats: REPEATS,
  bandit: BANDIT,
  startShared: createFront,
  record: addToFront,
};
