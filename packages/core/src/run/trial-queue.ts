import type { Genome } from "@pdt-opt/encoding";
import type { RunState } from "./run-state.ts";
import { createTrial, reuseTrial, type Trial } from "./trial.ts";

/** Keeps two places in `state.trials`: the next to hand out, and the oldest not yet recorded. */
export class TrialQueue {
  /** Undefined when every trial has been recorded. */
  oldest: Trial | undefined;
  readonly #state: RunState;
  #next = 0;
  #oldest = 0;

  constructor(state: RunState) {
    this.#state = state;
    this.#findOldest(0);
    this.rewind();
  }

  /** The next trial to hand out. */
  get head(): Trial | undefined {
    const { trials } = this.#state;
    return this.#next < trials.length ? trials[this.#next] : undefined;
  }

  /** A single trial leaves the queue; a batch's stay until the next batch. */
  markRecorded(trial: Trial): void {
    trial.state = "recorded";
    if (this.#state.batch === undefined) this.#remove(trial);
    else if (trial === this.oldest) this.#findOldest(this.#oldest + 1);
  }

  add(trial: Trial): void {
    this.#state.trials.push(trial);
    this.oldest ??= trial;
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
    this.#next = 0;
    this.#findOldest(0);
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
    for (const trial of trials) {
      if (trial.twin >= 0 && trials[trial.twin].state !== "pending")
        trial.score = trials[trial.twin].score;
    }
    state.batch = undefined;
    state.trials = trials.filter((trial) => trial.state !== "recorded");
    this.#next = 0;
    this.#findOldest(0);
    return told ? [] : trials.filter((trial) => trial.state === "recorded");
  }

  #remove(trial: Trial): void {
    const { trials } = this.#state;
    const place = trials.indexOf(trial);
    trials.splice(place, 1);
    if (place < this.#next) this.#next--;
    this.#findOldest(this.#oldest);
  }

  #findOldest(from: number): void {
    const { trials } = this.#state;
    let place = from;
    while (place < trials.length && trials[place].state === "recorded") place++;
    this.#oldest = place;
    this.oldest = place < trials.length ? trials[place] : undefined;
  }
}
