import { type Costs, relate } from "../pareto/dominance.ts";
import { normalize, scaleOf } from "../pareto/scale.ts";
import { thin } from "../pareto/thin.ts";
import { candidateKey } from "./candidate-key.ts";
import { DEFAULT_FRONT_SIZE } from "./objectives.ts";
import { limitSize } from "./size-limit.ts";
import type { RankedCandidate } from "./tally.ts";

/** A feasible candidate that no evaluation dominates. */
export interface FrontPoint {
  readonly costs: Costs;
  readonly ranked: RankedCandidate;
  /** If it stands for points that were dropped: the least of their costs and its own. */
  corner: Costs | undefined;
}

/** A front is thinned only when it is this many times its size, which spreads the cost of that. */
const THINNING_THRESHOLD = 1.5;

function widen(point: FrontPoint, corner: Costs): void {
  point.corner = (point.corner ?? point.costs).map((cost, k) => Math.min(cost, corner[k]));
}

/** Whether `costs` are better than the point's corner somewhere, and worse than the point elsewhere. */
function isApart(costs: Costs, point: FrontPoint): boolean {
  const { costs: own, corner = own } = point;
  let signs = 0;
  for (let k = 0; k < costs.length; k++) {
    signs |= +(costs[k] < corner[k]) | (+(costs[k] > own[k]) << 1);
  }
  return signs === 3;
}

/**
 * The front, in bounded memory. A point that thinning drops stays in the box between its nearest
 * member and that member's corner, as in the ε-boxes of Laumanns et al. (2002), but for boxes that
 * shrink as the front advances. So every evaluation is at best as good as a corner or a member, and
 * a newcomer that none of those dominates, or that dominates a member, is dominated by none.
 */
export class Front {
  points: FrontPoint[];
  readonly #maxSize: number;

  constructor(maxSize: number, points: FrontPoint[] = []) {
    this.#maxSize = maxSize;
    this.points = points;
  }

  /** Whether `read` leaves out candidates that no other dominates. */
  get thinned(): boolean {
    return this.points.length > this.#maxSize || this.points.some(({ corner }) => corner);
  }

  /** Returns whether `costs` are new to the front. */
  offer(costs: Costs, read: () => RankedCandidate): boolean {
    const capacity = Math.max(this.#maxSize, DEFAULT_FRONT_SIZE);
    const [beaten, equal]: FrontPoint[][] = [[], []];
    let doubtful = false;
    for (const point of this.points) {
      if (isApart(costs, point)) continue;
      const relation = relate(costs, point.costs);
      if (relation === "dominated") return false;
      if (relation === "dominates") beaten.push(point);
      else if (relation === "equal") equal.push(point);
      else if (point.corner) doubtful ||= relate(costs, point.corner) === "dominated";
    }
    if (doubtful && beaten.length + equal.length === 0) return false;

    const added: FrontPoint = { costs, ranked: limitSize(read()), corner: undefined };
    if (equal.length > 0) {
      const full = this.points.length >= capacity;
      if (full && equal[0].corner) return false;
      const key = candidateKey(added.ranked.candidate);
      if (equal.some(({ ranked }) => candidateKey(ranked.candidate) === key)) return false;
      if (full) widen(equal[0], costs);
      else this.points.push(added);
      return false;
    }
    for (const { corner } of beaten) {
      if (corner && relate(costs, corner) !== "dominates") widen(added, corner);
    }
    if (beaten.length > 0) {
      const dropped = new Set(beaten);
      this.points = this.points.filter((point) => !dropped.has(point));
    }
    if (this.points.push(added) > THINNING_THRESHOLD * capacity) this.#thin(capacity);
    return true;
  }

  /** No more than its size, sorted by each objective in turn. */
  read(): RankedCandidate[] {
    const order = (a: FrontPoint, b: FrontPoint): number => {
      const k = a.costs.findIndex((cost, each) => cost !== b.costs[each]);
      return k < 0 ? 0 : a.costs[k] - b.costs[k];
    };
    return thin(this.points, this.#maxSize)
      .sort(order)
      .map(({ ranked }) => ranked);
  }

  #thin(size: number): void {
    const scale = scaleOf(this.points);
    const placeOf = ({ costs }: FrontPoint): number[] =>
      costs.map((_, k) => normalize(scale, costs, k));
    const kept = thin(this.points, size);
    const [places, isKept] = [kept.map(placeOf), new Set(kept)];
    for (const point of this.points) {
      if (isKept.has(point)) continue;
      const own = placeOf(point);
      let [nearest, least] = [0, Number.POSITIVE_INFINITY];
      for (let i = 0; i < places.length; i++) {
        let squares = 0;
        for (let k = 0; k < own.length; k++) squares += (own[k] - places[i][k]) ** 2;
        if (squares < least) [nearest, least] = [i, squares];
      }
      widen(kept[nearest], point.corner ?? point.costs);
    }
    this.points = kept;
  }
}
