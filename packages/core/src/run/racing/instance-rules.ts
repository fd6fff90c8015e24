import { candidateKey } from "../../evaluation/candidate-key.ts";
import type { InstanceName } from "../../evaluation/evaluation.ts";
import type { PairedLeaders } from "../../evaluation/paired-leaders.ts";
import type { Ranking } from "../../evaluation/ranking.ts";
import { type Comparison, compare, type Row, triesOn } from "../../evaluation/row.ts";
import { scaleOn } from "../../evaluation/scales.ts";
import { triesOf } from "../../evaluation/tally.ts";
import type { Random } from "../../random/random.ts";
import {
  confirmationsFor,
  type PendingSlots,
  type Phase,
  type Request,
  type Rules,
  requestOf,
  type Slot,
  type Verdict,
} from "./rules.ts";
import { INSTANCES } from "./tuning.ts";

/** Up to so many of the leader's instances are all looked at. Of more, a sample is. */
const SAMPLE = 64;

/** Whether a comparison shows its row to be behind in every objective, by so many standard `errors`. */
function isBehind(comparison: Comparison, errors: number): boolean {
  const { failures, violation, shared, differences, statistics } = comparison;
  if (failures !== 0 || violation !== 0) return (failures || violation) > 0;
  if (shared < INSTANCES.leastShared) return false;
  if (differences.every((sum) => sum === 0)) return shared >= INSTANCES.mostTies;
  return differences.every((sum, k) => sum >= 0 && !(statistics[k] <= errors));
}

/**
 * Over instances. The leaders take them in one shuffled order, again and again if the run is noisy.
 * A challenger runs on the leader's, those that tell most first, until it falls behind.
 */
export class InstanceRules implements Rules {
  readonly #ranking: Ranking;
  readonly #paired: PairedLeaders;
  readonly #pending: PendingSlots;
  readonly #order: readonly InstanceName[];
  readonly #random: Random;
  /** A leader, and how many turns of the order it is known to have had. */
  #progress: { readonly of: Row; turn: number } | undefined;

  constructor(
    ranking: Ranking,
    pending: PendingSlots,
    order: readonly InstanceName[],
    random: Random,
  ) {
    this.#ranking = ranking;
    this.#paired = ranking.paired as PairedLeaders;
    this.#pending = pending;
    this.#order = order;
    this.#random = random;
  }

