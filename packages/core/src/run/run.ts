import type { Genome } from "@pdt-opt/encoding";
import type { Model } from "../algorithm.ts";
import type { Checkpoint, SavedRun, Snapshot } from "../checkpoint.ts";
import type { RepairContext } from "../options.ts";
import { type Evaluation, type Result, RunError, type StopReason } from "../result.ts";
import { createConfig, type RunConfig, type RunOptions } from "./config.ts";
import { type CheckedOutcome, checkOutcome, failure, messageOf, violationOf } from "./outcome.ts";
import { prepareSlot } from "./prepare-slot.ts";
import { chooseReevaluations, REEVALUATION_PERIOD } from "./reevaluation.ts";
import { RunStatistics } from "./run-statistics.ts";
import { scoreOf } from "./score.ts";
import { beginBatch, type SearchState } from "./search-state.ts";
import { startFresh, startFromSaved, takeSnapshot } from "./snapshot.ts";
import { readStops, type Stops } from "./stopping.ts";
import { readEvaluation, readModel, readProgress } from "./views.ts";

/** From `take`: the run has stopped, or waits for the slots that it has handed out. */
export const NOTHING = -1;

/** From `take`: that slot needed no evaluation. Look at the clock, and take another. */
export const SKIPPED = -2;

/** Proposals in a row that `repair` may turn into known candidates before the run gives up. */
const MAX_REPEATS = 10_000;

/**
 * The one run loop, with the evaluating left out. A driver calls `take` for a slot of the current
 * batch, scores its `candidate` wherever it likes, and gives the outcome to `settle`. Outcomes
 * count in the order of their slots, so the run does not depend on the order in which they arrive.
 */
export class Run {
  readonly stops: Stops;
  readonly statistics: RunStatistics;
  readonly #config: RunConfig;
  readonly #state: SearchState;
  readonly #recorded: Map<number, Evaluation<unknown>>;
  readonly #repairContext: RepairContext;
  /** Whether any slot may need more than its number before it is scored. */
  readonly #prepares: boolean;
  /** For a space that is only bits, the copy that objectives see. */
  readonly #bits: Genome | undefined;
  #checkpoint: Checkpoint | undefined;
  #arrivedSlot = 0;
  #arrivedValue = Number.NaN;
  #handedOut: number;

