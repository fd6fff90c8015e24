import type { Random } from "../../../random/random.ts";
import { type FeatureSpace, holds } from "./feature-space.ts";
import { levelAt, numberAt } from "./features.ts";
import { minimize } from "./lbfgs.ts";
import type { Model } from "./model.ts";
import { TUNED } from "./tuning.ts";

/** One search for the point of a space with the highest acquisition. */
class Search {
  /** The best point that `admits` has passed, and its acquisition. */
  readonly leader: Float64Array;
  value = Number.NEGATIVE_INFINITY;
  readonly #point: Float64Array;
  readonly #model: Model;
  readonly #space: FeatureSpace;
  readonly #random: Random;
  readonly #admits: (point: Float64Array) => boolean;

  constructor(
    model: Model,
    space: FeatureSpace,
    random: Random,
    admits: (point: Float64Array) => boolean,
  ) {
    this.leader = new Float64Array(space.inputs.size);
    this.#point = new Float64Array(space.inputs.size);
    this.#model = model;
    this.#space = space;
    this.#random = random;
    this.#admits = admits;
  }

  /** Returns whether the point, once on the grid and in the trust region, has taken the lead. */
  #consider(): boolean {
    const point = this.#point;
    const { acquisition, box } = this.#model;
    for (const { place, top, condition } of this.#space.fineAxes) {
      if (!holds(condition, point)) continue;
      const inside = Math.max(box.low[place], Math.min(box.high[place], point[place]));
      point[place] = numberAt(levelAt(inside, top), top);
    }
    this.#space.snap(point);
    const value = acquisition.valueAbove(point, this.value);
    if (!(value > this.value && this.#admits(point))) return false;
    this.value = value;
    this.leader.set(point);
    return true;
  }

  tryAnywhere(): void {
    this.#space.randomize(this.#point, this.#random);
    this.#consider();
  }

  /** Tries `moves` away from `from`, by a step of any size between the least and a whole unit. */
  tryNear(from: Float64Array, moves: number): boolean {
    const step = TUNED.leastStep ** this.#random.float();
    this.#space.move(from, this.#point, moves, step, this.#model.units, this.#random);
    return this.#consider();
  }

  /** Moves the leader at random until `patience` moves in a row have gained nothing. */
  climb(patience: number): void {
    for (let k = 0, idle = 0; idle < patience && k < TUNED.climb.most; k++) {
      idle = this.tryNear(this.leader, k % 3 === 2 ? 2 : 1) ? 0 : idle + 1;
    }
  }

  /** Follows the gradient from `from` on the fine axes. Returns false if it ends where it may not. */
  ascend(from: Float64Array): boolean {
    const { acquisition, box, units } = this.#model;
    const places = this.#space.fineAxes
      .filter(({ condition }) => holds(condition, from))
      .map(({ place }) => place);
    if (places.length === 0) return true;
    const point = this.#point;
    const start = from.slice();
    const slopes = new Float64Array(point.length);
    const inUnits = (values: Float64Array): Float64Array =>
      Float64Array.from(places, (j) => values[j] / units[j]);
    function moveTo(x: Float64Array): void {
      for (let i = 0; i < x.length; i++) point[places[i]] = x[i] * units[places[i]];
    }
    function descent(x: Float64Array, gradient: Float64Array): number {
      moveTo(x);
      const value = acquisition.differentiate(point, slopes);
      for (let i = 0; i < x.length; i++) gradient[i] = -slopes[places[i]] * units[places[i]];
      return -value;
    }
    const x = inUnits(start);
    point.set(start);
    const bounds = { low: inUnits(box.low), high: inUnits(box.high) };
    const reached = -minimize(descent, x, bounds, TUNED.ascent);
    moveTo(x);
    return !(reached > this.value + TUNED.ascent.tolerance) || this.#consider();
  }
}

/**
 * A point with a high acquisition that `admits` passes, if one is found. The best of some random
 * points, near the parents and `anywhere`, is improved by random moves and along the gradient.
 */
export function maximize(
  model: Model,
  space: FeatureSpace,
  anywhere: boolean,
  random: Random,
  admits: (point: Float64Array) => boolean,
): Float64Array | undefined {
  const { parents } = model;
  const { dimension, fineAxes } = space;
  const search = new Search(model, space, random, admits);
  for (let k = 0; k < TUNED.tries.near; k++) {
    const moves = 1 + Math.floor(1.5 * random.float() * dimension ** random.float());
    search.tryNear(parents[k % 2 === 1 ? 0 : random.below(parents.length)], moves);
  }
  for (let k = 0; anywhere && k < TUNED.tries.anywhere; k++) search.tryAnywhere();
  if (search.value === Number.NEGATIVE_INFINITY) return undefined;
  search.ascend(parents[0]);
  search.climb(TUNED.climb.patience * (1 - fineAxes.length / dimension));
  if (!search.ascend(search.leader)) search.climb(TUNED.climb.patience);
  return search.leader;
}
