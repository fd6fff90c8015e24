import type { Evaluation } from "../evaluation/evaluation.ts";
import type { StartedEvaluation } from "../evaluator.ts";
import type { RunListener } from "../listener.ts";
import type { Progress } from "../result.ts";
import type { RunConfig } from "./config.ts";
import { candidateOf, type Trial } from "./trial.ts";
import { readEvaluation } from "./views.ts";

/** Passes a run's events on to its listeners. What nothing listens for is never decoded. */
export class Events {
  /** Whether anything listens for starts or steps, for `recorded`, and for `progress`. */
  readonly wantsStarts: boolean;
  readonly wantsRecords: boolean;
  readonly wantsProgress: boolean;
  /** Who hears of each trial as it ends, in order. */
  readonly ended: ((trial: Trial) => void)[] = [];
  readonly #config: RunConfig;
  readonly #listeners: readonly RunListener<unknown>[];
  readonly #running = new Map<Trial, StartedEvaluation>();

  constructor(config: RunConfig) {
    const { onEvaluation, onProgress, listeners = [] } = config.options;
    const all: RunListener<unknown>[] = [...listeners, { onEvaluation, onProgress }];
    this.#config = config;
    this.#listeners = all;
    this.wantsStarts = all.some(({ onStart, onStep }) => onStart ?? onStep);
    this.wantsRecords = all.some((listener) => listener.onEvaluation);
    this.wantsProgress = all.some((listener) => listener.onProgress);
    if (this.wantsStarts || all.some(({ onEnd }) => onEnd)) this.ended.push(this.#end.bind(this));
  }

  /** Announces a trial, once. Whoever evaluates it finishes it as `PRUNED` if the signal fires. */
  start(trial: Trial): StartedEvaluation {
    const held = this.#running.get(trial);
    if (held) return held;
    const { number } = trial;
    const controller = new AbortController();
    const isRunning = (): boolean => this.#running.get(trial) === started;
    const cancel = (): void => (isRunning() ? controller.abort() : undefined);
    let steps = 0;
    const started: StartedEvaluation = {
      signal: controller.signal,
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

  recorded(evaluation: Evaluation<unknown>): void {
    for (const listener of this.#listeners) listener.onEvaluation?.(evaluation);
  }

  progress(progress: Progress<unknown>): void {
    for (const listener of this.#listeners) listener.onProgress?.(progress);
  }

  #end(trial: Trial): void {
    if (this.wantsStarts) this.start(trial);
    this.#running.delete(trial);
    for (const listener of this.#listeners) listener.onEnd?.(readEvaluation(this.#config, trial));
  }
}
