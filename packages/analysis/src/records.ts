import {
  type CandidateRanking,
  createRanking,
  type Evaluation,
  evaluationState,
  type RankedCandidate,
} from "@pdt-opt/core";
import { EvaluationSample } from "./evaluation-sample.ts";
import { FailureCauses } from "./failure-causes.ts";
import { FrontHistory } from "./front-history.ts";
import { type LoggedProblem, type Objective, objectivesOf } from "./objectives.ts";

/** The sample holds this many numbers, within these limits on its evaluations. */
const SAMPLE = { numbers: 800_000, least: 100, most: 4000 };

const MOST_INTERVALS = 100_000;
const MOST_INSTANCES = 1_000_000;

export const TOP = 10;

/** Evaluations between two looks at the leaders, of which one costs as much as ranking 100. */
const BAR_PERIOD = 4096;

/** What a ranking counts, and does not look at. */
const PASSED_OVER = {
  number: 1,
  state: "pruned",
  candidate: null,
  value: NaN,
  violation: 0,
} as const;

/** What is kept of a run's evaluations, in memory that does not grow with their number. */
export class Records {
  evaluations = 0;
  /** The highest number so far, which is more than their count if some are missing. */
  latest = 0;
  pruned = 0;
  /** The feasible evaluation with the best score of its own, which may have been luck. */
  luckiest: Evaluation<unknown> | undefined;
  readonly instances = new Set<unknown>();
  readonly ranking: CandidateRanking;
  /** Of those that finished or failed. */
  readonly sample: EvaluationSample;
  readonly failures = new FailureCauses();
  readonly front: FrontHistory | undefined;
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  readonly #objectives: readonly Objective[];
  readonly #exact: boolean;
  /** Where scores are exact, a cost that is no lower than this cannot be among the top. */
  #bar = Number.NaN;
  /** A ranking's front has the very candidates that it was given, but not their numbers. */
  readonly #numbers = new WeakMap<object, number>();

  constructor(problem: LoggedProblem, features: number) {
    const capacity = Math.floor(SAMPLE.numbers / features);
    this.sample = new EvaluationSample(Math.min(SAMPLE.most, Math.max(SAMPLE.least, capacity)));
    this.ranking = createRanking(problem);
    this.#objectives = objectivesOf(problem);
    this.#exact = problem.noisy === false && !problem.directions;
    this.front = problem.directions && new FrontHistory(this.ranking, this.#objectives);
  }

  /** A reader of a file that puts off parsing names the candidate by its `candidateText`. */
  add(evaluation: Evaluation<unknown> & { readonly candidateText?: string }): void {
    const { number, value, violation, error, seconds, ended } = evaluation;
    const state = evaluationState(evaluation);
    if (state === "running" || state === "withdrawn") return;
    const cost = this.#objectives[0].sign * value;
    const { instance } = evaluation;
    if (instance !== undefined && this.instances.size < MOST_INSTANCES)
      this.instances.add(instance);
    const outOfReach = number > 0 && state === "finished" && cost >= this.#bar;
    if (outOfReach) this.ranking.add(PASSED_OVER);
    else
      this.ranking.add(
        this.front ? this.#numbered(evaluation) : evaluation,
        evaluation.candidateText,
      );
    if (state === "pruned") this.pruned++;
    else this.sample.add(evaluation);
    if (state === "finished" && violation === 0 && instance === undefined) {
      const { luckiest } = this;
      if (!luckiest || cost < this.#objectives[0].sign * luckiest.value) this.luckiest = evaluation;
    }
    if (!(number > 0)) return;
    if (++this.evaluations % BAR_PERIOD === 0 && this.#exact) this.#moveBar();
    this.latest = Math.max(this.latest, number);
    if (state === "failed") this.failures.add(number, error ?? "the value is NaN");
    if (ended !== undefined && seconds !== undefined && this.ends.length < MOST_INTERVALS) {
      this.starts.push(ended - seconds);
      this.ends.push(ended);
    }
    this.front?.advance(this.latest);
  }

  /** The members of the front, and the leaders; over instances, all whose means can be estimated. */
  ranked(): RankedCandidate[] {
    const result = this.ranking.result();
    const members = (result && "front" in result ? result.front : []).flatMap((member) => {
      const number = this.#numbers.get(member.candidate as object);
      const value = this.#objectives[0].read(member);
      return number === undefined ? [] : { number, ...member, value, violation: 0 };
    });
    return [...members, ...this.ranking.leaders(SAMPLE.most)];
  }

  #moveBar(): void {
    const leaders = this.ranking.leaders();
    const last = leaders[TOP - 1];
    // A best score that is not the best's mean shows that they are not exact after all.
    if (last?.violation === 0 && leaders[0].value === this.luckiest?.value)
      this.#bar = this.#objectives[0].sign * last.value;
  }

  #numbered(evaluation: Evaluation<unknown>): Evaluation<unknown> {
    const { number, state, value, values, violation, metrics, error, instance } = evaluation;
    const numbers = this.#numbers;
    return {
      number,
      state,
      value,
      values,
      violation,
      metrics,
      error,
      instance,
      get candidate(): unknown {
        const { candidate } = evaluation;
        if (typeof candidate === "object" && candidate) numbers.set(candidate, number);
        return candidate;
      },
    };
  }
}
