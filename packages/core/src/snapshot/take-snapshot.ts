import type { Found, Snapshot } from "../checkpoint.ts";
import type { RunConfig } from "../run/config.ts";
import { memberOf } from "../run/front.ts";
import type { RunData, RunState } from "../run/run-state.ts";
import type { Totals } from "../run/totals.ts";
import { candidateOf, isOpen, type Trial } from "../run/trial.ts";
import { readEvaluation } from "../run/views.ts";
import { packData } from "./plain-data.ts";
import { store } from "./stored.ts";

/** Raise it when `ExactState` or the order of the run's random draws changes. */
export const STATE_REVISION = 2;

/** A snapshot's `search.state`. */
export interface ExactState extends Pick<Totals, "best" | "contenders" | "unexplainedFailures"> {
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

function readFound(config: RunConfig, { state, totals, known, initial, told }: RunData): Found {
  const { codec, objectives } = config;
  const { evaluations, failures, iterations, firstFailure, best, history } = totals;
  const pending = state.trials
    .filter((trial) => isOpen(trial))
    .map((trial) => ({ number: trial.number, candidate: candidateOf(codec, trial) }));
  const candidates = unlessEmpty(initial.points.map((point) => candidateOf(codec, point)));
  return store({
    evaluations,
    failures,
    iterations,
    firstFailure,
    best: history.length > 0 ? candidateOf(codec, best) : undefined,
    history,
    metrics: best.metrics,
    front: objectives && {
      members: totals.front.map((point) => memberOf(config, objectives, point)),
      changed: totals.frontChanged,
    },
    values:
      objectives && history.length > 0 ? memberOf(config, objectives, best).values : undefined,
    pending: unlessEmpty(pending),
    known: unlessEmpty(
      known.map((each) => ({ ...readEvaluation(config, each), number: undefined })),
    ),
    initial: candidates && { candidates, taken: initial.taken },
    told:
      told &&
      Array.from(told, ([number, { value, values, constraints, metrics }]) => ({
        number,
        value,
        values,
        constraints,
        metrics,
      })),
  });
}

export function takeSnapshot(config: RunConfig, data: RunData): Snapshot {
  const { state, totals } = data;
  const exact: ExactState = {
    state: { ...state, trials: state.trials.map(storable) },
    random: config.context.random.state,
    best: totals.best,
    contenders: totals.contenders,
    unexplainedFailures: totals.unexplainedFailures,
  };
  return {
    version: 1,
    space: store(config.options.space),
    direction: config.sign > 0 ? "minimize" : "maximize",
    ...(config.objectives && { directions: config.objectives.directions }),
    seed: config.seed,
    found: readFound(config, data),
    search: {
      algorithm: algorithmKey(config, STATE_REVISION),
      state: packData(exact),
      expensive: config.context.expensive,
    },
  };
}
