import type { Metrics } from "../evaluator.ts";
import type { StopReason } from "../result.ts";
import type { RunConfig } from "./config.ts";
import { offerToFront } from "./front.ts";
import type { Objectives } from "./objectives.ts";
import type { CheckedOutcome } from "./outcome.ts";
import { leader, MIN_REEVALUATIONS, observe } from "./reevaluation.ts";
import { scoreOf } from "./score.ts";
import { copyTotals, type Totals } from "./totals.ts";
import { type Point, samePoint, setPoint, type Trial } from "./trial.ts";

/** Counts evaluations, keeps the best, and says when what they show stops the run. */
export class Statistics {
  stopReason: StopReason | undefined;
  /** How many evaluations the run will make unless it improves. */
  limit = 0;
  /** What the first failure threw. Not saved. */
  firstCause: unknown;
  readonly totals: Totals;
  readonly config: RunConfig;
  /** Most evaluations are worse than a feasible best, which their score alone can show. */
  #bestScore = Number.POSITIVE_INFINITY;

  constructor(config: RunConfig, totals: Totals) {
    this.totals = totals;
    this.config = config;
    this.#updateStops();
  }

  /** Whether so many evaluations have failed, and none succeeded, that the run ends in an error. */
  get gaveUp(): boolean {
    const { evaluations, failures, unexplainedFailures } = this.totals;
    return failures === evaluations && unexplainedFailures >= this.config.stops.maxInitialFailures;
  }

  count(trial: Trial): void {
    const evaluations = ++this.totals.evaluations;
    if (trial.error !== undefined) this.#countFailure(trial);
    else if (trial.score <= this.#bestScore) this.consider(trial);
    if (evaluations >= this.limit) this.checkLimit();
  }

  /** Lets a success compete for the best, without counting it. */
  consider(scored: Trial): void {
    const { objectives, context } = this.config;
    if (objectives) {
      this.#considerForFront(scored, objectives);
    } else if (context.noisy) {
      this.#considerNoisy(scored);
    } else if (this.#beatsBest(scored.value, scored.violation)) {
      this.#setBest(scored, scored.value, scored.violation, scored.metrics);
      this.#updateStops();
    }
  }

  checkLimit(): void {
    const { evaluations } = this.totals;
    if (evaluations < this.limit) return;
    this.stopReason ??=
      evaluations >= this.config.stops.maxEvaluations ? "maxEvaluations" : "patience";
  }

  copy(): Statistics {
    const copy = new Statistics(this.config, copyTotals(this.totals));
    copy.firstCause = this.firstCause;
    return copy;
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
    this.#updateStops();
  }

  #countFailure({ error, cause, violation }: CheckedOutcome): void {
    const { totals } = this;
    if (totals.failures++ === 0) {
      totals.firstFailure = error;
      this.firstCause = cause;
    }
    // An objective may well refuse what breaks a constraint, and the violation shows the way out.
    if (violation === 0) totals.unexplainedFailures++;
    // Any reason ends the run; `readResult` throws, and never reports it.
    if (this.gaveUp) this.stopReason ??= "maxEvaluations";
  }

  /** Less violation wins, then the better value; an infinitely bad value loses to any other. */
  #beatsBest(value: number, violation: number): boolean {
    const { best, history } = this.totals;
    if (history.length === 0) return true;
    const { sign } = this.config;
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
    const { sign } = this.config;
    observe(contenders, scored, sign * scored.value);
    const first = leader(contenders);
    best.value = sign * first.meanCost + 0; // Adding 0 turns −0, which JSON loses, into 0.
    best.violation = first.meanViolation;
    best.metrics = first.metrics;
    if (history.length === 0 || !samePoint(first, best)) {
      this.#setBest(first, best.value, best.violation, best.metrics);
    }
    this.#updateStops();
  }

  /** Works out again all that depends on the best: the score to beat, `limit` and the target. */
  #updateStops(): void {
    const { best, history, contenders } = this.totals;
    const { maxEvaluations, patience, target } = this.config.stops;
    const { sign } = this.config;
    const plain = !this.config.context.noisy && !this.config.objectives && best.violation === 0;
    this.#bestScore = plain ? scoreOf(sign * best.value, 0) : Number.POSITIVE_INFINITY;
    const improved = history.at(-1)?.evaluations ?? Number.POSITIVE_INFINITY;
    this.limit = Math.min(maxEvaluations, Math.max(improved, this.totals.frontChanged) + patience);
    if (!(best.violation === 0 && sign * best.value <= sign * target)) return;
    if (contenders.length === 0 || leader(contenders).reevaluations >= MIN_REEVALUATIONS) {
      this.stopReason ??= "target";
    }
  }
}
