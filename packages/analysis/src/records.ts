import type { Evaluation, Improvement } from "@pdt-opt/core";
import { EvaluationSample } from "./evaluation-sample.ts";
import { FailureCauses } from "./failure-causes.ts";
import { FrontHistory } from "./front-history.ts";
import { compare, costsOf, type Objective } from "./objectives.ts";

/** The sample holds this many numbers, within these limits on its evaluations. */
const SAMPLE = { numbers: 800_000, least: 100, most: 4000 };

/** More than ten are kept, since a candidate may have been evaluated many times. */
const LEADERS = 100;

const MOST_STEPS = 20_000;
const MOST_INTERVALS = 100_000;

/** What is kept of a run's evaluations, in memory that does not grow with their number. */
export class Records {
  evaluations = 0;
  /** The highest number so far, which is more than their count if some are missing. */
  latest = 0;
  firstFailure: string | undefined;
  history: Improvement[] = [];
  /** The best first. With several objectives, only those that are not feasible. */
  readonly leaders: Evaluation<unknown>[] = [];
  readonly sample: EvaluationSample;
  readonly failures = new FailureCauses();
  readonly front: FrontHistory | undefined;
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  readonly #objectives: readonly Objective[];

  constructor(objectives: readonly Objective[], features: number) {
    const capacity = Math.floor(SAMPLE.numbers / features);
    this.sample = new EvaluationSample(Math.min(SAMPLE.most, Math.max(SAMPLE.least, capacity)));
    this.front = objectives.length > 1 ? new FrontHistory(objectives.length) : undefined;
    this.#objectives = objectives;
  }

  /** The candidate is not read, so that a reader of a file may put off parsing it. */
  add(evaluation: Evaluation<unknown>): void {
    const { number, violation, error, seconds, ended } = evaluation;
    if (number > 0) this.evaluations++;
    this.latest = Math.max(this.latest, number);
    this.sample.add(evaluation);
    if (ended !== undefined && seconds !== undefined && this.ends.length < MOST_INTERVALS) {
      this.starts.push(ended - seconds);
      this.ends.push(ended);
    }
    if (error !== undefined || Number.isNaN(evaluation.value)) {
      if (number > 0) this.#fail(number, error ?? "the value is NaN");
    } else if (this.front && violation === 0) {
      const costs = costsOf(this.#objectives, evaluation);
      if (costs.every(Number.isFinite)) this.front.offer(evaluation, costs);
    } else {
      this.#rank(evaluation);
    }
    if (number > 0) this.front?.advance(this.latest);
  }

  #fail(number: number, error: string): void {
    this.firstFailure ??= error;
    this.failures.add(number, error);
  }

  #rank(evaluation: Evaluation<unknown>): void {
    const { leaders } = this;
    let place = leaders.length;
    while (place > 0 && compare(this.#objectives[0].sign, evaluation, leaders[place - 1]) < 0) {
      place--;
    }
    if (place === LEADERS) return;
    leaders.splice(place, 0, evaluation);
    if (leaders.length > LEADERS) leaders.pop();
    if (place > 0) return;
    const { value, violation } = evaluation;
    if (this.history.at(-1)?.evaluations === this.evaluations) this.history.pop();
    if (this.history.length === MOST_STEPS)
      this.history = this.history.filter((_, i) => i % 2 === 0);
    this.history.push({ evaluations: this.evaluations, value, violation });
  }
}
