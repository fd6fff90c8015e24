import type { Evaluation } from "./evaluation.ts";
import type { Noise } from "./noise.ts";
import { addToTally, createTally, type Estimate, type Tally, triesOf } from "./tally.ts";

/** Less violation wins, then the lower cost; an infinite cost loses to any other. */
export function isBetter(
  cost: number,
  violation: number,
  otherCost: number,
  otherViolation: number,
): boolean {
  const hopeless = (cost === Number.POSITIVE_INFINITY) !== (otherCost === Number.POSITIVE_INFINITY);
  return violation === otherViolation || hopeless ? cost < otherCost : violation < otherViolation;
}

/** All that `Leaders` holds. */
export interface LeadersState {
  readonly list: readonly Estimate[];
  /** By `candidateKey`. Undefined where each value is exact, so that only the best is kept. */
  readonly tallies: Map<number, Tally> | undefined;
  readonly reliability: Reliability;
  /** The share of the latest new candidates that were further from the best than noise can matter. */
  readonly far: number;
}

/** What has come of evaluating again a candidate that had finished. */
export interface Reliability {
  repeats: number;
  failures: number;
  /** Repeats that broke a constraint which the candidate had kept. */
  breaches: number;
}

export const MOST_LEADERS = 100;

/** The most candidates whose repeats are counted. Past that, the worse half is forgotten. */
const MOST_TALLIES = 50_000;

/** The degrees of freedom that the pooled variance counts for beside a candidate's own. */
const POOLED_FREEDOM = 2;

/** Once a repeat has gone wrong, it takes so many evaluations to be trusted. One that fails half the time passes one time in 16. */
const PROOF = 4;

const FAR = { deviations: 200, span: 32 };

export const [SOUND, UNPROVEN, UNRELIABLE] = [0, 1, 2];

/**
 * The best candidates, in order, where evaluations of one candidate are repeats. The luckiest of N
 * means lies about √(2 ln N) standard errors too low, so each is ranked by its mean plus that many.
 * Two with as many repeats go by their means alone. A tie goes to the one that was there first.
 */
export class Leaders implements LeadersState {
  readonly list: Estimate[];
  readonly tallies: Map<number, Tally> | undefined;
  readonly reliability: Reliability;
  far: number;
  readonly #noise: Noise;
  readonly #capacity: number;
  /** With several objectives only the violation ranks them. */
  readonly #byCost: boolean;

