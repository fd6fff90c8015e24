import { relate } from "./dominance.ts";
import { normalize, scaleOf } from "./scale.ts";
import { thin } from "./thin.ts";
import type { FrontMember, ParetoResult } from "./types.ts";

/** A member of a front that is worth showing. */
export interface Highlight<C, Name extends string> {
  readonly member: FrontMember<C, Name>;
  /** The objectives in which it is the best. */
  readonly bestIn: Name[];
  readonly isKnee: boolean;
}

function leastBy<T>(items: readonly T[], measure: (item: T) => number): T {
  return items.reduce((least, item) => (measure(item) < measure(least) ? item : least));
}

/**
 * At most `count` members of a front, in its order: its ends, its knee, and an even spread between.
 * With each objective scaled to the front's range, the knee has the least sum of costs. Where that
 * would be an end, as on a concave front, it is the member whose worst objective is least bad.
 */
export function frontHighlights<C, Name extends string>(
  { front, directions }: Pick<ParetoResult<C, Name>, "front" | "directions">,
  count = 9,
): Highlight<C, Name>[] {
  if (front.length === 0) return [];
  const names = Object.keys(directions) as Name[];
  const all = front.map((member) => ({
    member,
    costs: names.map((name) => (directions[name] === "maximize" ? -1 : 1) * member.values[name]),
  }));
  // Members with equal values stand together in a front, and the first speaks for them.
  const points = all.filter(
    ({ costs }, i) => i === 0 || relate(costs, all[i - 1].costs) !== "equal",
  );
  const scale = scaleOf(points);
  const scaled = ({ costs }: { costs: number[] }): number[] =>
    costs.map((_, k) => normalize(scale, costs, k));
  const ends = names.map((_, k) => leastBy(points, ({ costs }) => costs[k]));
  const inner = points.filter((point) => !ends.includes(point));
  let knee: (typeof points)[number] | undefined;
  if (inner.length > 0) {
    knee = leastBy(points, (point) => scaled(point).reduce((a, b) => a + b));
    if (ends.includes(knee)) knee = leastBy(inner, (point) => Math.max(...scaled(point)));
  }
  const shown = new Set(thin(points, Math.max(names.length, count - 1)));
  return points
    .filter((point) => point === knee || shown.has(point) || points.length <= count)
    .map((point) => ({
      member: point.member,
      bestIn: names.filter((_, k) => ends[k] === point),
      isKnee: point === knee,
    }));
}
