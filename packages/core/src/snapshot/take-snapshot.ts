import type { Found, Snapshot } from "../checkpoint.ts";
import { evaluationToJson, toJson } from "../evaluation/json.ts";
import type { RunConfig } from "../run/config.ts";
import type { Counts, RunData, RunState } from "../run/run-state.ts";
import { candidateOf, isOpen, type Trial } from "../run/trial.ts";
import { readEvaluation } from "../run/views.ts";
import { packData } from "./plain-data.ts";
import { type StoredRanking, storeRanking } from "./stored-ranking.ts";

/** Raise it when `ExactState` or the order of the run's random draws changes. */
export const STATE_REVISION = 3;

/** A snapshot's `search.state`. */
export interface ExactState extends Omit<Counts, "iterations"> {
  readonly state: RunState;
  readonly random: Int32Array;
}

/** A saved state is of use only to a run with the same key. */
export function algorithmKey({ algorithm, context }: RunConfig, revision: number): string {
  const { batchSize, noisy } = context;
  return JSON.stringify([algorithm.name, algorithm.settings, batchSize, noisy, revision]);
}

/** Whether an `algorithmKey` was made with `revision`. */
export function hasRevision(key: string, revision: number): boolean {
  return key.endsWith(`,${revision}]`);
}

/** Without its cause, which may be anything, and the fields that hold nothing. */
function storable({ cause: _, ...trial }: Trial): Trial {
  return Object.fromEntries(
    Object.entries(trial).filter(([, part]) => part !== undefined),
  ) as never;
}

function unlessEmpty<T>(list: T[]): T[] | undefined {
  return list.length > 0 ? list : undefined;
}

function readFound(config: RunConfig, data: RunData): Found {
  const { codec } = config;
  const { state, ranking, counts, known, initial, told } = data;
  const pending = state.trials
    .filter((trial) => isOpen(trial))
    .map((trial) => ({
      number: trial.number,
      candidate: candidateOf(codec, trial),
      instance: trial.instance,
    }));
  const candidates = unlessEmpty(initial.points.map((point) => candidateOf(codec, point)));
  return {
    ...storeRanking(ranking),
    ...toJson<Omit<Found, keyof StoredRanking>>({
      iterations: counts.iterations,
      instances: config.instances?.stored,
      pending: unlessEmpty(pending),
      known: unlessEmpty(known.map((each) => evaluationToJson(readEvaluation(config, each)))),
      initial: candidates && { candidates, taken: initial.taken },
      told: told && Array.from(told.results, ([number, result]) => ({ number, ...result })),
    }),
  };
}

export function takeSnapshot(config: RunConfig, data: RunData): Snapshot {
  const { state, counts } = data;
  const trials = state.trials.filter(({ stage }) => state.batch || stage !== "recorded");
  const exact: ExactState = {
    state: { ...state, trials: trials.map(storable) },
    random: config.context.random.state,
    unexplainedFailures: counts.unexplainedFailures,
    nearestFailure: counts.nearestFailure,
  };
  return {
    version: 1,
    space: toJson(config.options.space),
    direction: config.sign > 0 ? "minimize" : "maximize",
    ...(config.objectives && { directions: config.objectives.directions }),
    seed: config.seed,
    found: readFound(config, data),
    search: {
      algorithm: algorithmKey(config, STATE_REVISION),
      state: packData(exact),
      expensive: config.context.expensive,
      effort: config.context.effort,
    },
  };
}