  allowance(evaluations: number): number {
    return evaluations * (this.#ranking.means ? INSTANCES.frontShare : INSTANCES.share);
  }

  first(key: number): Slot[] {
    if (this.#paired.leader) return this.#missing(key, INSTANCES.leastShared);
    // Until something has finished, other instances are tried too, for the fault may be its own.
    const from = Math.floor(this.#ranking.failures / INSTANCES.failuresEach) % this.#order.length;
    const slots = this.#nextInOrder(key, 1, from);
    // If all fail, the run must come to say so, and not that it has tried everything.
    return slots.length > 0 || this.#pending(key).length > 0 ? slots : [this.#order[from]];
  }

  next(key: number): Slot[] {
    const row = this.#paired.rows.get(key);
    if (!row || !this.#paired.leader) return [];
    const isBeatenBy = (other: Row): boolean =>
      other !== row && isBehind(compare(row, other, this.#paired.scales), INSTANCES.drop);
    if (this.#members().some(isBeatenBy)) return [];
    return this.#missing(key, triesOf(row.tally));
  }

  verdict(key: number): Verdict | undefined {
    const paired = this.#paired;
    const row = paired.rows.get(key);
    const comparison = row?.tally.count ? paired.compare(row) : undefined;
    if (!row || !comparison?.shared || comparison.failures > 0) return undefined;
    const costs = paired.excess(comparison).map((excess, k) => paired.level[k] + excess);
    return { costs, violation: row.tally.violation };
  }

  leaders(phase: Phase): Request[] {
    if (phase === "searching") return this.establish();
    const rivals = this.#ranking.means ? [] : this.#rivals(INSTANCES.doubt);
    const requests = rivals.length > 0 ? rivals : this.establish();
    // One instance can outweigh all the others, so a budget that has no other use leaves none out.
    return requests.length === 0 && phase === "exhausted"
      ? this.#rivals(Number.POSITIVE_INFINITY)
      : requests;
  }

  isEstablished(): boolean {
    const { instances } = this.#paired;
    return instances.length >= Math.min(this.#order.length, INSTANCES.established);
  }

  /** The leader, and the members of the front, run on one more. */
  establish(): Request[] {
    const { leader } = this.#paired;
    if (!leader) return [];
    const [instance] = this.#nextInOrder(leader.key, 1, this.#turnOf(leader));
    if (instance === undefined) return [];
    const pass = this.#planned(leader.key, instance);
    return this.#members()
      .filter(({ key }) => this.#planned(key, instance) <= pass)
      .map((row) => requestOf(row, [instance]));
  }

  reserve(budget: number): { choice: number; confirmation: number } {
    const { length } = this.#order;
    const depth = this.#paired.instances.length;
    const choice = Math.min(INSTANCES.mostChoice, INSTANCES.choice * budget);
    if (this.#ranking.means) return { choice: 2 * choice, confirmation: 0 };
    const sample = Math.max(confirmationsFor(budget), Math.floor(INSTANCES.confirmation * budget));
    const rest = length - depth;
    if (rest > Math.max(sample, INSTANCES.completion * budget))
      return { choice, confirmation: sample };
    const again = sample < length ? sample : sample - (sample % length);
    return { choice, confirmation: rest + (this.#ranking.goal.noisy ? again : 0) };
  }

  confirm(count: number): Request[] {
    const best = this.#ranking.best as Row | undefined;
    if (!best || this.#ranking.means) return [];
    const rest = this.#order.length - this.#paired.instances.length;
    const slots = this.#nextInOrder(best.key, count, this.#turnOf(best));
    return [{ ...requestOf(best, slots), unmarked: rest <= count ? rest : 0 }];
  }

  /** The front's members, and last the leader, whose instances decide which candidates can be on it. */
  #members(): Row[] {
    const { rows, leader } = this.#paired;
    const points = this.#ranking.means ? (this.#ranking.front?.points ?? []) : [];
    const members = points.map(({ ranked }) => rows.get(candidateKey(ranked.candidate)));
    return [...members.filter((row) => row !== leader), leader].filter((row) => row !== undefined);
  }

  /** Those that were dropped, or stand a few instances short, and may yet be better. */
  #rivals(doubt: number): Request[] {
    const { rows, leader } = this.#paired;
    const isExact = !this.#ranking.goal.noisy;
    const doubts: { row: Row; errors: number }[] = [];
    for (const row of rows.values()) {
      if (
        !leader ||
        (isExact ? this.#paired.coversLeader(row) : triesOf(row.tally) >= triesOf(leader.tally))
      )
        continue;
      const { failures, violation, shared, statistics } = this.#paired.compare(row);
      // One shared instance, or nothing but ties, gives no statistic.
      const errors =
        Math.min(Number.MAX_VALUE, statistics[0] + INSTANCES.shrinkage / Math.sqrt(shared)) ||
        INSTANCES.doubt;
      if (failures <= 0 && violation <= 0 && errors < doubt) doubts.push({ row, errors });
    }
    return doubts
      .filter(({ row }) => this.#pending(row.key).length === 0)
      .sort((a, b) => a.errors - b.errors)
      .slice(0, INSTANCES.rivals)
      .map(({ row }) => requestOf(row, this.#missing(row.key, Math.ceil(triesOf(row.tally) / 2))))
      .filter((request) => request.slots.length > 0);
  }

  /** The first turn of the order that `leader` has not had. */
  #turnOf(leader: Row): number {
    const order = this.#order;
    if (this.#progress?.of !== leader) this.#progress = { of: leader, turn: 0 };
    const progress = this.#progress;
    const hasHad = (turn: number): boolean =>
      triesOn(leader, order[turn % order.length]) > Math.floor(turn / order.length);
    while (hasHad(progress.turn)) progress.turn++;
    return progress.turn;
  }

  #planned(key: number, instance: InstanceName): number {
    let count = triesOn(this.#paired.rows.get(key), instance);
    for (const slot of this.#pending(key)) if (slot === instance) count++;
    return count;
  }

  /** The candidate's next turns of the order. An exact run has one turn for each instance. */
  #nextInOrder(key: number, count: number, from: number): Slot[] {
    const order = this.#order;
    const end = this.#ranking.goal.noisy ? Number.POSITIVE_INFINITY : order.length;
    const slots: Slot[] = [];
    for (let turn = from; slots.length < count && turn < end; turn++) {
      const instance = order[turn % order.length];
      if (this.#planned(key, instance) <= Math.floor(turn / order.length)) slots.push(instance);
    }
    return slots;
  }

  /** Up to `count` of the leader's instances that a candidate lacks, drawn by their scales. */
  #missing(key: number, count: number): Slot[] {
    const { instances, leader, scales, rows } = this.#paired;
    const random = this.#random;
    const tally = rows.get(key)?.tally;
    const tries = (tally ? triesOf(tally) : 0) + this.#pending(key).length;
    const all = instances.length <= SAMPLE || 2 * tries > instances.length;
    const most = this.#ranking.goal.noisy ? Number.POSITIVE_INFINITY : 1;
    const draw = (): InstanceName => instances[random.below(instances.length)];
    const pool = all ? instances : [...new Set(Array.from({ length: SAMPLE + 4 * count }, draw))];
    const waitFor = (instance: InstanceName): number => {
      // Where the leader failed, one success would decide, unless most fail there.
      const failed = leader?.cells.get(instance)?.failures;
      if (failed)
        return random.float() * (scales.byInstance.get(instance)?.failures ?? 1) < 1
          ? 0
          : Number.POSITIVE_INFINITY;
      return random.exponential() / scaleOn(scales, instance, 0) || 0;
    };
    const slots = pool
      .filter(
        (instance) => this.#planned(key, instance) < Math.min(most, triesOn(leader, instance)),
      )
      .map((instance) => ({ instance, wait: waitFor(instance) }))
      .sort((a, b) => a.wait - b.wait || 0)
      .slice(0, count)
      .map(({ instance }) => instance);
    if (slots.length > 0 || tries >= INSTANCES.leastDepth) return slots;
    return this.#nextInOrder(key, INSTANCES.leastDepth - tries, 0);
  }
}
