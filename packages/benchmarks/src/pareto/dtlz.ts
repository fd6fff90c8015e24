// Deb, Thiele, Laumanns and Zitzler (2005), with three objectives. Two variables give the position
// on the front, and the rest the distance from it.
import { type ParetoFunction, sumFrom, unitBounds } from "./pareto-function.ts";

const { cos, PI, sin } = Math;

export const DTLZ: readonly ParetoFunction[] = [
  {
    name: "dtlz1",
    title: "Plane behind local fronts",
    bounds: unitBounds(7),
    ideal: [0, 0, 0],
    nadir: [0.5, 0.5, 0.5],
    frontHypervolume: 1.16265,
    objectives(x) {
      const g = 100 * sumFrom(x, 2, (y) => 1 + (y - 0.5) ** 2 - cos(20 * PI * (y - 0.5)));
      const sum = (1 + g) / 2;
      return [sum * x[0] * x[1], sum * x[0] * (1 - x[1]), sum * (1 - x[0])];
    },
  },
  {
    name: "dtlz2",
    title: "Spherical front",
    bounds: unitBounds(12),
    ideal: [0, 0, 0],
    nadir: [1, 1, 1],
    frontHypervolume: 0.8047,
    objectives(x) {
      const radius = 1 + sumFrom(x, 2, (y) => (y - 0.5) ** 2);
      const [a, b] = [(x[0] * PI) / 2, (x[1] * PI) / 2];
      return [radius * cos(a) * cos(b), radius * cos(a) * sin(b), radius * sin(a)];
    },
  },
  {
    name: "dtlz7",
    title: "Four patches",
    bounds: unitBounds(22),
    ideal: [0, 0, 2.614],
    nadir: [0.8594, 0.8594, 6],
    frontHypervolume: 0.59948,
    objectives(x) {
      const g = 1 + (9 * sumFrom(x, 2)) / (x.length - 2);
      const dip = (f: number): number => f * (1 + sin(3 * PI * f));
      return [x[0], x[1], 3 * (1 + g) - dip(x[0]) - dip(x[1])];
    },
  },
];
