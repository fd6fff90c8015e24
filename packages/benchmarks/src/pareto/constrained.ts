// Each constraint is scaled as pymoo 0.6.2 scales it.
import { type ParetoFunction, sumFrom } from "./pareto-function.ts";

const { atan2, cos, hypot, PI, SQRT2, sqrt } = Math;

/** In pounds, inches and pounds per square inch. */
const BEAM = { load: 6000, overhang: 14, shearLimit: 13_600, bendingLimit: 30_000 };

/** The weld has thickness h and length l, and the bar has height t and breadth b. */
function beamConstraints([h, l, t, b]: readonly number[]): number[] {
  const { load, overhang, shearLimit, bendingLimit } = BEAM;
  const radius = hypot(l, h + t) / 2;
  const throat = SQRT2 * h * l;
  const direct = load / throat;
  const torsion =
    (load * (overhang + l / 2) * radius) / (throat * (l ** 2 / 12 + (h + t) ** 2 / 4));
  const shear = sqrt(direct ** 2 + torsion ** 2 + (direct * torsion * l) / radius);
  const bending = (6 * load * overhang) / (b * t ** 2);
  const bucklingLoad = 64_746.022 * (1 - 0.0282346 * t) * t * b ** 3;
  return [
    shear / shearLimit - 1,
    bending / bendingLimit - 1,
    (h - b) / 4.875,
    1 - bucklingLoad / load,
  ];
}

export const CONSTRAINED: readonly ParetoFunction[] = [
  {
    name: "bnh",
    title: "Binh and Korn",
    bounds: [
      [0, 5],
      [0, 3],
    ],
    ideal: [0, 4],
    nadir: [136, 50],
    frontHypervolume: 1.02541,
    objectives: ([x, y]) => [4 * (x ** 2 + y ** 2), (x - 5) ** 2 + (y - 5) ** 2],
    constraints: ([x, y]) => [
      ((x - 5) ** 2 + y ** 2) / 25 - 1,
      1 - ((x - 8) ** 2 + (y + 3) ** 2) / 7.7,
    ],
  },
  {
    name: "osy",
    title: "Osyczka and Kundu",
    bounds: [
      [0, 10],
      [0, 10],
      [1, 5],
      [0, 6],
      [1, 5],
      [0, 10],
    ],
    ideal: [-274, 4],
    nadir: [-42, 76],
    frontHypervolume: 0.96886,
    objectives(x) {
      const [a, b, c, d, e] = x;
      const spread = 25 * (a - 2) ** 2 + (b - 2) ** 2 + (c - 1) ** 2 + (d - 4) ** 2 + (e - 1) ** 2;
      return [-spread, sumFrom(x, 0, (y) => y * y)];
    },
    constraints: ([a, b, c, d, e, f]) => [
      1 - (a + b) / 2,
      (a + b) / 6 - 1,
      (b - a) / 2 - 1,
      (a - 3 * b) / 2 - 1,
      ((c - 3) ** 2 + d) / 4 - 1,
      1 - ((e - 3) ** 2 + f) / 4,
    ],
  },
  {
    name: "tnk",
    title: "Tanaka",
    bounds: [
      [0, PI],
      [1e-30, PI],
    ],
    ideal: [0.0417, 0.0417],
    nadir: [1.0384, 1.0384],
    frontHypervolume: 0.51882,
    objectives: ([x, y]) => [x, y],
    constraints: ([x, y]) => [
      1 + 0.1 * cos(16 * atan2(x, y)) - x ** 2 - y ** 2,
      2 * ((x - 0.5) ** 2 + (y - 0.5) ** 2) - 1,
    ],
  },
  {
    name: "welded-beam",
    title: "Cost against deflection",
    bounds: [
      [0.125, 5],
      [0.1, 10],
      [0.1, 10],
      [0.125, 5],
    ],
    // These only fix a scale: the true front is not known.
    ideal: [2.381, 0.000439],
    nadir: [36.42, 0.01576],
    objectives: ([h, l, t, b]) => [
      1.10471 * h ** 2 * l + 0.04811 * t * b * (BEAM.overhang + l),
      2.1952 / (b * t ** 3),
    ],
    constraints: beamConstraints,
  },
];
