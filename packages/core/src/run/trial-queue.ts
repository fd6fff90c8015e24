import type { Genome } from "@pdt-opt/encoding";
import type { RunState } from "./run-state.ts";
import { createTrial, reuseTrial, type Trial } from "./trial.ts";

/** Keeps two places in `state.trials`: the next to hand out, and the oldest not yet recorded. */
export class TrialQueue {
  readonly #state: RunState;
  #next = 0;
  #oldest = 0;

  constructor(state: RunState) {
    this.#state = state;
  }

  /** The next trial to hand out. */
  get head(): Trial | undefined {
    const { trials } = this.#state;
    return this.#next < trials.length ? trials[this.#next] : undefined;
  }

  /** Undefined when every trial has been recorded. */
  get oldest(): Trial | undefined {
    const { trials } = this.#state;
    for (; this.#oldest < trials.length; this.#oldest++) {
      if (trials[this.#oldest].state !== "recorded") return trials[this.#oldest];
    }
    return undefined;
  }

  advance(): void {
    this.#next++;
  }

  /** Hands out again what is pending. */
  rewind(): void {
    this.#next = this.#oldest;
  }

  /** Passes over what has been handed out before. */
  skipScreened(): void {
    while (this.head && this.head.state !== "proposed") this.#next++;
  }

  /** The numbered trials that are in `state`. */
  list(state: Trial["state"]): Trial[] {
    return this.#state.trials.filter((trial) => trial.state === state && trial.number > 0);
  }

  beginBatch(genomes: readonly Genome[]): void {
    const state = this.#state;
    if (genomes.length === state.trials.length) {
      for (let i = 0; i < genomes.length; i++) reuseTrial(state.trials[i], genomes[i]);
    } else {
      state.trials = genomes.map((genome) => createTrial(genome));
    }
    state.batch = genomes;
    state.edited = false;
    this.#next = this.#oldest = 0;
  }

  /**
   * Makes single trials of what is left of the batch, if there is one. Returns its recorded trials,
   * unless the algorithm has been told of them.
   */
  dissolveBatch(): Trial[] {
    const state = this.#state;
    if (!state.batch) return [];
    const { trials } = state;
    const told = this.oldest === undefined;
    for (const trial of trials) if (trial.twin >= 0) trial.score = trials[trial.twin].score;
    state.batch = undefined;
    state.trials = trials.filter((trial) => trial.state !== "recorded");
    this.#next = this.#oldest = 0;
    return told ? [] : trials.filter((trial) => trial.state === "recorded");
  }

  /** Takes out a single trial that has been recorded. */
  remove(trial: Trial): void {
    const { trials } = this.#state;
    const place = trials.indexOf(trial);
    trials.splice(place, 1);
    if (place < this.#next) this.#next--;
  }
}
