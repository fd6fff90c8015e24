import { candidateKey } from "../../evaluation/candidate-key.ts";
import { scoreOf } from "../../score.ts";
import type { RunConfig } from "../config.ts";
import type { RunState } from "../run-state.ts";
import { keepOffGridScore } from "../screening.ts";
import { tellSingle } from "../tell.ts";
import { candidateOf, createTrial, type Point, type Trial } from "../trial.ts";
import type { Challenger, RaceState } from "./race-state.ts";
import type { Verdict } from "./rules.ts";

/** The algorithm's next proposal. One that has only `ask` gives a generation, which is handed out in turn. */
export function askAlgorithm(
  config: RunConfig,
  state: RunState,
  race: RaceState,
): Trial | undefined {
  const { algorithm, context, asynchronous } = config;
  if (asynchronous) {
    const genome = algorithm.askOne?.(state.algorithm, context);
    return genome && createTrial(genome);
  }
  if (!race.generation) {
    const genomes = algorithm.ask(state.algorithm, context);
    if (genomes.length === 0) return undefined;
    race.generation = { genomes, members: [], settled: 0 };
    state.edited = false;
  }
  const genome = race.generation.genomes[race.generation.members.length];
  return genome && createTrial(genome);
}

/** What will be told of a proposal that has been screened. */
export function challengerOf(trial: Trial, { generation }: RaceState): Challenger {
  const { genome, offGrid, score, costs, constraints, repaired } = trial;
  const isMember = generation?.genomes[generation.members.length] === genome;
  const place = isMember ? generation.members.length : -1;
  const challenger = { genome, offGrid, score, costs, constraints, repaired, violation: 0, place };
  if (isMember) generation.members.push(challenger);
  return challenger;
}

export function keyOf({ codec }: RunConfig, point: Point): number {
  return candidateKey(candidateOf(codec, point));
}

export function addChallenger(race: RaceState, trial: Trial, key: number): void {
  trial.key = key;
  race.challengers[key] ??= [];
  race.challengers[key].push(challengerOf(trial, race));
}

/** Gives an observation the costs of `verdict`, or else makes it a failure. */
export function applyVerdict(
  { objectives }: RunConfig,
  target: Pick<Challenger, "score" | "costs" | "violation">,
  verdict: Verdict | undefined,
): void {
  target.costs = verdict?.costs.slice() ?? (objectives?.names ?? [0]).map(() => Number.NaN);
  const usable = target.costs.every((cost) => cost < Number.POSITIVE_INFINITY);
  const cost = objectives ? (usable ? 0 : Number.NaN) : target.costs[0];
  target.score = scoreOf(cost, verdict?.violation ?? target.violation);
}

/** Tells the algorithm of `challenger`, alone or with the generation that it completes. Returns whether it did that. */
export function tellAlgorithm(
  config: RunConfig,
  state: RunState,
  race: RaceState,
  challenger: Challenger,
): boolean {
  const { generation } = race;
  if (challenger.offGrid !== undefined) keepOffGridScore(config, state, challenger);
  if (!generation || challenger.place < 0) {
    tellSingle(config, state, challenger);
    return false;
  }
  const { genomes, members: observations } = generation;
  if (++generation.settled < genomes.length) return false;
  race.generation = undefined;
  const scores = Float64Array.from(observations, ({ score }) => score);
  const batch = { genomes, scores, edited: state.edited, observations };
  config.algorithm.tell(state.algorithm, batch, config.context);
  return true;
}
