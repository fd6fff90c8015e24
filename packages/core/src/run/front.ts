import type { Metrics } from "../evaluator.ts";
import { type Costs, makeRoom, relate } from "../pareto/dominance.ts";
import { thin } from "../pareto/thin.ts";
import type { FrontMember } from "../pareto/types.ts";
import type { RunConfig } from "./config.ts";
import { type Objectives, valuesByName } from "./objectives.ts";
import { candidateOf, copyPoint, type Point, samePoint, type Trial } from "./trial.ts";

/** A feasible candidate that no other dominates. */
export interface FrontPoint extends Point {
  readonly costs: Costs;
  readonly metrics: Metrics | undefined;
}

/** A front is thinned only when it is this many times its size, which spreads the cost of that. */
const THINNING_THRESHOLD = 1.5;

/** Adds `trial` to `front` unless it is dominated. Returns whether its values are new to the front. */
export function offerToFront(front: FrontPoint[], trial: Trial, { maxSize }: Objectives): boolean {
  const relation = makeRoom(front, trial.costs);
  if (relation === "dominated") return false;
  if (relation === "equal") {
    const held = (point: FrontPoint): boolean =>
      relate(point.costs, trial.costs) === "equal" && samePoint(point, trial);
    if (front.length >= maxSize || front.some(held)) return false;
  }
  front.push({ ...copyPoint(trial), costs: trial.costs.slice(), metrics: trial.metrics });
  if (front.length > THINNING_THRESHOLD * maxSize) {
    const kept = thin(front, maxSize);
    front.length = 0;
    for (const point of kept) front.push(point);
  }
  return relation !== "equal";
}

export function memberOf(
  { codec }: RunConfig,
  objectives: Objectives,
  point: FrontPoint,
): FrontMember<unknown, string> {
  const values = point.costs.map((cost, k) => objectives.signs[k] * cost);
  return {
    candidate: candidateOf(codec, point),
    values: valuesByName(objectives, values),
    ...(point.metrics && { metrics: { ...point.metrics } }),
  };
}

/** The front as users get it: no larger than its size, and sorted by each objective in turn. */
export function readFront(
  config: RunConfig,
  objectives: Objectives,
  front: readonly FrontPoint[],
): FrontMember<unknown, string>[] {
  const order = (a: FrontPoint, b: FrontPoint): number => {
    const k = a.costs.findIndex((cost, each) => cost !== b.costs[each]);
    return k < 0 ? 0 : a.costs[k] - b.costs[k];
  };
  return thin(front, objectives.maxSize)
    .sort(order)
    .map((point) => memberOf(config, objectives, point));
}
