import type { Genome } from "@pdt-opt/encoding";
import type { RunState } from "./run-state.ts";
import { createTrial, reuseTrial, type Trial } from "./trial.ts";

/** Keeps two places in `state.trials`: the next to hand out, and the oldest not yet recorded. */
export class TrialQueue {
  /** Undefined when every trial has been recorded. */
  oldest: Trial | undefined;
  readonly #state: RunState;
  readonly #keyOf: (trial: Trial) => number;
  #next = 0;
  #oldest = 0;
  /** Single trials that are recorded, and have yet to be cleared away. */
  #spent = 0;
  /** The first trial of each candidate, by its key, among the first `#indexed`. */
  readonly #index = new Map<number, Trial>();
  #indexed = 0;

  constructor(state: RunState, keyOf: (trial: Trial) => number) {
    this.#keyOf = keyOf;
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
    trial.stage = "recorded";
    if (trial === this.oldest) this.#findOldest(this.#oldest + 1);
    if (this.#state.batch === undefined) this.#retire();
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
    while (this.head && this.head.stage !== "proposed") this.#next++;
  }

  /** The first trial before `head` that is of the same candidate. */
  twinOf(head: Trial): Trial | undefined {
    const { trials } = this.#state;
    while (trials[this.#indexed] !== head) {
      const each = trials[this.#indexed++];
      const key = this.#keyOf(each);
      if (!this.#holds(this.#index.get(key))) this.#index.set(key, each);
    }
    const twin = this.#index.get(this.#keyOf(head));
    return this.#holds(twin) ? twin : undefined;
  }

  /** The numbered trials that are at `stage`. */
  list(stage: Trial["stage"]): Trial[] {
    return this.#state.trials.filter((trial) => trial.stage === stage && trial.number > 0);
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
    this.#startAt(0);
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
      if (trial.twin >= 0 && trials[trial.twin].stage !== "pending")
        trial.score = trials[trial.twin].score;
    }
    state.batch = undefined;
    this.#next = 0;
    this.#clearRecorded();
    return told ? [] : trials.filter((trial) => trial.stage === "recorded");
  }

  /** A single trial that is recorded has left, and the algorithm may have reused its genome. */
  #holds(trial: Trial | undefined): boolean {
    return trial !== undefined && (this.#state.batch !== undefined || trial.stage !== "recorded");
  }

  /** Clearing away half at a time costs the same for each trial, however many are pending. */
  #retire(): void {
    if (2 * ++this.#spent > this.#state.trials.length) this.#clearRecorded();
  }

  #clearRecorded(): void {
    const state = this.#state;
    const isLive = ({ stage }: Trial): boolean => stage !== "recorded";
    const next = state.trials.slice(0, this.#next).filter(isLive).length;
    state.trials = state.trials.filter(isLive);
    this.#spent = 0;
    this.#startAt(next);
  }

  #startAt(next: number): void {
    if (this.#indexed > 0) this.#index.clear();
    this.#indexed = 0;
    this.#next = next;
    this.#findOldest(0);
  }

  #findOldest(from: number): void {
    const { trials } = this.#state;
    let place = from;
    while (place < trials.length && trials[place].stage === "recorded") place++;
    this.#oldest = place;
    this.oldest = place < trials.length ? trials[place] : undefined;
  }
}
