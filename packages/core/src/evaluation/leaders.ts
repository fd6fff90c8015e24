import type { Estimate, Tally } from "./tally.ts";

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

/** The standard deviation of one evaluation, pooled over the repeats of `estimates`. */
export function pooledDeviation(estimates: readonly Estimate[]): number {
  let [squares, freedom] = [0, 0];
  for (const { tally } of estimates) {
    squares += tally.squares;
    freedom += tally.count - 1;
  }
  return Number.isFinite(squares) && freedom > 0 ? Math.sqrt(squares / freedom) : 0;
}

/**
 * The best candidates, in order. The luckiest of N means lies about √(2 ln N) standard errors too
 * low, so each is ranked by its mean plus that many. Where repeats agree, that is the plain order.
 * A tie goes to the one that was there first.
 */
export class Leaders {
  readonly list: Estimate[];
  readonly #capacity: number;
  /** With several objectives only the violation ranks them. */
  readonly #byCost: boolean;
  #deviation: number;

  constructor(capacity: number, byCost: boolean, list: readonly Estimate[]) {
    this.list = list.slice(0, capacity);
    this.#capacity = capacity;
    this.#byCost = byCost;
    this.#deviation = pooledDeviation(this.list);
  }

  /** Takes a candidate, one of so many `candidates`, whose tally is new or has changed. */
  offer(estimate: Estimate, candidates: number): void {
    const { list } = this;
    const { tally, evaluation } = estimate;
    const luck = Math.sqrt(2 * Math.log(candidates));
    const held = tally.count > 1 ? list.find((each) => each.tally === tally) : undefined;
    const last = list[this.#capacity - 1];
    if (held) held.evaluation = evaluation;
    else if (!last || this.#isAhead(tally, last.tally, luck)) list.push(estimate);
    else return;

    this.#deviation = pooledDeviation(list);
    // An insertion sort, since they are all but in order.
    for (let i = 1; i < list.length; i++) {
      const moving = list[i];
      let place = i;
      for (; place > 0 && this.#isAhead(moving.tally, list[place - 1].tally, luck); place--) {
        list[place] = list[place - 1];
      }
      list[place] = moving;
    }
    if (list.length > this.#capacity) list.pop();
    this.#deviation = pooledDeviation(list);
  }

  #isAhead(a: Tally, b: Tally, luck: number): boolean {
    if (!this.#byCost) return a.violation < b.violation;
    const margin = a.count === b.count ? 0 : luck * this.#deviation;
    const [own, other] = [margin / Math.sqrt(a.count), margin / Math.sqrt(b.count)];
    return isBetter(a.costs[0] + own, a.violation, b.costs[0] + other, b.violation);
  }
}
