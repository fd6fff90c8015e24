import type { FrontMember, ParetoResult } from "../pareto/types.ts";
import type { Improvement, Result } from "../result.ts";
import { candidateKey } from "./candidate-key.ts";
import { type Evaluation, evaluationState } from "./evaluation.ts";
import { Front, type FrontPoint } from "./front.ts";
import { Leaders } from "./leaders.ts";
import { costsOf, type Goal } from "./objectives.ts";
import { limitSize } from "./size-limit.ts";
import {
  addToTally,
  createTally,
  type Estimate,
  forgetWorst,
  type RankedCandidate,
  readEstimate,
  type Tally,
} from "./tally.ts";

/** Evaluations alone do not tell the seed or the iterations. */
type Unseeded<R> = Omit<R, "seed" | "iterations"> & { seed?: number; iterations?: number };

/** What evaluations add up to, for one objective or for several. */
export type RankedResult = Unseeded<Result<unknown>> | Unseeded<ParetoResult<unknown, string>>;

/** What a run knows of itself, beyond its evaluations. */
export type RunFacts = Partial<Pick<Result<unknown>, "iterations" | "seed" | "stopReason">>;

/** All that a ranking holds. */
export interface RankingState {
  readonly evaluations: number;
  readonly failures: number;
  readonly firstFailure: string | undefined;
  readonly history: Improvement[];
  /** The count of evaluations when the front last gained. */
  readonly frontChanged: number;
  readonly leaders: readonly Estimate[];
  readonly front: FrontPoint[];
  /** By `candidateKey`. Undefined where each value is exact, so that only the best is kept. */
  readonly tallies: Map<number, Tally> | undefined;
}

const LEADERS = 100;
/** With several objectives, repeats move the front only among so many first candidates. */
const MAX_HELD = 5000;

/** Turns evaluations into the best candidate or the front. The same list gives the same answer. */
export class Ranking {
  evaluations: number;
  failures: number;
  firstFailure: string | undefined;
  frontChanged: number;
  readonly history: Improvement[];
  readonly leaders: Leaders;
  readonly tallies: Map<number, Tally> | undefined;
  readonly goal: Goal;
  #front: Front | undefined;
  /** Every candidate so far, from which the front is built again once a repeat has moved a mean. */
  #held: Estimate[] | undefined;
  #moved = false;

  constructor(goal: Goal, state: Partial<RankingState>) {
    const { objectives } = goal;
    this.goal = goal;
    this.evaluations = state.evaluations ?? 0;
    this.failures = state.failures ?? 0;
    this.firstFailure = state.firstFailure;
    this.frontChanged = state.frontChanged ?? 0;
    this.history = state.history ?? [];
    this.tallies = state.tallies;
    this.leaders = new Leaders(this.tallies ? LEADERS : 1, !objectives, state.leaders ?? []);
    this.#front = objectives && new Front(objectives.maxSize, state.front);
    this.#held = objectives && this.tallies && [];
  }

  /** With several objectives, the first feasible candidate or the nearest to that. */
  get best(): RankedCandidate | undefined {
    const [first] = this.leaders.list;
    return first && readEstimate(this.goal, first);
  }