  constructor(options: RunOptions, saved: SavedRun | undefined) {
    const config = createConfig(options, saved?.snapshot.seed);
    this.stops = readStops(options);
    const { totals, state, recorded } = saved ? startFromSaved(config, saved) : startFresh(config);
    this.#config = config;
    this.#state = state;
    this.#recorded = recorded;
    this.#handedOut = state.committed;
    this.statistics = new RunStatistics(config, this.stops, totals, state.contenders);
    this.#repairContext = {
      random: config.context.random,
      shouldStop: () => options.signal?.aborted || performance.now() >= this.stops.deadline,
    };
    this.#prepares = Boolean(options.repair || saved || state.substitutes.length > 0);
    this.#bits = options.space.type === "bits" ? config.codec.allocate() : undefined;
  }

  get stopped(): boolean {
    return this.statistics.stopReason !== undefined;
  }

  keepIn(checkpoint: Checkpoint | undefined): void {
    this.#checkpoint = checkpoint;
    const state = this.#state;
    checkpoint?.begin({
      snapshot: () => this.snapshot(),
      arrival: () => {
        const slot = this.#arrivedSlot;
        const checked = state.known[slot] ?? { value: this.#arrivedValue, violation: 0 };
        return readEvaluation(this.#config, state, slot, checked as CheckedOutcome);
      },
    });
  }

  /** The next slot to score, `SKIPPED` or `NOTHING`. */
  take(): number {
    const state = this.#state;
    if (this.stopped) return NOTHING;
    if (this.#handedOut === state.genomes.length) {
      if (state.committed < state.genomes.length || !this.#ask()) return NOTHING;
    }
    const slot = this.#handedOut;
    if (slot === state.prepared) {
      if (state.numbered >= this.statistics.limit) return NOTHING;
      if (this.#prepares) {
        prepareSlot(this.#config, state, this.#recorded, this.#repairContext);
      } else {
        state.numbers[slot] = ++state.numbered;
        state.prepared++;
      }
    } else if (state.known[slot] === undefined && state.numbers[slot] > this.statistics.limit) {
      return NOTHING;
    }
    this.#handedOut++;
    if (state.known[slot] === undefined) return slot;
    this.#commitKnown();
    return SKIPPED;
  }

  /** The candidate in `slot`, to keep. */
  candidate(slot: number): unknown {
    return this.#config.codec.decode(this.#state.genomes[slot]);
  }

  /** The candidate in `slot`, valid until the next call. */
  borrow(slot: number): unknown {
    if (this.#bits === undefined) return this.candidate(slot);
    this.#bits.set(this.#state.genomes[slot]);
    return this.#bits;
  }

  settle(slot: number, outcome: unknown, milliseconds: number): void {
    const state = this.#state;
    const { constraints } = this.#config.options;
    const plain = typeof outcome === "number" && !Number.isNaN(outcome) && !constraints;
    const checkpoint = this.#checkpoint;
    if (plain && slot === state.committed && !(checkpoint && milliseconds >= 1)) {
      if (checkpoint) {
        // A snapshot taken now has this quick evaluation as under way, which spares it a checked.
        this.#arrivedSlot = slot;
        this.#arrivedValue = outcome;
        checkpoint.arrived(milliseconds);
      }
      this.#commit(outcome, 0, undefined);
    } else {
      state.known[slot] = this.#checkOutcome(slot, outcome);
      this.#arrivedSlot = slot;
      checkpoint?.arrived(milliseconds);
    }
    this.#commitKnown();
  }

  /** Stops the run if it was cancelled, or if `now` is past its deadline. */
  checkClock(now: number): void {
    if (this.#config.options.signal?.aborted) this.stop("signal");
    else if (now >= this.stops.deadline) this.stop("maxSeconds");
  }

  stop(reason: StopReason): void {
    this.statistics.stopReason ??= reason;
  }

  model(): Model<unknown> | undefined {
    return readModel(this.#config, this.#state);
  }

  snapshot(): Snapshot {
    return takeSnapshot(this.#config, this.statistics.totals, this.#state);
  }

  /** The final result. An interrupted run also counts what arrived ahead of an unfinished slot. */
  finish(): Result<unknown> {
    const { stopReason } = this.statistics;
    if (stopReason && stopReason !== "signal" && stopReason !== "maxSeconds") {
      return this.statistics.result();
    }
    const state = this.#state;
    const statistics = this.statistics.copy();
    for (const [slot, known] of state.known.entries()) {
      if (!known || !("value" in known)) continue;
      statistics.count(state.genomes[slot], known.value, known.violation, known);
      this.#config.options.onEvaluation?.(readEvaluation(this.#config, state, slot, known));
    }
    statistics.stopReason = stopReason;
    return statistics.result();
  }

  /** `cause` as the error that ends the run, carrying what had been found. */
  failed(cause: unknown): RunError {
    const error = cause instanceof RunError ? cause : new RunError(messageOf(cause), { cause });
    if (this.statistics.totals.history.length > 0) error.result = this.statistics.result();
    return error;
  }

  #checkOutcome(slot: number, outcome: unknown): CheckedOutcome {
    const { constraints } = this.#config.options;
    const checked = checkOutcome(outcome, 0);
    if (!constraints || checked.error !== undefined) return checked;
    let values: unknown;
    try {
      values = constraints(this.candidate(slot));
    } catch (cause) {
      return failure(cause);
    }
    return checkOutcome(checked.value, checked.violation + violationOf(values));
  }

  #ask(): boolean {
    const state = this.#state;
    const { algorithm, context } = this.#config;
    if (state.batches > 0 && this.statistics.totals.iterations >= this.stops.maxIterations) {
      this.stop("maxIterations");
      return false;
    }
    const retrial = state.contenders.length > 0 && state.batches % REEVALUATION_PERIOD === 1;
    const genomes = retrial
      ? chooseReevaluations(state.contenders, Math.max(2, state.genomes.length))
      : algorithm.ask(state.algorithm, context);
    if (genomes.length === 0) {
      this.stop("exhausted");
      return false;
    }
    beginBatch(state, genomes, retrial);
    this.#handedOut = 0;
    return true;
  }

  #commitKnown(): void {
    const state = this.#state;
    while (state.committed < this.#handedOut && !this.stopped) {
      const slot = state.committed;
      const known = state.known[slot];
      if (known === undefined) return;
      state.known[slot] = undefined;
      if ("value" in known) {
        this.#commit(known.value, known.violation, known);
      } else {
        this.#advance("score" in known ? known.score : state.scores[known.twin]);
        if (state.repeatsInARow >= MAX_REPEATS) this.stop("exhausted");
      }
    }
  }

  #commit(value: number, violation: number, checked: CheckedOutcome | undefined): void {
    const state = this.#state;
    const slot = state.committed;
    const { options, sign } = this.#config;
    const evaluation =
      options.onEvaluation &&
      readEvaluation(this.#config, state, slot, checked ?? { value, violation });
    this.statistics.count(state.genomes[slot], value, violation, checked);
    this.#advance(scoreOf(sign * value, violation), evaluation);
  }

  /** Users' callbacks come last, so that one that throws or takes a snapshot finds a whole state. */
  #advance(score: number, evaluation?: Evaluation<unknown>): void {
    const state = this.#state;
    const { algorithm, context, options } = this.#config;
    state.scores[state.committed++] = score;
    const complete = state.committed === state.genomes.length;
    if (complete) {
      const { genomes, scores, edited } = state;
      if (!state.retrial) algorithm.tell(state.algorithm, { genomes, scores, edited }, context);
      if (state.batches++ > 0 && !state.retrial) this.statistics.totals.iterations++;
    }
    if (evaluation) options.onEvaluation?.(evaluation);
    if (complete) options.onProgress?.(readProgress(this.#config, this.statistics.totals, state));
  }
}
