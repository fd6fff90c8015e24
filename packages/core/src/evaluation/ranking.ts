import type { Improvement } from "../result.ts";
import { candidateKey } from "./candidate-key.ts";
import { addToConfirmation, beginConfirmation, type Confirmation } from "./confirmation.ts";
import { type Evaluation, evaluationState } from "./evaluation.ts";
import type { Front } from "./front.ts";
import { FrontOfMeans, type FrontState, pairedFront } from "./front-of-means.ts";
import { Leaders, type LeadersState, UNRELIABLE } from "./leaders.ts";
import { Noise } from "./noise.ts";
import { costsOf, type Goal } from "./objectives.ts";
import { PairedLeaders, type PairedState } from "./paired-leaders.ts";
import { createTally, type Estimate, valuesOf } from "./tally.ts";

/** All that a ranking holds. */
export interface RankingState {
  readonly evaluations: number;
  readonly failures: number;
  readonly firstFailure: string | undefined;
  readonly history: Improvement[];
  /** The count of evaluations when the front last gained. */
  readonly frontChanged: number;
  readonly gaps: number[][];
  readonly leaders: Partial<LeadersState>;
  readonly paired: Partial<PairedState>;
  readonly front: Partial<FrontState>;
  readonly confirmation: Confirmation;
}

/** Turns evaluations into the best candidate or the front. The same list gives the same answer. */
export class Ranking {
  evaluations: number;
  failures: number;
  firstFailure: string | undefined;
  frontChanged: number;
  readonly history: Improvement[];
  readonly goal: Goal;
  readonly noise: Noise;
  readonly leaders: Leaders;
  /** In place of `leaders` and `means`, where evaluations are on instances. */
  paired: PairedLeaders | undefined;
  /** With several objectives. */
  readonly means: FrontOfMeans | undefined;
  /** The latest, unless the search has gone on since. */
  confirmation: Confirmation | undefined;
  #pairedFront: { readonly version: number; readonly front: Front } | undefined;

  constructor(goal: Goal, state: Partial<RankingState>) {
    const { objectives } = goal;
    this.goal = goal;
    this.evaluations = state.evaluations ?? 0;
    this.failures = state.failures ?? 0;
    this.firstFailure = state.firstFailure;
    this.frontChanged = state.frontChanged ?? 0;
    this.history = state.history ?? [];
    this.confirmation = state.confirmation;
    this.noise = new Noise(state.gaps);
    this.leaders = new Leaders(this.noise, !objectives, state.leaders ?? {});
    this.paired = state.paired && new PairedLeaders(this.noise, !objectives, state.paired);
    const front = state.front ?? { held: this.leaders.tallies && [] };
    this.means = objectives && new FrontOfMeans(goal, this.leaders, this.noise, front);
  }

  /**
   * A winner that is being confirmed stays the best whatever its values, unless it proves unreliable
   * or infeasible. With several objectives, the first feasible candidate or the nearest to that.
   */
  get best(): Estimate | undefined {
    const { confirmation, paired, leaders } = this;
    const first = paired ? paired.leader : leaders.list[0];
    const winner = confirmation && this.#find(confirmation.key);
    if (!winner || !first) return first;
    const trusted = paired !== undefined || leaders.trust(winner.tally) !== UNRELIABLE;
    return trusted && winner.tally.violation <= first.tally.violation ? winner : first;
  }

  get front(): Front | undefined {
    const { paired, means } = this;
    if (!paired || !means) return means?.read();
    if (this.#pairedFront?.version !== paired.version) {
      this.#pairedFront = { version: paired.version, front: pairedFront(this.goal, paired) };
    }
    return this.#pairedFront.front;
  }

  /** The candidates that it holds, the best first. */
  ranked(): Estimate[] {
    const { best } = this;
    const all = this.paired?.ranked() ?? this.leaders.list;
    if (!best || best === all[0]) return all;
    return [best, ...all.filter(({ key }) => key !== best.key)];
  }

  /** An earlier result has the number 0, and is ranked but not counted. `name` names the candidate. */
  add(evaluation: Evaluation<unknown>, name?: string): void {
    const state = evaluationState(evaluation);
    if (state === "running" || state === "withdrawn") return;
    if (evaluation.number > 0) this.evaluations++;
    if (state === "failed" && evaluation.number > 0 && this.failures++ === 0) {
      this.firstFailure = evaluation.error ?? "the value is NaN";
    }
    const pools = this.paired ?? this.leaders.tallies;
    if (state === "pruned" || (state === "failed" && !pools)) return;
    const key = pools ? candidateKey(name ?? evaluation.candidate) : 0;
    const costs = state === "finished" ? costsOf(this.goal, evaluation) : undefined;
    const before = this.best;
    this.#confirm(key, evaluation, costs);
    if (evaluation.instance === undefined) this.#addRepeat(key, evaluation, costs);
    else this.#addPaired(key, evaluation, costs);
    this.#noteBest(before);
  }

