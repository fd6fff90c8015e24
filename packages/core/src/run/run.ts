import { DEFAULT_BATCH_SIZE } from "../limits.ts";
import type { RepairContext } from "../options.ts";
import type { StopReason } from "../result.ts";
import { RunError } from "../run-error.ts";
import type { RunConfig } from "./config.ts";
import { watchSlowEvaluations } from "./effort.ts";
import { Events } from "./events.ts";
import { checkOutcome } from "./outcome.ts";
import { Race } from "./racing/race.ts";
import type { RunData, RunState } from "./run-state.ts";
import {
  isStuck,
  keepOffGridScore,
  needsScreening,
  pointHasher,
  scoreIfDisallowed,
  scoreIfRepeat,
} from "./screening.ts";
import { Statistics } from "./statistics.ts";
import { tellBatch, tellSingle } from "./tell.ts";
import {
  createTrial,
  markFinished,
  markPending,
  markPruned,
  markSkipped,
  setOutcome,
  setPoint,
  type Trial,
} from "./trial.ts";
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
  readonly events: Events;
  readonly #onSlow: ReturnType<typeof watchSlowEvaluations>;
  readonly #state: RunState;
  readonly #repairContext: RepairContext;
  readonly #pace: Pace = { began: performance.now(), finished: 0, reported: 0 };
  readonly #race: Race | undefined;
  #lockStep = true;
  /** False for a batch in lock-step whose trials need only be numbered, and then counted. */
  #screening = true;
  #scores = new Float64Array(0);

  constructor(config: RunConfig, data: RunData) {
    const { context, options, stops } = config;
    this.config = config;
    this.data = data;
    this.statistics = new Statistics(config, data.ranking, data.counts);
    this.events = new Events(config);
    this.#onSlow = watchSlowEvaluations(config);
    this.queue = new TrialQueue(data.state, pointHasher(config));
    this.#state = data.state;
    this.#race = config.races ? new Race(config, data, this.statistics, this.#pace) : undefined;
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
    const trial = queue.head ?? (this.#race ? this.#proposeRound(this.#race) : this.#propose());
    if (trial === undefined) return undefined;
    const { limit } = this.statistics;
    if (trial.stage === "proposed") {
      if (this.#state.numbered >= limit) return undefined;
      if (this.#screening) this.#screen(trial);
      else markPending(trial, ++this.#state.numbered);
    } else if (trial.stage === "pending" && trial.number > limit) {
      return undefined;
    }
    queue.advance();
    if (trial.stage === "finished") this.#recordInTurn(trial);
    return trial;
  }

  /** Adds to the queue and returns its head, unless the run must wait or stop. */
  #propose(): Trial | undefined {
    const state = this.#state;
    const { algorithm, context, asynchronous, stops } = this.config;
    const { counts, limit } = this.statistics;
    const single = asynchronous && !this.#lockStep;
    if (single ? state.numbered >= limit : this.queue.oldest) return undefined;
    if (state.batches > 0 && counts.iterations >= stops.maxIterations) {
      if (!this.queue.oldest) this.stop("maxIterations");
    } else if (isStuck(this.config, state)) {
      this.#handleExhaustion();
    } else if (single) {
      const genome = algorithm.askOne?.(state.algorithm, context);
      if (genome) this.queue.add(createTrial(genome));
      else this.#handleExhaustion();
    } else {
      const genomes = algorithm.ask(state.algorithm, context);
      if (genomes.length > 0) this.queue.beginBatch(genomes);
      else this.#handleExhaustion();
    }
    this.#screening = !this.#lockStep || needsScreening(this.config, this.data);
    return this.queue.head;
  }

  /** The same in a race. A round is screened whole, before any of its results can have a say. */
  #proposeRound(race: Race): Trial | undefined {
    const { config, queue, statistics } = this;
    const state = this.#state;
    if (this.#lockStep && queue.oldest) return undefined;
    for (let left = race.judge(); left > 0; left--) this.#countBatch();
    if (state.batches > 0 && statistics.counts.iterations >= config.stops.maxIterations) {
      statistics.conclude("maxIterations");
    }
    for (let taken = 0; taken < (this.#lockStep ? race.width : 1); taken++) {
      const mayGoOn = state.numbered < statistics.limit && !this.stopped;
      const trial = mayGoOn ? race.next(!isStuck(config, state)) : undefined;
      if (!trial) break;
      queue.add(trial);
      this.#screen(trial);
    }
    if (queue.oldest || this.stopped) return queue.head;
    this.#handleExhaustion();
    return queue.head ?? (this.stopped ? undefined : this.#proposeRound(race));
  }

  /** Settles which candidate a proposal stands for, and numbers it unless it needs no evaluation. */
  #screen(trial: Trial): void {
    const state = this.#state;
    const { initial, saved } = this.data;
    const { taken } = initial;
    trial.plain = false;
    if (trial.reevaluation || this.#needsEvaluation(trial)) {
      markPending(trial, ++state.numbered);
      if (saved.size > 0 && saved.replay(trial)) {
        state.edited = true;
        initial.taken = taken;
      }
    }
    if (!trial.reevaluation) this.#race?.admit(trial);
  }

  /** If not, `trial` has been finished. */
  #needsEvaluation(trial: Trial): boolean {
    const { config } = this;
    const state = this.#state;
    const { initial } = this.data;
    const isInitial = initial.taken < initial.points.length;
    const lesson = state.lessons.pop();
    if (lesson) {
      trial.genome.set(lesson.genome);
      trial.constraints = lesson.constraints;
      state.edited = true;
      markSkipped(trial, lesson.score, lesson.costs);
      return false;
    }
    if (isInitial) setPoint(trial, initial.points[initial.taken++]);
    if (config.options.repair) {
      applyRepair(config, trial, this.#repairContext);
      trial.repaired = !isInitial;
    }
    if (isInitial || config.options.repair) state.edited = true;
    const refusal = config.options.allowed && scoreIfDisallowed(config, state, trial);
    if (refusal && isInitial) config.warn("an initial candidate is not allowed, and was skipped");
    const score = refusal ?? scoreIfRepeat(config, this.data, this.queue, trial);
    if (score !== undefined) {
      markSkipped(trial, score);
      return false;
    }
    if (this.#race && !this.#race.enter(trial)) {
      state.repeats++;
      markSkipped(trial, trial.score, trial.costs);
      return false;
    }
    state.repeats = state.refusals = 0;
    if (!state.batch && !state.race?.generation) this.#countSingle();
    return true;
  }

  /** Takes the outcome of a pending trial, unless it was cancelled, and its time or `UNTIMED`. */
  finish(trial: Trial, outcome: unknown, milliseconds: number): void {
    const { config, events } = this;
    const isPlain = typeof outcome === "number" && !Number.isNaN(outcome) && !config.objectives;
    if (events.wantsStarts && events.isCancelled(trial)) markPruned(trial);
    else if (isPlain) trial.value = outcome;
    else setOutcome(trial, checkOutcome(outcome, config));
    if (config.options.constraints) applyConstraints(config, trial);
    trial.milliseconds = milliseconds;
    markFinished(trial, config);
    this.#pace.finished++;
    if (events.wantsEnds) events.ended(trial);
    this.#recordInTurn(trial);
    if (milliseconds >= SLOW_MILLISECONDS) this.#noteSlow(milliseconds);
  }

  #noteSlow(milliseconds: number): void {
    this.#onSlow(milliseconds, this.#pace.finished);
    if (this.#pace.reported < this.#pace.finished) this.#reportProgress();
  }

  /** Records all that `finished` lets be recorded. */
  #recordInTurn(finished: Trial): void {
    const { queue } = this;
    // The loop would reach the oldest too, but cheap objectives run faster without entering it.
    if (!this.#lockStep || (finished === queue.oldest && !this.stopped)) this.#record(finished);
    while (queue.oldest?.stage === "finished" && !this.stopped) this.#record(queue.oldest);
  }

  /** Small enough for V8 to inline, since most cheap evaluations need only be counted. */
  #record(trial: Trial): void {
    const { queue } = this;
    queue.markRecorded(trial);
    if (trial.number > 0) this.statistics.count(trial);
    if (this.#screening || queue.oldest === undefined || this.events.wantsRecords)
      this.#passOn(trial);
  }

  /** Users' callbacks come last, so that one that throws or takes a snapshot finds a whole state. */
  #passOn(trial: Trial): void {
    const { config, queue, data, events } = this;
    const evaluated = trial.number > 0;
    if (evaluated) data.told?.keep(trial.number, trial);
    if (evaluated && trial.offGrid !== undefined && !this.#race)
      keepOffGridScore(config, data.state, trial);
    const evaluation = events.wantsRecords && evaluated && readEvaluation(config, trial);
    const idle = queue.oldest === undefined;
    if (idle || data.state.batch === undefined) this.#tell(trial);
    if (evaluation) events.recorded(evaluation);
    if (this.#lockStep ? idle : evaluated) this.#reportProgress();
  }

  /** Tells the algorithm of `trial`, alone or with the batch that it completes. */
  #tell(trial: Trial): void {
    const state = this.#state;
    if (this.#race) {
      this.#race.heard(trial);
    } else if (state.batch) {
      const { length } = state.trials;
      if (this.#scores.length !== length) this.#scores = new Float64Array(length);
      tellBatch(this.config, state, this.#scores);
      if (state.trials.some(({ number }) => number > 0)) this.#countBatch();
    } else {
      tellSingle(this.config, state, trial);
      // A new result may lead an algorithm that was stuck to new proposals.
      if (trial.number > 0) state.repeats = state.refusals = 0;
    }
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
    this.#screening = true;
    const state = this.#state;
    const untold = this.config.asynchronous ? this.queue.dissolveBatch() : [];
    for (const trial of untold) tellSingle(this.config, state, trial);
    for (const trial of state.trials.slice()) {
      if (trial.stage === "finished" && !this.stopped) this.#record(trial);
    }
  }

  #countSingle(): void {
    const width = this.config.context.batchSize ?? DEFAULT_BATCH_SIZE;
    if (++this.#state.singles % width === 0) this.#countBatch();
  }

  #countBatch(): void {
    if (this.#state.batches++ > 0) this.data.counts.iterations++;
  }

  #reportProgress(): void {
    const { config, queue, events } = this;
    if (!events.wantsProgress) return;
    this.#pace.reported = this.#pace.finished;
    const early = this.#lockStep && queue.oldest ? queue.list("finished").length : 0;
    events.progress(readProgress(config, this.data, this.#pace, early));
  }

  /** Called when there is nothing new to propose. A pending trial's result may yet change that. */
  #handleExhaustion(): void {
    if (this.queue.oldest) return;
    const { state, saved, known } = this.data;
    const { statistics } = this;
    const race = this.#race;
    if (race && !race.endedBy && statistics.ranking.best) {
      statistics.conclude("exhausted");
    } else if (saved.has(state.numbered + 1)) {
      this.#queueSaved();
    } else if (state.refusals > 0 && state.numbered === 0 && known.length === 0) {
      throw new RunError(
        "allowed refused every candidate that was tried. If some keep the rule, give one as initial, or have allowed return numbers, met at ≤ 0, that show the way to them",
      );
    } else {
      this.stop(race?.endedBy ?? "exhausted");
    }
  }

  /** Saved evaluations are replayed in place of proposals. When those run out, they come alone. */
  #queueSaved(): void {
    const { state, saved } = this.data;
    this.queue.dissolveBatch();
    while (saved.has(state.numbered + 1)) {
      const trial = createTrial(this.config.codec.allocate());
      markPending(trial, ++state.numbered);
      saved.replay(trial);
      this.#race?.admit(trial);
      this.queue.add(trial);
    }
  }
}