  constructor(noise: Noise, byCost: boolean, state: Partial<LeadersState>) {
    this.tallies = state.tallies;
    this.reliability = state.reliability ?? { repeats: 0, failures: 0, breaches: 0 };
    this.far = state.far ?? 0;
    this.#capacity = this.tallies ? MOST_LEADERS : 1;
    this.list = state.list?.slice(0, this.#capacity) ?? [];
    this.#noise = noise;
    this.#byCost = byCost;
  }

  get luck(): number {
    return Math.sqrt(2 * Math.log(this.tallies?.size || 1));
  }

  /** Takes an evaluation, whose `costs` are undefined if it failed. Returns its candidate's tally. */
  add(key: number, evaluation: Evaluation<unknown>, costs: number[] | undefined): Tally {
    const { number, violation } = evaluation;
    const earlier = this.tallies?.get(key);
    const tally = earlier ?? createTally(number, costs, violation);
    if (!earlier) this.tallies?.set(key, tally);
    if (earlier?.count) this.#noteRepeat(earlier, costs, violation);
    else if (costs && this.tallies) this.#noteDistance(costs[0]);
    if (!costs) tally.failures++;
    else if (earlier) addToTally(earlier, costs, violation, this.#noise);

    const held = earlier && this.list.find((each) => each.tally === tally);
    if (held && costs) held.evaluation = evaluation;
    if (!held && costs) this.admit({ key, tally, evaluation });
    // Only a repeat changes the noise, and so may move the others.
    if (earlier) this.#sortFrom(1);
    this.#forgetWorst();
    return tally;
  }

  /** Of a mean, from the moderated variance (Smyth 2004), so that one wild value makes it doubtful. */
  standardError({ count, squares }: Tally): number {
    const [pooled = 0] = this.#noise.deviations;
    const freedom = POOLED_FREEDOM + count - 1;
    return Math.sqrt((POOLED_FREEDOM * pooled * pooled + squares) / (freedom * count));
  }

  /**
   * A candidate is unreliable if it fails half the time, or three standard deviations more often than
   * the repeats of the others do. It then ranks behind all that are not.
   */
  trust(tally: Tally): number {
    const { repeats, failures, breaches } = this.reliability;
    const tries = triesOf(tally);
    if (tally.failures > 0) {
      // As if ten more repeats had had half a failure, so that a single one proves nothing.
      const rate =
        (Math.max(0, failures - tally.failures) + 0.5) / (Math.max(0, repeats - tries + 1) + 10);
      const expected = rate * tries;
      const most = Math.min(tries / 2, 1 + expected + 3 * Math.sqrt(expected));
      if (tally.failures >= most) return UNRELIABLE;
    }
    return failures + breaches > 0 && tries < PROOF ? UNPROVEN : SOUND;
  }

  #noteDistance(cost: number): void {
    const distance = Math.abs(cost - this.list[0]?.tally.costs[0]);
    const isFar = distance > FAR.deviations * (this.#noise.deviations[0] ?? Number.NaN);
    this.far += (Number(isFar) - this.far) / FAR.span;
  }

  #noteRepeat(tally: Tally, costs: number[] | undefined, violation: number): void {
    const { reliability } = this;
    reliability.repeats++;
    if (costs) this.#noise.note(tally.latest?.at(-1) ?? tally.costs, costs);
    else reliability.failures++;
    if (costs && violation > 0 && tally.violation === 0) reliability.breaches++;
  }

  admit(estimate: Estimate): void {
    const { list } = this;
    const last = list[this.#capacity - 1];
    // A newcomer that looks better must stay within reach, or it could never prove itself.
    if (last && !this.#isAhead(estimate.tally, last.tally) && !this.#looksBest(estimate.tally))
      return;
    list[Math.min(list.length, this.#capacity - 1)] = estimate;
    this.#sortFrom(list.length - 1);
  }

  #looksBest({ costs, violation }: Tally): boolean {
    const { tally } = this.list[0];
    return this.#capacity > 1 && isBetter(costs[0], violation, tally.costs[0], tally.violation);
  }

  /** An insertion sort. */
  #sortFrom(first: number): void {
    const { list } = this;
    for (let i = first; i < list.length; i++) {
      const moving = list[i];
      let place = i;
      for (; place > 0 && this.#isAhead(moving.tally, list[place - 1].tally); place--) {
        list[place] = list[place - 1];
      }
      list[place] = moving;
    }
  }

  #isAhead(a: Tally, b: Tally): boolean {
    if (!this.#byCost) return a.violation < b.violation;
    if (a.violation === b.violation && Number.isFinite(a.costs[0] - b.costs[0])) {
      const trust = this.trust(a) - this.trust(b);
      if (trust !== 0) return trust < 0;
    }
    const luck = a.count === b.count ? 0 : this.luck;
    const [own, other] = [
      luck && luck * this.standardError(a),
      luck && luck * this.standardError(b),
    ];
    return isBetter(a.costs[0] + own, a.violation, b.costs[0] + other, b.violation);
  }

  #forgetWorst(): void {
    const { tallies, list } = this;
    if (!tallies || tallies.size < MOST_TALLIES) return;
    const costs = Float64Array.from(tallies.values(), ({ costs }) => costs[0]).sort();
    const middle = costs[costs.length >> 1];
    const kept = new Set(list.map(({ tally }) => tally));
    for (const [key, tally] of tallies) {
      if (!(tally.costs[0] < middle) && !kept.has(tally)) tallies.delete(key);
    }
  }
}
