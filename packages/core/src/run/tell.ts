import type { Observation } from "../algorithm.ts";
import type { RunConfig } from "./config.ts";
import type { RunState } from "./run-state.ts";

/** Tells the algorithm its batch, all of which is recorded. `scores` is space for as many. */
export function tellBatch(config: RunConfig, state: RunState, scores: Float64Array): void {
  const { trials, batch: genomes = [], edited } = state;
  for (let i = 0; i < trials.length; i++) {
    const trial = trials[i];
    if (trial.twin >= 0) trial.score = trials[trial.twin].score;
    scores[i] = trial.score;
  }
  const batch = { genomes, scores, edited, observations: trials };
  config.algorithm.tell(state.algorithm, batch, config.context);
}

/**
 * Tells the algorithm one result outside any batch. Without `tellOne` it hears only of what it has
 * proposed, so the result waits to take the place of a proposal.
 */
export function tellSingle(config: RunConfig, state: RunState, trial: Observation): void {
  const { algorithm, context, asynchronous } = config;
  if (asynchronous) {
    algorithm.tellOne?.(state.algorithm, trial, context);
  } else {
    const { genome, score, costs, constraints } = trial;
    state.lessons.push({ genome, score, costs, constraints });
  }
}
