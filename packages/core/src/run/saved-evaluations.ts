import { type Evaluation, evaluationState } from "../evaluation/evaluation.ts";
import { limitSize } from "../evaluation/size-limit.ts";
import type { RunConfig } from "./config.ts";
import { NO_CONSTRAINTS } from "./outcome.ts";
import {
  canonicalPoint,
  createTrial,
  markFinished,
  type Point,
  pointOf,
  samePoint,
  setOutcome,
  type Trial,
  UNTIMED,
} from "./trial.ts";

/** The finished trial that a checkpoint's record stands for. */
export function trialOfSaved(config: RunConfig, saved: Evaluation<unknown>): Trial {
  const { codec, objectives } = config;
  const {
    number,
    value,
    violation,
    constraints = NO_CONSTRAINTS,
    metrics,
    error,
  } = limitSize(saved);
  const { genome, offGrid } = pointOf(codec, saved.candidate, `saved evaluation ${number}`);
  const milliseconds = saved.seconds === undefined ? UNTIMED : 1000 * saved.seconds;
  const values = saved.values && objectives?.names.map((name) => Number(saved.values?.[name]));
  const outcome = {
    state: evaluationState(saved),
    value: values?.[0] ?? value,
    values,
    violation,
    constraints,
    metrics,
    error,
    milliseconds,
    ended: saved.ended,
    instance: saved.instance,
    confirms: saved.confirms,
  };
  const trial = Object.assign(createTrial(genome), { number, offGrid }, outcome);
  markFinished(trial, config);
  return trial;
}

/** Evaluations that were made after the snapshot that a run resumes from. None is made again. */
export class SavedEvaluations {
  readonly #config: RunConfig;
  readonly #trials = new Map<number, Trial>();

  constructor(config: RunConfig) {
    this.#config = config;
  }

  get size(): number {
    return this.#trials.size;
  }

  add(saved: Evaluation<unknown>): void {
    this.#trials.set(saved.number, trialOfSaved(this.#config, saved));
  }

  has(number: number): boolean {
    return this.#trials.has(number);
  }

  /** The score of `point`, if it waits here under any number. */
  scoreOf(point: Point): number | undefined {
    if (this.size === 0) return undefined;
    const canonical = canonicalPoint(this.#config.codec, point);
    for (const saved of this.#trials.values()) if (samePoint(saved, canonical)) return saved.score;
    return undefined;
  }

  /**
   * Finishes `trial` with what was saved under its number, if anything was, and returns whether its
   * candidate had to change. A replayed run proposes what it did before, unless it depended on
   * timing or the algorithm has changed; then the saved candidate wins.
   */
  replay(trial: Trial): boolean {
    const saved = this.#trials.get(trial.number);
    if (!saved) return false;
    this.#trials.delete(trial.number);
    const config = this.#config;
    const changed = !samePoint(saved, canonicalPoint(config.codec, trial));
    if (changed) trial.genome.set(saved.genome);
    trial.offGrid = saved.offGrid;
    trial.milliseconds = saved.milliseconds;
    trial.ended = saved.ended;
    if (config.races) Object.assign(trial, { instance: saved.instance, confirms: saved.confirms });
    setOutcome(trial, saved);
    markFinished(trial, config);
    return changed;
  }
}
