import type { Checkpoint } from "../checkpoint.ts";
import { DEFAULT_BATCH_SIZE } from "../limits.ts";
import type { RepairContext } from "../options.ts";
import { RunError, type StopReason } from "../result.ts";
import { takeSnapshot } from "../snapshot/take-snapshot.ts";
import type { RunConfig } from "./config.ts";
import { checkOutcome } from "./outcome.ts";
import { chooseReevaluations, REEVALUATION_PERIOD } from "./reevaluation.ts";
import type { RunData, RunState } from "./run-state.ts";
import { isStuck, keepOffGridScore, refuse, scoreIfRepeat } from "./screening.ts";
import type { Statistics } from "./statistics.ts";
import { tellBatch, tellSingle } from "./tell.ts";
import { keepTold } from "./told-results.ts";
import { createTrial, markFinished, markSkipped, setPoint, type Trial } from "./trial.ts";
import { TrialQueue } from "./trial-queue.ts";
import { applyConstraints, applyRepair } from "./user-rules.ts";
import { type Pace, readEvaluation, readProgress } from "./views.ts";

/** An evaluation that takes this long is followed by a progress report of its own. */
const SLOW_MILLISECONDS = 50;

/**
 * The life of every evaluation, in the order of the methods below:
 *
 *     propose → screen → (a scheduler evaluates) → finish → record and tell
 *
 * A scheduler calls `next` for a trial, evaluates it wherever it likes, and calls `finish`. In
 * lock-step, the default, trials are recorded in the order proposed and the algorithm is asked only
 * when all are, so the run does not depend on timing. Otherwise each is recorded as it finishes.
 */
export class Run {
  readonly config: RunConfig;
  readonly data: RunData;
  readonly statistics: Statistics;
  readonly queue: TrialQueue;
  readonly #state: RunState;
  readonly #repairContext: RepairContext;
  readonly #pace: Pace = { began: performance.now(), finished: 0 };
  #lockStep = true;
  #checkpoint: Checkpoint | undefined;
  #lastFinished: Trial | undefined;
  #scores = new Float64Array(0);

