import type { Costs } from "./dominance.ts";
import { normalize, scaleOf } from "./scale.ts";

/**
 * `count` of `front`, in its order: the best in each objective, and then again and again the one
 * that lies farthest from all that have been taken (farthest-point sampling).
 */
export function thin<Member extends { readonly costs: Costs }>(
  front: readonly Member[],
  count: number,
): Member[] {
  if (front.length <= count) return front.slice();
  const scale = scaleOf(front);
  const width = scale.ideal.length;
  const points = new Float64Array(front.length * width);
  for (let at = 0; at < points.length; at++) {
    points[at] = normalize(scale, front[Math.floor(at / width)].costs, at % width);
  }
  const TAKEN = -1;
  const squares = new Float64Array(front.length).fill(Number.POSITIVE_INFINITY);
  let [taken, farthest] = [0, 0];
  function take(chosen: number): void {
    taken++;
    squares[chosen] = TAKEN;
    for (let i = 0, most = TAKEN; i < front.length; i++) {
      if (squares[i] === TAKEN) continue;
      let sum = 0;
      for (let k = 0; k < width; k++)
        sum += (points[i * width + k] - points[chosen * width + k]) ** 2;
      if (sum < squares[i]) squares[i] = sum;
      if (squares[i] <= most) continue;
      most = squares[i];
      farthest = i;
    }
  }
  for (let k = 0; k < width && taken < count; k++) {
    const end = front.reduce(
      (best, { costs }, i) => (costs[k] < front[best].costs[k] ? i : best),
      0,
    );
    if (squares[end] !== TAKEN) take(end);
  }
  while (taken < count) take(farthest);
  return front.filter((_, i) => squares[i] === TAKEN);
}
