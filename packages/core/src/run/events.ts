import type { Evaluation } from "../evaluation/evaluation.ts";
import type { StartedEvaluation } from "../evaluator.ts";
import type { RunListener } from "../listener.ts";
import type { Progress } from "../result.ts";
import type { RunConfig } from "./config.ts";
import { candidateOf, type Trial } from "./trial.ts";
import { readEvaluation } from "./views.ts";

/** Passes a run's events on. What nothing listens for is never decoded. */
export class Events {
  /** Whether anything listens for starts or steps, for `ended`, for `recorded`, and for `progress`. */
  readonly wantsStarts: boolean;
  wantsEnds: boolean;
  readonly wantsRecords: boolean;
  readonly wantsProgress: boolean;
  readonly #config: RunConfig;
  readonly #listeners: readonly RunListener<unknown>[];
  readonly #subscribers: ((trial: Trial) => void)[] = [];
  readonly #running = new Map<Trial, StartedEvaluation>();

  constructor(config: RunConfig) {
    const { onEvaluation, onProgress, listeners = [] } = config.options;
    const all: RunListener<unknown>[] = [...listeners, { onEvaluation, onProgress }];
    this.#config = config;
    this.#listeners = all;
    this.wantsStarts = all.some(({ onStart, onStep }) => onStart ?? onStep);
    this.wantsRecords = all.some((listener) => listener.onEvaluation);
    this.wantsProgress = all.some((listener) => listener.onProgress);
    this.wantsEnds = this.wantsStarts || all.some(({ onEnd }) => onEnd);
  }

  /** `ended` hears of each trial undecoded, and before the user's listeners, which may throw. */
  subscribe(ended: (trial: Trial) => void): void {
    this.#subscribers.push(ended);
    this.wantsEnds = true;
  }

  /** Announces a trial, once. */
  start(trial: Trial): StartedEvaluation {
    const held = this.#running.get(trial);
    if (held) return held;
    const { number } = trial;
    const controller = new AbortController();
    const { signal } = controller;
    const isRunning = (): boolean => this.#running.get(trial) === started && !signal.aborted;
    const cancel = (): void => (isRunning() ? controller.abort() : undefined);
    let steps = 0;
    const started: StartedEvaluation = {
      signal,
      step: (value) => {
        if (!isRunning()) return;
        const step = { number, step: ++steps, value };
        for (const listener of this.#listeners) listener.onStep?.(step, cancel);
      },
    };
    this.#running.set(trial, started);
    const candidate = candidateOf(this.#config.codec, trial);
    const running = { number, state: "running", candidate, value: NaN, violation: 0 } as const;
    for (const listener of this.#listeners) listener.onStart?.(running, cancel);
    return started;
  }

  isCancelled(trial: Trial): boolean {
    return this.#running.get(trial)?.signal.aborted === true;
  }

  ended(trial: Trial): void {
    for (const subscriber of this.#subscribers) subscriber(trial);
    if (this.wantsStarts) {
      this.start(trial);
      this.#running.delete(trial);
    }
    for (const listener of this.#listeners) listener.onEnd?.(readEvaluation(this.#config, trial));
  }

  recorded(evaluation: Evaluation<unknown>): void {
    for (const listener of this.#listeners) listener.onEvaluation?.(evaluation);
  }

  progress(progress: Progress<unknown>): void {
    for (const listener of this.#listeners) listener.onProgress?.(progress);
  }
}
