import type { Sample } from "../sample.ts";

/**
 * The scores of two algorithms on the problems where both have one, as finite pairs. A pair that is
 * infinitely far apart becomes the farthest that numbers can be, so that all such pairs tie.
 */
export function sharedScores(x: Sample, y: Sample): [x: Sample, y: Sample] {
  let finite = 0;
  while (Number.isFinite(x[finite]) && Number.isFinite(y[finite])) finite++;
  if (finite === x.length) return [x, y];
  const pairs = Array.from(x, (value, i) => [value, y[i]])
    .filter((pair) => !pair.some(Number.isNaN))
    .map(([a, b]) => {
      if (Number.isFinite(a) && Number.isFinite(b)) return [a, b];
      const end = a === b ? 0 : Math.sign(a - b) * Number.MAX_VALUE;
      return [end, -end];
    });
  return [pairs.map(([a]) => a), pairs.map(([, b]) => b)];
}