  get front(): Front | undefined {
    if (!this.#moved || !this.#held) return this.#front;
    const front = new Front(this.goal.objectives?.maxSize as number);
    for (const estimate of this.#held) this.#offerTo(front, estimate);
    return front;
  }

  /** An earlier result has the number 0, and is ranked but not counted. `key` names the candidate. */
  add(evaluation: Evaluation<unknown>, key?: string): void {
    const state = evaluationState(evaluation);
    if (state === "running" || state === "withdrawn") return;
    if (evaluation.number > 0) this.evaluations++;
    if (state === "finished") {
      this.#rank(evaluation, key);
    } else if (state === "failed" && evaluation.number > 0 && this.failures++ === 0) {
      this.firstFailure = evaluation.error ?? "the value is NaN";
    }
  }

  /** Takes the best and the front of all the earlier `results`, with their repeats pooled. */
  merge(results: readonly Evaluation<unknown>[]): void {
    const { sign, objectives } = this.goal;
    // Only this front may thin them, since it must know what it dropped.
    const whole = objectives && { ...objectives, maxSize: Number.POSITIVE_INFINITY };
    const earlier = new Ranking({ sign, objectives: whole }, { tallies: new Map() });
    for (const each of results) earlier.add(each);
    const { list } = this.leaders;
    if (list[0]?.tally.number === 0) list.shift();
    for (const estimate of earlier.leaders.list.slice(0, 1)) this.#lead(estimate);
    for (const { costs, ranked } of earlier.front?.points ?? []) {
      if (this.#front?.offer(costs, () => ranked)) this.frontChanged = this.evaluations;
    }
  }

  /** Offers the front an evaluation that has been counted already. */
  reconsider(evaluation: Evaluation<unknown>): void {
    if (!this.#front || evaluationState(evaluation) !== "finished") return;
    const tally = createTally(evaluation, costsOf(this.goal, evaluation));
    this.#offerTo(this.#front, { tally, evaluation });
  }

  /** Undefined until an evaluation has finished. Candidates are given as `copy` returns them. */
  result(facts: RunFacts, copy: (candidate: unknown) => unknown): RankedResult | undefined {
    const { best, front, evaluations, failures, firstFailure } = this;
    if (!best) return undefined;
    const counts = { evaluations, failures, ...(firstFailure !== undefined && { firstFailure }) };
    const detailsOf = ({ metrics, repeats }: RankedCandidate): object => ({
      ...(metrics && { metrics: { ...metrics } }),
      ...(repeats && { repeats }),
    });
    const members = front?.read() ?? [];
    const violation = members.length > 0 ? 0 : best.violation;
    const standing = { feasible: violation === 0, violation };
    if (!front) {
      const found = { best: copy(best.candidate), value: best.value, ...standing };
      const history = this.history.map((step) => ({ ...step }));
      return { ...found, ...detailsOf(best), ...counts, ...facts, history };
    }
    const memberOf = (ranked: RankedCandidate): FrontMember<unknown, string> => ({
      candidate: copy(ranked.candidate),
      values: { ...ranked.values },
      ...detailsOf(ranked),
    });
    return {
      front: members.map(memberOf),
      ...(front.thinned && { thinned: true }),
      directions: { ...this.goal.objectives?.directions },
      ...(members.length === 0 && { nearest: memberOf(best) }),
      ...standing,
      ...counts,
      ...facts,
    };
  }

  #rank(evaluation: Evaluation<unknown>, name: string | undefined): void {
    const { tallies } = this;
    const costs = costsOf(this.goal, evaluation);
    const key = tallies ? candidateKey(name ?? evaluation.candidate) : 0;
    const earlier = tallies?.get(key);
    const estimate = { tally: earlier ?? createTally(evaluation, costs), evaluation };
    if (earlier) this.#moved = addToTally(earlier, costs, evaluation.violation) || this.#moved;
    else tallies?.set(key, estimate.tally);

    this.#lead(estimate);
    if (this.#front && !earlier) this.#extendFront(estimate);
    if (tallies) forgetWorst(tallies, this.leaders.list);
  }

  #lead(estimate: Estimate): void {
    const { leaders, history, evaluations } = this;
    const before = leaders.list[0];
    leaders.offer(estimate, this.tallies?.size ?? 1);
    if (leaders.list[0] === before) return;
    const { tally, evaluation } = leaders.list[0];
    const { value, violation } = tally.count > 1 ? (this.best as RankedCandidate) : evaluation;
    const last = history.at(-1);
    if (!before && last?.value === value && last.violation === violation) return;
    // Earlier results take no evaluation, and only the best of them is a step.
    if (last?.evaluations === evaluations) history.pop();
    history.push({ evaluations, value, violation });
  }

  #extendFront({ tally, evaluation }: Estimate): void {
    if (this.#held?.length === MAX_HELD) {
      this.#front = this.front;
      this.#held = undefined;
    }
    // The candidate is named, since a reader of a file may give it as a getter.
    this.#held?.push({
      tally,
      evaluation: limitSize({ ...evaluation, candidate: evaluation.candidate }),
    });
    if (this.#offerTo(this.#front as Front, { tally, evaluation })) {
      this.frontChanged = this.evaluations;
    }
  }

  #offerTo(front: Front, estimate: Estimate): boolean {
    const { costs, violation } = estimate.tally;
    if (violation > 0 || !costs.every((cost) => cost < Number.POSITIVE_INFINITY)) return false;
    return front.offer(costs.slice(), () => readEstimate(this.goal, estimate));
  }
}
