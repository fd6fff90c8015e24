import type { Metrics } from "../evaluator.ts";
import type { Costs } from "../pareto/dominance.ts";
import type { ParetoResult } from "../pareto/types.ts";
import type { Improvement, Result, StopReason } from "../result.ts";
import { RunError } from "../run-error.ts";
import type { RunConfig } from "./config.ts";
import { type FrontPoint, memberOf, offerToFront, readFront } from "./front.ts";
import type { Objectives } from "./objectives.ts";
import type { CheckedOutcome } from "./outcome.ts";
import { type Contender, leader, observe, TRUSTED } from "./reevaluation.ts";
import { scoreOf } from "./score.ts";
import { candidateOf, copyPoint, type Point, samePoint, setPoint, type Trial } from "./trial.ts";

/** The best candidate. Its value has the user's sign, and in a noisy run is a mean. */
export interface Best extends Point {
  value: number;
  /** With several objectives, those of the first feasible candidate, or of the nearest to that. */
  costs: Costs;
  violation: number;
  metrics: Metrics | undefined;
}

/** What a run has found so far. Plain data. */
export interface Totals {
  evaluations: number;
  failures: number;
  /** Failures that no broken constraint explains. */
  unexplainedFailures: number;
  iterations: number;
  firstFailure: string | undefined;
  /** Means nothing while `history` is empty. */
  best: Best;
  readonly history: Improvement[];
  contenders: Contender[];
  /** With several objectives, and the count of evaluations when it last gained. */
  front: FrontPoint[];
  frontChanged: number;
}

export function emptyTotals({ codec }: RunConfig): Totals {
  return {
    evaluations: 0,
    failures: 0,
    unexplainedFailures: 0,
    iterations: 0,
    firstFailure: undefined,
    best: {
      genome: codec.allocate(),
      offGrid: undefined,
      value: Number.NaN,
      costs: [],
      violation: Number.NaN,
      metrics: undefined,
    },
    history: [],
    contenders: [],
    front: [],
    frontChanged: 0,
  };
}

/** Counts evaluations, keeps the best, and says when what they show stops the run. */
export class Statistics {
  stopReason: StopReason | undefined;
  /** How many evaluations the run will make unless it improves. */
  limit = 0;
  readonly totals: Totals;
  readonly #config: RunConfig;
  /** Most evaluations are worse than a feasible best, which their score alone can show. */
  #bestScore = Number.POSITIVE_INFINITY;
  #firstCause: unknown;

  constructor(config: RunConfig, totals: Totals) {
    this.totals = totals;
    this.#config = config;
    this.#reviewBest();
  }

  /** Whether the run ended with an error to report, and not a result. */
  get failed(): boolean {
    return this.#gaveUp || (this.stopReason !== undefined && this.totals.history.length === 0);
  }

