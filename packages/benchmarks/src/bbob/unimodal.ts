import type { BbobFunction } from "./bbob-function.ts";
import {
  ellipsoid,
  rosenbrockTerms,
  rotatedRosenbrock,
  shifted,
  shiftedAtRandom,
} from "./formulas.ts";
import { randomMinimizer, rotations } from "./instance.ts";
import {
  asymmetric,
  conditioning,
  oscillate,
  penalty,
  sum,
  times,
  type Vector,
} from "./transformations.ts";

const total = (terms: Vector): number => sum(terms, (term) => term);
const squaresAfterFirst = (z: Vector): number => sum(z, (value, i) => (i > 0 ? value * value : 0));

/** f6 to f14: low, moderate and high conditioning. */
export const UNIMODAL: readonly BbobFunction[] = [
  {
    title: "AttractiveSector",
    mixintScale: 1e-2,
    create(n, seed) {
      const { R, Q } = rotations(n, seed);
      const stretch = conditioning(n, 10);
      const minimizer = randomMinimizer(n, seed);
      const term = (value: number, i: number): number =>
        (value * minimizer[i] > 0 ? 1e4 : 1) * value * value;
      return shifted(minimizer, (z) => oscillate(sum(times(R, stretch(times(Q, z))), term)) ** 0.9);
    },
  },
  {
    title: "StepEllipsoid",
    mixintScale: 1,
    create(n, seed) {
      const { R, Q } = rotations(n, seed);
      const [stretch, bowl] = [conditioning(n, 10), ellipsoid(n, 100)];
      const step = (value: number): number =>
        Math.abs(value) > 0.5 ? Math.round(value) : Math.round(10 * value) / 10;
      return shiftedAtRandom(n, seed, (z, x) => {
        const smooth = stretch(times(Q, z));
        const stepped = bowl(times(R, smooth.map(step)));
        return 0.1 * Math.max(1e-4 * Math.abs(smooth[0]), stepped) + penalty(x);
      });
    },
  },
  {
    title: "Rosenbrock",
    mixintScale: 1e-2,
    create: (n, seed) =>
      shifted(
        randomMinimizer(n, seed).map((value) => 0.75 * value),
        (z) => total(rosenbrockTerms(z.map((value) => value + 1))),
      ),
  },
  {
    title: "RotatedRosenbrock",
    mixintScale: 1e-2,
    create: (n, seed) => rotatedRosenbrock(n, seed, total),
  },
  {
    title: "RotatedEllipsoid",
    mixintScale: 1e-3,
    create(n, seed) {
      const { R } = rotations(n, seed);
      const bowl = ellipsoid(n, 1e6);
      return shiftedAtRandom(n, seed, (z) => bowl(times(R, z).map(oscillate)));
    },
  },
  {
    title: "Discus",
    mixintScale: 1e-2,
    create(n, seed) {
      const { R } = rotations(n, seed);
      return shiftedAtRandom(n, seed, (z) => {
        const y = times(R, z).map(oscillate);
        return 1e6 * y[0] * y[0] + squaresAfterFirst(y);
      });
    },
  },
  {
    title: "BentCigar",
    mixintScale: 1e-4,
    create(n, seed) {
      const { R } = rotations(n, seed);
      return shiftedAtRandom(n, seed + 1_000_000, (z) => {
        const y = times(R, asymmetric(times(R, z), 0.5));
        return y[0] * y[0] + 1e6 * squaresAfterFirst(y);
      });
    },
  },
  {
    title: "SharpRidge",
    mixintScale: 0.1,
    create(n, seed) {
      const { R, Q } = rotations(n, seed);
      const stretch = conditioning(n, 10);
      return shiftedAtRandom(n, seed, (z) => {
        const y = times(R, stretch(times(Q, z)));
        return y[0] * y[0] + 100 * Math.sqrt(squaresAfterFirst(y));
      });
    },
  },
  {
    title: "DifferentPowers",
    mixintScale: 1,
    create(n, seed) {
      const { R } = rotations(n, seed);
      const term = (value: number, i: number): number => Math.abs(value) ** (2 + (4 * i) / (n - 1));
      return shiftedAtRandom(n, seed, (z) => Math.sqrt(sum(times(R, z), term)));
    },
  },
];