  constructor(config: RunConfig, data: RunData, statistics: Statistics) {
    const { context, options, stops } = config;
    this.config = config;
    this.data = data;
    this.statistics = statistics;
    this.queue = new TrialQueue(data.state);
    this.#state = data.state;
    this.#repairContext = {
      random: context.random,
      shouldStop: () => options.signal?.aborted || performance.now() >= stops.deadline,
    };
  }

  /**
   * The next trial, or undefined if the run has stopped or must wait for those handed out. It is to
   * be evaluated only if it is pending; others are returned so that the clock can be looked at.
   */
  next(): Trial | undefined {
    if (this.stopped) return undefined;
    const { queue } = this;
    if (queue.head === undefined) this.#propose();
    const trial = queue.head;
    if (trial === undefined) return undefined;
    const { limit } = this.statistics;
    if (trial.state === "proposed") {
      if (this.#state.numbered >= limit) return undefined;
      this.#screen(trial);
    } else if (trial.state === "pending" && trial.number > limit) {
      return undefined;
    }
    queue.advance();
    if (trial.state === "finished") this.#recordInTurn(trial);
    return trial;
  }

  /** Adds to the queue, unless the run must wait or stop. */
  #propose(): void {
    const state = this.#state;
    const { algorithm, context, asynchronous, stops } = this.config;
    const { totals, limit } = this.statistics;
    const single = asynchronous && !this.#lockStep;
    if (single ? state.numbered >= limit : this.queue.oldest) return;
    if (state.batches > 0 && totals.iterations >= stops.maxIterations) {
      this.#stopOnceIdle("maxIterations");
    } else if (isStuck(this.config, state)) {
      this.#stopOnceIdle("exhausted");
    } else if (totals.contenders.length > 0 && state.batches % REEVALUATION_PERIOD === 1) {
      const count = Math.max(2, state.batch?.length ?? context.batchSize ?? DEFAULT_BATCH_SIZE);
      this.queue.dissolveBatch();
      for (const point of chooseReevaluations(totals.contenders, count)) {
        state.trials.push(Object.assign(createTrial(point.genome, true), point));
      }
      state.batches++;
    } else if (single) {
      const genome = algorithm.askOne?.(state.algorithm, context);
      if (genome) state.trials.push(createTrial(genome));
      else this.#stopOnceIdle("exhausted");
    } else {
      const genomes = algorithm.ask(state.algorithm, context);
      if (genomes.length > 0) this.queue.beginBatch(genomes);
      else this.#stopOnceIdle("exhausted");
    }
  }

  /** Settles which candidate a proposal stands for, and numbers it unless it needs no evaluation. */
  #screen(trial: Trial): void {
    const { config } = this;
    const state = this.#state;
    const { initial, saved } = this.data;
    const isInitial = !trial.reevaluation && initial.taken < initial.points.length;
    if (!trial.reevaluation) {
      const lesson = state.lessons.pop();
      if (lesson) {
        trial.genome.set(lesson.genome);
        trial.costs[0] = lesson.costs[0];
        trial.constraints = lesson.constraints;
        state.edited = true;
        markSkipped(trial, lesson.score);
        return;
      }
      if (isInitial) setPoint(trial, initial.points[initial.taken++]);
      if (config.options.repair) applyRepair(config, trial, this.#repairContext);
      if (isInitial || config.options.repair) state.edited = true;
      const refusal = config.options.allowed && refuse(config, state, trial);
      if (refusal && isInitial) config.warn("an initial candidate is not allowed, and was skipped");
      const score = refusal ?? scoreIfRepeat(config, this.data, trial);
      if (score !== undefined) {
        markSkipped(trial, score);
        return;
      }
      state.repeats = state.refusals = 0;
      if (!state.batch) this.#countSingle();
    }
    trial.number = ++state.numbered;
    trial.state = "pending";
    if (saved.size > 0 && saved.replay(trial)) {
      state.edited = true;
      if (isInitial) initial.taken--;
    }
  }

  /** Takes the outcome of a pending trial. `milliseconds` is how long it took, or NaN. */
  finish(trial: Trial, outcome: unknown, milliseconds: number): void {
    const { config } = this;
    if (typeof outcome === "number" && !Number.isNaN(outcome)) trial.value = outcome;
    else Object.assign(trial, checkOutcome(outcome, config.warn));
    if (config.options.constraints) applyConstraints(config, trial);
    trial.milliseconds = milliseconds;
    markFinished(trial, config.sign);
    this.#pace.finished++;
    if (this.#checkpoint) {
      this.#lastFinished = trial;
      this.#checkpoint.arrived(milliseconds >= 0 ? milliseconds : Number.POSITIVE_INFINITY);
    }
    const reported = this.#recordInTurn(trial);
    if (!reported && milliseconds >= SLOW_MILLISECONDS) this.#reportProgress();
  }

  /** Records all that `finished` lets be recorded. Returns whether progress was then reported. */
  #recordInTurn(finished: Trial): boolean {
    if (!this.#lockStep) return this.#record(finished);
    let reported = false;
    let trial = this.queue.oldest;
    for (; trial?.state === "finished" && !this.stopped; trial = this.queue.oldest) {
      reported = this.#record(trial);
    }
    return reported;
  }

  /** Users' callbacks come last, so that one that throws or takes a snapshot finds a whole state. */
  #record(trial: Trial): boolean {
    const { config, queue } = this;
    const state = this.#state;
    const evaluated = trial.number > 0;
    trial.state = "recorded";
    if (evaluated) {
      this.statistics.count(trial);
      if (this.data.told) keepTold(this.data.told, trial.number, trial);
      if (trial.offGrid !== undefined) keepOffGridScore(config, state, trial);
    }
    const { onEvaluation } = config.options;
    const evaluation = evaluated && onEvaluation && readEvaluation(config, trial);
    if (!state.batch) {
      queue.remove(trial);
      if (!trial.reevaluation) tellSingle(config, state, trial);
    } else if (queue.oldest === undefined) {
      const { length } = state.trials;
      if (this.#scores.length !== length) this.#scores = new Float64Array(length);
      tellBatch(config, state, this.#scores);
      if (state.trials.some(({ number }) => number > 0)) this.#countBatch();
    }
    if (evaluation) onEvaluation(evaluation);
    const reports = this.#lockStep ? queue.oldest === undefined : evaluated;
    if (reports) this.#reportProgress();
    return reports;
  }

  get stopped(): boolean {
    return this.statistics.stopReason !== undefined;
  }

  stop(reason: StopReason): void {
    this.statistics.stopReason ??= reason;
  }

  /** Stops the run if it was cancelled, or if `now` is past its deadline. */
  checkClock(now: number): void {
    if (this.config.options.signal?.aborted) this.stop("signal");
    else if (now >= this.config.stops.deadline) this.stop("maxSeconds");
  }

  /** Out of lock-step, nothing that has finished waits, and the algorithm need not finish a batch. */
  setLockStep(lockStep: boolean): void {
    if (lockStep === this.#lockStep) return;
    this.#lockStep = lockStep;
    if (lockStep) return;
    const state = this.#state;
    const untold = this.config.asynchronous ? this.queue.dissolveBatch() : [];
    for (const trial of untold) tellSingle(this.config, state, trial);
    for (const trial of state.trials.slice()) {
      if (trial.state === "finished" && !this.stopped) this.#record(trial);
    }
  }

  keepIn(checkpoint: Checkpoint | undefined): void {
    this.#checkpoint = checkpoint;
    checkpoint?.begin({
      snapshot: () => takeSnapshot(this.config, this.data),
      arrival: () => readEvaluation(this.config, this.#lastFinished as Trial),
    });
  }

  #countSingle(): void {
    const width = this.config.context.batchSize ?? DEFAULT_BATCH_SIZE;
    if (++this.#state.singles % width === 0) this.#countBatch();
  }

  #countBatch(): void {
    if (this.#state.batches++ > 0) this.statistics.totals.iterations++;
  }

  #reportProgress(): void {
    const { config, queue } = this;
    if (!config.options.onProgress) return;
    const early = queue.oldest ? queue.list("finished").length : 0;
    config.options.onProgress(readProgress(config, this.data, this.#pace, early));
  }

  /** While any trial is pending, its result may yet lead to new proposals. */
  #stopOnceIdle(reason: StopReason): void {
    const state = this.#state;
    if (this.queue.oldest) {
      state.repeats = state.refusals = 0;
    } else if (state.refusals > 0 && state.numbered === 0 && this.data.known.length === 0) {
      throw new RunError(
        "allowed refused every candidate that was tried. If some keep the rule, give one as initial, or have allowed return numbers, met at ≤ 0, that show the way to them",
      );
    } else {
      this.stop(reason);
    }
  }
}
