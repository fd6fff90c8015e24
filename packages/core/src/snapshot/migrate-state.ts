import type { Genome } from "@pdt-opt/encoding";
import type { Found } from "../checkpoint.ts";
import type { RunConfig } from "../run/config.ts";
import { NO_CONSTRAINTS } from "../run/outcome.ts";
import { addChallenger, challengerOf, keyOf } from "../run/racing/challengers.ts";
import { createRaceState } from "../run/racing/race-state.ts";
import { createState, type RunState } from "../run/run-state.ts";
import { createTrial, isOpen, markFinished, markSkipped, type Trial } from "../run/trial.ts";
import type { ExactState } from "./take-snapshot.ts";

type Slot =
  | { readonly value: number; readonly violation: number; readonly error?: string }
  | { readonly score: number }
  | { readonly twin: number }
  | undefined;

/** A snapshot's `search.state` of revision 1, in which a batch is a set of parallel arrays. */
export interface FirstRevision {
  readonly random: Int32Array;
  readonly state: {
    readonly algorithm: unknown;
    readonly genomes: readonly Genome[];
    readonly scores: Float64Array;
    readonly numbers: Float64Array;
    /** Slots before `committed` are recorded, and those before `prepared` have begun. */
    readonly known: readonly Slot[];
    readonly prepared: number;
    readonly committed: number;
    readonly edited: boolean;
    readonly retrial: boolean;
    readonly batches: number;
    readonly numbered: number;
    readonly repeatsInARow: number;
    /** With a score, a lesson; without, an `initial` candidate. */
    readonly substitutes: readonly { readonly genome: Genome; readonly score?: number }[];
  };
}

/** In revision 2 a trial's stage was called its state. */
export function migrateTrial(old: Trial): Trial {
  const state = old.error === undefined ? "finished" : "failed";
  return { ...old, stage: old.state as Trial["stage"], state };
}

function trialAt(old: FirstRevision["state"], slot: number, config: RunConfig): Trial {
  const trial = createTrial(old.genomes[slot], old.retrial);
  const known = old.known[slot];
  if (slot < old.committed) {
    Object.assign(trial, { stage: "recorded", score: old.scores[slot] });
  } else if (known && "twin" in known) {
    Object.assign(trial, { stage: "finished", twin: known.twin });
  } else if (known && "score" in known) {
    markSkipped(trial, known.score);
  } else if (slot < old.prepared) {
    Object.assign(trial, { stage: "pending", number: old.numbers[slot] }, known);
    trial.state = trial.error === undefined ? "finished" : "failed";
    if (known) markFinished(trial, config);
  }
  return trial;
}

/** The same search in today's terms, so that it goes on exactly. */
export function migrateState(first: FirstRevision, found: Found, config: RunConfig): ExactState {
  const { state: old, random } = first;
  const trials = old.genomes.map((_, slot) => trialAt(old, slot, config));
  // A batch of re-evaluations was counted at its end, and is now counted at its start.
  const reevaluating = old.retrial && old.committed < trials.length;
  const unheard = { costs: [Number.NaN], constraints: NO_CONSTRAINTS };
  return {
    state: {
      ...createState(old.algorithm),
      batch: old.retrial || trials.length === 0 ? undefined : old.genomes,
      trials: old.retrial ? trials.slice(old.committed) : trials,
      edited: old.edited,
      batches: old.batches + Number(reevaluating),
      numbered: old.numbered,
      repeats: old.repeatsInARow,
      lessons: old.substitutes.flatMap(({ genome, score }) =>
        score === undefined ? [] : [{ genome, score, ...unheard }],
      ),
    },
    random,
    unexplainedFailures: found.failures,
  };
}

/** Before revision 3 a noisy run evaluated its batches as any other does. A race hands them out one by one. */
export function migrateBatch(config: RunConfig, state: RunState): void {
  const { batch: genomes, trials } = state;
  if (!config.races || state.race) return;
  state.batch = undefined;
  state.trials = trials.filter((trial) => isOpen(trial) || !(genomes || trial.reevaluation));
  if (!genomes || trials.every(({ stage }) => stage === "recorded")) return;
  const race = createRaceState();
  state.race = race;
  if (!config.asynchronous) race.generation = { genomes, members: [], settled: 0 };
  for (const trial of trials) {
    if (isOpen(trial)) addChallenger(race, trial, keyOf(config, trial));
    else if (trial.stage !== "proposed") race.skipped.push(challengerOf(trial, race));
  }
}
