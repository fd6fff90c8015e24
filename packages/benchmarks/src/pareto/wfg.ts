// Huband, Hingston, Barone and While (2006), with two objectives. The transformations and their
// parameters a, b and c have that paper's names.
import { type ParetoFunction, sumFrom } from "./pareto-function.ts";

const { abs, ceil, cos, floor, PI, sin } = Math;

const POSITION_VARIABLES = 4;
const DISTANCE_VARIABLES = 20;

/** Rounding may take a transformation just outside its range. */
const toUnit = (y: number): number => Math.max(0, Math.min(1, y));

function multimodalShift(y: number, a: number, b: number, c: number): number {
  const t = abs(y - c) / (2 * (floor(c - y) + c));
  return toUnit((1 + cos((4 * a + 2) * PI * (0.5 - t)) + 4 * b * t * t) / (b + 2));
}

function deceptiveShift(y: number, a: number, b: number, c: number): number {
  const below = (floor(y - a + b) * (1 - c + (a - b) / b)) / (a - b);
  const above = (floor(a + b - y) * (1 - c + (1 - a - b) / b)) / (1 - a - b);
  return toUnit(1 + (abs(y - a) - b) * (below + above + 1 / b));
}

/** `y` to a power from 0.02 to 50, which depends on `u`. */
function dependentBias(y: number, u: number): number {
  const [a, b, c] = [0.98 / 49.98, 0.02, 50];
  return y ** (b + (c - b) * (a - (1 - 2 * u) * abs(floor(0.5 - u) + a)));
}

const meanReduction = (y: readonly number[]): number => sumFrom(y, 0) / y.length;

/** Of the highest degree, at which every variable is bound to every other. */
function nonSeparableReduction(y: readonly number[]): number {
  let sum = 0;
  for (const own of y) {
    sum += own;
    for (const other of y) sum += abs(own - other);
  }
  const half = ceil(y.length / 2);
  return sum / (half * (1 + 2 * y.length - 2 * half));
}

/** A problem with a concave front. `transform` gets the variables scaled to [0, 1]. */
function concave(
  name: string,
  title: string,
  transform: (y: number[]) => number[],
  reduce: (y: readonly number[]) => number,
): ParetoFunction {
  return {
    name,
    title,
    bounds: Array.from({ length: POSITION_VARIABLES + DISTANCE_VARIABLES }, (_, i) => [
      0,
      2 * i + 2,
    ]),
    ideal: [0, 0],
    nadir: [2, 4],
    frontHypervolume: 0.42458,
    objectives(x) {
      const y = transform(x.map((value, i) => value / (2 * i + 2)));
      const angle = (reduce(y.slice(0, POSITION_VARIABLES)) * PI) / 2;
      const distance = reduce(y.slice(POSITION_VARIABLES));
      return [distance + 2 * sin(angle), distance + 4 * cos(angle)];
    },
  };
}

export const WFG: readonly ParetoFunction[] = [
  concave(
    "wfg4",
    "Multimodal",
    (y) => y.map((value) => multimodalShift(value, 30, 10, 0.35)),
    meanReduction,
  ),
  concave(
    "wfg9",
    "Deceptive and non-separable",
    (y) =>
      y.map((value, i) => {
        const later = y.length - 1 - i;
        const biased = later > 0 ? dependentBias(value, sumFrom(y, i + 1) / later) : value;
        return i < POSITION_VARIABLES
          ? deceptiveShift(biased, 0.35, 0.001, 0.05)
          : multimodalShift(biased, 30, 95, 0.35);
      }),
    nonSeparableReduction,
  ),
];
