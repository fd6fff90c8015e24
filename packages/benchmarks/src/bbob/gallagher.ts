import type { Landscape } from "./bbob-function.ts";
import { rotation } from "./instance.ts";
import { oscillate, penalty, times } from "./transformations.ts";
import { uniform } from "./uniform.ts";

/** A random order of 0 … count − 1: the one that sorts COCO's uniform numbers. */
function randomOrder(count: number, seed: number): number[] {
  const keys = uniform(count, seed);
  return keys.map((_, i) => i).sort((a, b) => keys[a] - keys[b]);
}

/** Gaussian peaks within ±`bound`, of which the highest has the condition number `condition`. */
export function gallagher(
  count: number,
  bound: number,
  condition: number,
): (n: number, seed: number) => Landscape {
  return (n, seed) => {
    const Q = rotation(n, seed);
    const places = uniform(n * count, seed).map((u) => 2 * bound * u - bound);
    const minimizer = places.slice(0, n).map((value) => 0.8 * value);
    const conditions = randomOrder(count - 1, seed).map((rank) => 1000 ** (rank / (count - 2)));
    const peaks = [condition, ...conditions].map((alpha, p) => ({
      height: p === 0 ? 10 : 1.1 + (8 * (p - 1)) / (count - 2),
      centre: times(Q, p === 0 ? minimizer : places.slice(p * n, (p + 1) * n)),
      weights: randomOrder(n, seed + 1000 * p).map((rank) => alpha ** (rank / (n - 1) - 0.5)),
    }));
    return {
      minimizer,
      evaluate(x) {
        const z = times(Q, x);
        let highest = 0;
        for (const { height, centre, weights } of peaks) {
          let squares = 0;
          for (let i = 0; i < n; i++) squares += weights[i] * (z[i] - centre[i]) ** 2;
          highest = Math.max(highest, height * Math.exp(-squares / (2 * n)));
        }
        return oscillate(10 - highest) ** 2 + penalty(x);
      },
    };
  };
}