  /** Takes the best and the front of all the earlier `results`, with their repeats pooled. */
  merge(results: readonly Evaluation<unknown>[]): void {
    const { sign, objectives } = this.goal;
    // Only this front may thin them, since it must know what it dropped.
    const whole = objectives && { ...objectives, maxSize: Number.POSITIVE_INFINITY };
    const earlier = new Ranking({ sign, objectives: whole }, { leaders: { tallies: new Map() } });
    for (const each of results) earlier.add(each);
    const { list } = this.leaders;
    if (list[0]?.tally.number === 0) list.shift();
    const before = this.best;
    if (earlier.best) this.leaders.admit(earlier.best);
    this.#noteBest(before);
    for (const { costs, ranked } of earlier.front?.points ?? []) {
      if (this.means?.working.offer(costs, () => ranked)) this.frontChanged = this.evaluations;
    }
  }

  /** Offers the front an evaluation that has been counted already. */
  reconsider(evaluation: Evaluation<unknown>): void {
    if (evaluationState(evaluation) !== "finished") return;
    const { number, violation } = evaluation;
    const tally = createTally(number, costsOf(this.goal, evaluation), violation);
    this.means?.add({ key: 0, tally, evaluation });
  }

  #find(key: number): Estimate | undefined {
    return this.paired?.rows.get(key) ?? this.leaders.list.find((each) => each.key === key);
  }

  #confirm(key: number, evaluation: Evaluation<unknown>, costs: number[] | undefined): void {
    const { number, confirms, instance } = evaluation;
    const current = this.confirmation;
    if (current && number > current.number && (!confirms || key !== current.key)) {
      this.confirmation = undefined;
    }
    const winner = confirms && number > 0 && !this.means ? this.#find(key) : undefined;
    if (!winner?.tally.count) return;
    this.confirmation ??= beginConfirmation(winner, evaluation);
    if (costs && key === this.confirmation.key)
      addToConfirmation(this.confirmation, costs[0], instance);
  }

  #addRepeat(key: number, evaluation: Evaluation<unknown>, costs: number[] | undefined): void {
    const { leaders, means, paired } = this;
    if (paired) refuseMixture(evaluation);
    const earlier = means && { ...leaders.tallies?.get(key) };
    const tally = leaders.add(key, evaluation, costs);
    if (!means || !earlier) return;
    if (!earlier.count) {
      if (costs && means.add({ key, tally, evaluation })) this.frontChanged = this.evaluations;
    } else if (
      !costs ||
      `${costs} ${evaluation.violation}` !== `${earlier.costs} ${earlier.violation}`
    ) {
      means.noteMove();
    }
  }

  #addPaired(key: number, evaluation: Evaluation<unknown>, costs: number[] | undefined): void {
    if (this.leaders.list.length > 0) refuseMixture(evaluation);
    this.paired ??= new PairedLeaders(this.noise, !this.means, {});
    const { version } = this.paired;
    const isMember = (): boolean =>
      Boolean(
        this.front?.points.some(({ ranked }) => ranked.number === this.#find(key)?.tally.number),
      );
    // Only a run has patience, and a long list would build the front again and again.
    const watched = this.means !== undefined && this.goal.instanceCount !== undefined;
    const was = watched && isMember();
    this.paired.add(key, evaluation, costs);
    if (watched && !was && this.paired.version !== version && isMember())
      this.frontChanged = this.evaluations;
  }

  #noteBest(before: Estimate | undefined): void {
    const { best, history, evaluations } = this;
    if (!best || best === before) return;
    const { costs, count, violation } = best.tally;
    const { value } = count > 1 ? valuesOf(this.goal, costs) : best.evaluation;
    const last = history.at(-1);
    if (!before && last?.value === value && last.violation === violation) return;
    // Earlier results take no evaluation, and only the best of them is a step.
    if (last?.evaluations === evaluations) history.pop();
    history.push({ evaluations, value, violation });
  }
}

function refuseMixture({ number, instance }: Evaluation<unknown>): never {
  const [own, others] = instance === undefined ? ["no", "do"] : ["an", "do not"];
  throw new RangeError(
    `${number > 0 ? `evaluation ${number}` : "an earlier result"} names ${own} instance, but others ${others}, so they cannot be compared`,
  );
}
