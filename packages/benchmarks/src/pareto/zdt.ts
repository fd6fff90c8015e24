// Zitzler, Deb and Thiele (2000). The distance g is 1 on the front.
import { type ParetoFunction, sumFrom, unitBounds } from "./pareto-function.ts";

const { abs, cos, exp, PI, sin, sqrt } = Math;

const meanOfRest = (x: readonly number[]): number => sumFrom(x, 1) / (x.length - 1);
const convex = (f: number, g: number): number[] => [f, g * (1 - sqrt(f / g))];
const concave = (f: number, g: number): number[] => [f, g * (1 - (f / g) ** 2)];

const ZDT1: ParetoFunction = {
  name: "zdt1",
  title: "Convex front",
  bounds: unitBounds(30),
  ideal: [0, 0],
  nadir: [1, 1],
  frontHypervolume: 0.87664,
  objectives: (x) => convex(x[0], 1 + 9 * meanOfRest(x)),
};

const ZDT2: ParetoFunction = {
  ...ZDT1,
  name: "zdt2",
  title: "Concave front",
  frontHypervolume: 0.54331,
  objectives: (x) => concave(x[0], 1 + 9 * meanOfRest(x)),
};

const ZDT3: ParetoFunction = {
  name: "zdt3",
  title: "Disconnected front",
  bounds: unitBounds(30),
  ideal: [0, -0.773369],
  nadir: [0.851833, 1],
  frontHypervolume: 0.72742,
  objectives(x) {
    const [f, smooth] = convex(x[0], 1 + 9 * meanOfRest(x));
    return [f, smooth - f * sin(10 * PI * f)];
  },
};

const ZDT4: ParetoFunction = {
  ...ZDT1,
  name: "zdt4",
  title: "Many local fronts",
  bounds: unitBounds(10).map((unit, i) => (i === 0 ? unit : [-5, 5])),
  objectives: (x) => convex(x[0], 1 + sumFrom(x, 1, (y) => 10 + y * y - 10 * cos(4 * PI * y))),
};

const ZDT6: ParetoFunction = {
  name: "zdt6",
  title: "Uneven density",
  bounds: unitBounds(10),
  ideal: [0.280775, 0],
  nadir: [1, 0.921165],
  frontHypervolume: 0.6162,
  objectives: (x) =>
    concave(1 - exp(-4 * x[0]) * sin(6 * PI * x[0]) ** 6, 1 + 9 * meanOfRest(x) ** 0.25),
};

/** Where each variable after the first has its optimum in the shifted problems. */
const SHIFT = [
  0.6407, 0.2715, 0.3476, 0.7396, 0.8966, 0.2138, 0.163, 0.2447, 0.3877, 0.2357, 0.571, 0.5934,
  0.1843, 0.5526, 0.1037, 0.4721, 0.8805, 0.7395, 0.5775, 0.3603, 0.2651, 0.4542, 0.3224, 0.8,
  0.2705, 0.3194, 0.7457, 0.3147, 0.3145,
];

/** The same front, which an algorithm can no longer reach by running into the bounds. */
function shifted(original: ParetoFunction): ParetoFunction {
  return {
    ...original,
    name: `${original.name}-shifted`,
    title: `${original.title}, moved`,
    objectives: (x) => original.objectives(x.map((y, i) => (i === 0 ? y : abs(y - SHIFT[i - 1])))),
  };
}

export const ZDT: readonly ParetoFunction[] = [
  ...[ZDT1, ZDT2, ZDT3, ZDT4, ZDT6],
  ...[ZDT1, ZDT2, ZDT3].map(shifted),
];