  get #gaveUp(): boolean {
    const { evaluations, failures, unexplainedFailures } = this.totals;
    return failures === evaluations && unexplainedFailures >= this.#config.stops.maxInitialFailures;
  }

  count(trial: Trial): void {
    const evaluations = ++this.totals.evaluations;
    if (trial.error !== undefined) this.#countFailure(trial);
    else if (trial.score <= this.#bestScore) this.consider(trial);
    if (evaluations >= this.limit) this.checkLimit();
  }

  /** Lets a success compete for the best, without counting it. */
  consider(scored: Trial): void {
    const { objectives, context } = this.#config;
    if (objectives) {
      this.#considerForFront(scored, objectives);
    } else if (context.noisy) {
      this.#considerNoisy(scored);
    } else if (this.#beatsBest(scored.value, scored.violation)) {
      this.#setBest(scored, scored.value, scored.violation, scored.metrics);
      this.#reviewBest();
    }
  }

  checkLimit(): void {
    const { evaluations } = this.totals;
    if (evaluations < this.limit) return;
    this.stopReason ??=
      evaluations >= this.#config.stops.maxEvaluations ? "maxEvaluations" : "patience";
  }

  copy(): Statistics {
    const { best, history, contenders } = this.totals;
    const copy = new Statistics(this.#config, {
      ...this.totals,
      best: { ...best, ...copyPoint(best) },
      history: history.slice(),
      front: this.totals.front.slice(),
      contenders: contenders.map((each) => ({ ...each })),
    });
    copy.#firstCause = this.#firstCause;
    return copy;
  }

  /** Undefined when there is no candidate to report. */
  resultSoFar(): Result<unknown> | undefined {
    const { best, evaluations, failures, firstFailure, iterations, history } = this.totals;
    if (history.length === 0) return undefined;
    return {
      best: candidateOf(this.#config.codec, best),
      value: best.value,
      feasible: best.violation === 0,
      violation: best.violation,
      ...(best.metrics && { metrics: { ...best.metrics } }),
      evaluations,
      failures,
      ...(firstFailure !== undefined && { firstFailure }),
      iterations,
      seed: this.#config.seed,
      ...(this.stopReason && { stopReason: this.stopReason }),
      history: history.map((step) => ({ ...step })),
    };
  }

  /** Throws when there is no candidate to report, or the run gave up on its objective. */
  result(): Result<unknown> {
    const result = this.#gaveUp ? undefined : this.resultSoFar();
    if (result) return result;
    const { evaluations, firstFailure } = this.totals;
    if (evaluations === 0) {
      const why = this.stopReason
        ? `the run was stopped by ${this.stopReason}`
        : "asked for a result";
      throw new RunError(`${why} before any candidate was scored`, {
        cause: this.#config.options.signal?.reason,
      });
    }
    const which = evaluations === 1 ? "the only evaluation" : `all ${evaluations} evaluations`;
    const cause = this.#firstCause ?? firstFailure;
    throw new RunError(`${which} failed; the first cause: ${firstFailure}`, { cause });
  }

  /** Throws as `result` does. */
  paretoResult(): ParetoResult<unknown, string> {
    return this.paretoResultOf(this.result());
  }

  paretoResultOf(result: Result<unknown>): ParetoResult<unknown, string> {
    const { best, value, metrics, history, ...counts } = result;
    const config = this.#config;
    const objectives = config.objectives as Objectives;
    const front = readFront(config, objectives, this.totals.front);
    const nearest = front.length === 0 && {
      nearest: memberOf(config, objectives, this.totals.best),
    };
    return { front, directions: objectives.directions, ...nearest, ...counts };
  }

  #considerForFront(trial: Trial, objectives: Objectives): void {
    const { totals } = this;
    const { best, front } = totals;
    const first = totals.history.length === 0 || (trial.score === 0 && front.length === 0);
    if (first || trial.violation < best.violation) {
      this.#setBest(trial, trial.value, trial.violation, trial.metrics);
      best.costs = trial.costs.slice();
    }
    if (trial.score === 0 && offerToFront(front, trial, objectives)) {
      totals.frontChanged = totals.evaluations;
    }
    this.#reviewBest();
  }

  #countFailure({ error, cause, violation }: CheckedOutcome): void {
    const { totals } = this;
    if (totals.failures++ === 0) {
      totals.firstFailure = error;
      this.#firstCause = cause;
    }
    // An objective may well refuse what breaks a constraint, and the violation shows the way out.
    if (violation === 0) totals.unexplainedFailures++;
    // Any reason ends the run; `result` throws, and never reports it.
    if (this.#gaveUp) this.stopReason ??= "maxEvaluations";
  }

  /** Less violation wins, then the better value; an infinitely bad value loses to any other. */
  #beatsBest(value: number, violation: number): boolean {
    const { best, history } = this.totals;
    if (history.length === 0) return true;
    const { sign } = this.#config;
    const cost = sign * value;
    const bestCost = sign * best.value;
    const worst = Number.POSITIVE_INFINITY;
    if (violation === best.violation || (cost === worst) !== (bestCost === worst)) {
      return cost < bestCost;
    }
    return violation < best.violation;
  }

  #setBest(point: Point, value: number, violation: number, metrics: Metrics | undefined): void {
    const { best, history, evaluations } = this.totals;
    setPoint(best, point);
    best.value = value;
    best.violation = violation;
    best.metrics = metrics;
    // Known results take no evaluation, and only the best of them is a step.
    if (history.at(-1)?.evaluations === evaluations) history.pop();
    history.push({ evaluations, value, violation });
  }

  #considerNoisy(scored: Point & CheckedOutcome): void {
    const { best, history, contenders } = this.totals;
    const { sign } = this.#config;
    observe(contenders, scored, sign * scored.value);
    const first = leader(contenders);
    best.value = sign * first.meanCost;
    best.violation = first.meanViolation;
    best.metrics = first.metrics;
    if (history.length === 0 || !samePoint(first, best)) {
      this.#setBest(first, best.value, best.violation, best.metrics);
    }
    this.#reviewBest();
  }

  #reviewBest(): void {
    const { best, history, contenders } = this.totals;
    const { maxEvaluations, patience, target } = this.#config.stops;
    const { sign } = this.#config;
    const plain = !this.#config.context.noisy && !this.#config.objectives && best.violation === 0;
    this.#bestScore = plain ? scoreOf(sign * best.value, 0) : Number.POSITIVE_INFINITY;
    const improved = history.at(-1)?.evaluations ?? Number.POSITIVE_INFINITY;
    this.limit = Math.min(maxEvaluations, Math.max(improved, this.totals.frontChanged) + patience);
    if (!(best.violation === 0 && sign * best.value <= sign * target)) return;
    if (contenders.length === 0 || leader(contenders).reevaluations >= TRUSTED) {
      this.stopReason ??= "target";
    }
  }
}
