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
  let squares = 0;
  let freedom = 0;
  for (let i = 0; i < estimates.length; i++) {
    const { tally } = estimates[i];
    squares += tally.squares;
    freedom += tally.count - 1;
  }
  return Number.isFinite(squares) && freedom > 0 ? Math.sqrt(squares / freedom) : 0;
}

/** The degrees of freedom that the pooled variance counts for beside a candidate's own. */
const POOLED_FREEDOM = 2;

/** Of a mean, from the moderated variance (Smyth 2004), so that one wild value makes it doubtful. */
function standardError({ count, squares }: Tally, pooled: number): number {
  const freedom = POOLED_FREEDOM + count - 1;
  return Math.sqrt((POOLED_FREEDOM * pooled * pooled + squares) / (freedom * count));
}

/**
 * The best candidates, in order. The luckiest of N means lies about √(2 ln N) standard errors too
 * low, so each is ranked by its mean plus that many. Two with as many repeats go by their means
 * alone, as do all where repeats agree. A tie goes to the one that was there first.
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
    const repeated = tally.count > 1;
    const held = repeated ? list.find((each) => each.tally === tally) : undefined;
    const last = list[this.#capacity - 1];
    if (held) held.evaluation = evaluation;
    else if (!last || this.#isAhead(tally, last.tally, luck)) list.push(estimate);
    else return;

    if (repeated) this.#deviation = pooledDeviation(list);
    // An insertion sort. Only a repeat changes the deviation, and so may move the others.
    for (let i = repeated ? 1 : list.length - 1; i < list.length; i++) {
      const moving = list[i];
      let place = i;
      for (; place > 0 && this.#isAhead(moving.tally, list[place - 1].tally, luck); place--) {
        list[place] = list[place - 1];
      }
      if (place < i) list[place] = moving;
    }
    const dropped = list.length > this.#capacity ? list.pop() : undefined;
    if (dropped && dropped.tally.count > 1) this.#deviation = pooledDeviation(list);
  }

  #isAhead(a: Tally, b: Tally, luck: number): boolean {
    if (!this.#byCost) return a.violation < b.violation;
    const own = a.count === b.count ? 0 : luck * standardError(a, this.#deviation);
    const other = a.count === b.count ? 0 : luck * standardError(b, this.#deviation);
    return isBetter(a.costs[0] + own, a.violation, b.costs[0] + other, b.violation);
  }
}
