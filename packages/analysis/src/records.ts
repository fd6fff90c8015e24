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

/** What is kept of a run's evaluations, in memory that does not grow with their number. */
export class Records {
  evaluations = 0;
  /** The highest number so far, which is more than their count if some are missing. */
  latest = 0;
  pruned = 0;
  /** The feasible evaluation with the best score of its own, which may have been luck. */
  luckiest: Evaluation<unknown> | undefined;
  readonly ranking: CandidateRanking;
  /** Of those that finished or failed. */
  readonly sample: EvaluationSample;
  readonly failures = new FailureCauses();
  readonly front: FrontHistory | undefined;
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  readonly #objectives: readonly Objective[];
  /** A ranking's front has the very candidates that it was given, but not their numbers. */
  readonly #numbers = new WeakMap<object, number>();

  constructor(problem: LoggedProblem, features: number) {
    const capacity = Math.floor(SAMPLE.numbers / features);
    this.sample = new EvaluationSample(Math.min(SAMPLE.most, Math.max(SAMPLE.least, capacity)));
    this.ranking = createRanking(problem);
    this.#objectives = objectivesOf(problem);
    this.front = problem.directions && new FrontHistory(this.ranking, this.#objectives);
  }

  /** A reader of a file that puts off parsing names the candidate by its `candidateText`. */
  add(evaluation: Evaluation<unknown> & { readonly candidateText?: string }): void {
    const { number, value, violation, error, seconds, ended } = evaluation;
    const state = evaluationState(evaluation);
    if (state === "running" || state === "withdrawn") return;
    this.ranking.add(
      this.front ? this.#numbered(evaluation) : evaluation,
      evaluation.candidateText,
    );
    if (state === "pruned") this.pruned++;
    else this.sample.add(evaluation);
    if (state === "finished" && violation === 0) {
      const { luckiest } = this;
      if (!luckiest || this.#objectives[0].sign * (value - luckiest.value) < 0)
        this.luckiest = evaluation;
    }
    if (!(number > 0)) return;
    this.evaluations++;
    this.latest = Math.max(this.latest, number);
    if (state === "failed") this.failures.add(number, error ?? "the value is NaN");
    if (ended !== undefined && seconds !== undefined && this.ends.length < MOST_INTERVALS) {
      this.starts.push(ended - seconds);
      this.ends.push(ended);
    }
    this.front?.advance(this.latest);
  }

  /** The leaders, and the members of the front. */
  ranked(): RankedCandidate[] {
    const result = this.ranking.result();
    const members = (result && "front" in result ? result.front : []).flatMap((member) => {
      const number = this.#numbers.get(member.candidate as object);
      const value = this.#objectives[0].read(member);
      return number === undefined ? [] : { number, ...member, value, violation: 0 };
    });
    return [...members, ...this.ranking.leaders()];
  }

  #numbered(evaluation: Evaluation<unknown>): Evaluation<unknown> {
    const { number, state, value, values, violation, metrics, error } = evaluation;
    const numbers = this.#numbers;
    return {
      number,
      state,
      value,
      values,
      violation,
      metrics,
      error,
      get candidate(): unknown {
        const { candidate } = evaluation;
        if (typeof candidate === "object" && candidate) numbers.set(candidate, number);
        return candidate;
      },
    };
  }
}
