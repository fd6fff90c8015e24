import type { BbobFunction } from "./bbob-function.ts";
import { ellipsoid, rastrigin, shifted, shiftedAtRandom } from "./formulas.ts";
import { randomMinimizer } from "./instance.ts";
import {
  asymmetric,
  conditioning,
  dot,
  geometric,
  oscillate,
  penalty,
  sum,
} from "./transformations.ts";

/** f1 to f5. */
export const SEPARABLE: readonly BbobFunction[] = [
  {
    title: "Sphere",
    mixintScale: 1,
    create: (n, seed) => shiftedAtRandom(n, seed, (z) => dot(z, z)),
  },
  {
    title: "Ellipsoid",
    mixintScale: 1e-3,
    create(n, seed) {
      const bowl = ellipsoid(n, 1e6);
      return shiftedAtRandom(n, seed, (z) => bowl(z.map(oscillate)));
    },
  },
  {
    title: "Rastrigin",
    mixintScale: 0.1,
    create(n, seed) {
      const stretch = conditioning(n, 10);
      return shiftedAtRandom(n, seed, (z) => rastrigin(stretch(asymmetric(z.map(oscillate), 0.2))));
    },
  },
  {
    title: "BuecheRastrigin",
    mixintScale: 0.1,
    seededAs: 3,
    create(n, seed) {
      const stretch = conditioning(n, 10);
      const skew = (value: number, i: number): number =>
        i % 2 === 0 && value > 0 ? 10 * value : value;
      return shifted(
        randomMinimizer(n, seed).map((value, i) => (i % 2 === 0 ? Math.abs(value) : value)),
        (z, x) => rastrigin(stretch(z.map(oscillate)).map(skew)) + 100 * penalty(x),
      );
    },
  },
  {
    title: "LinearSlope",
    mixintScale: 1,
    create(n, seed) {
      const signs = randomMinimizer(n, seed).map(Math.sign);
      const slopes = geometric(n, 10);
      return {
        minimizer: signs.map((sign) => 5 * sign),
        evaluate: (x) => sum(x, (value, i) => slopes[i] * Math.max(0, 5 - signs[i] * value)),
      };
    },
  },
];
