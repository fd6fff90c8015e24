import { array, int, real } from "@pdt-opt/core";
import type { ArrayVariable, IntVariable, RealVariable, Space } from "@pdt-opt/encoding";
import type { SuiteBenchmark } from "../benchmark.ts";
import type { BbobFunction, Landscape } from "./bbob-function.ts";
import { randomOptimum } from "./instance.ts";
import { MULTIMODAL } from "./multimodal.ts";
import { SEPARABLE } from "./separable.ts";
import { UNIMODAL } from "./unimodal.ts";

export const BBOB_FUNCTIONS: readonly BbobFunction[] = [...SEPARABLE, ...UNIMODAL, ...MULTIMODAL];

/** A benchmark of the suites `bbob` and `bbob-mixint`. Its `optimum` is COCO's f_opt. */
export interface BbobBenchmark<S extends Space = ArrayVariable<RealVariable>>
  extends SuiteBenchmark<S> {
  readonly optimum: number;
  readonly minimizer: readonly number[];
}

/** The variables of `bbob-mixint`, named x1, x2, … */
export type MixintSpace = Record<string, IntVariable | RealVariable>;

/** COCO's final target. */
const TOLERANCE = 1e-8;

/** In steps of 6e-13, on which even the sharp ridge in 40 dimensions comes within the target. */
const coordinate = (): RealVariable => real(-5, 5, { bits: 44 });

/** The values that each of the first four fifths of the variables take in `bbob-mixint`. */
const ARITIES = [2, 4, 8, 16];

function instanceOf(index: number, n: number, instance: number): Landscape & { optimum: number } {
  const { seededAs = index + 1, create } = BBOB_FUNCTIONS[index];
  const seed = seededAs + 10_000 * instance;
  return { ...create(n, seed), optimum: randomOptimum(seed) };
}

/** The function at `index` of `BBOB_FUNCTIONS`, on [−5, 5]ⁿ. */
export function bbobBenchmark(index: number, dimension: number, instance: number): BbobBenchmark {
  const { minimizer, evaluate, optimum } = instanceOf(index, dimension, instance);
  return {
    name: `f${index + 1}`,
    title: BBOB_FUNCTIONS[index].title,
    suite: "bbob",
    dimension,
    instance,
    optimum,
    minimizer,
    tolerance: TOLERANCE,
    problem: () => ({
      space: array(coordinate(), dimension),
      objective: (x) => evaluate(x) + optimum,
      target: optimum + TOLERANCE,
    }),
  };
}

/** The same with integers, whose values are spread over (−4, 4) and moved so that one hits x_opt. */
export function mixintBenchmark(
  index: number,
  dimension: number,
  instance: number,
): BbobBenchmark<MixintSpace> {
  const inner = instanceOf(index, dimension, instance);
  const { title, mixintScale } = BBOB_FUNCTIONS[index];
  const arities = inner.minimizer.map((_, i) => ARITIES.at(Math.floor((5 * i) / dimension)));
  const minimizer = inner.minimizer.map((best, i) => {
    const arity = arities[i];
    if (!arity) return best;
    // COCO adds 1e-7, so that a tie rounds up whatever the rounding error.
    const nearest = Math.round(((best + 4) * (arity + 1)) / 8 - 1 + 1e-7);
    return Math.max(0, Math.min(arity - 1, nearest));
  });
  const spread = (value: number, i: number): number => {
    const arity = arities[i];
    return arity ? inner.minimizer[i] + (8 * (value - minimizer[i])) / (arity + 1) : value;
  };
  const names = arities.map((_, i) => `x${i + 1}`);
  const optimum = mixintScale * inner.optimum;
  return {
    name: `f${index + 1}`,
    title,
    suite: "bbob-mixint",
    dimension,
    instance,
    optimum,
    minimizer,
    tolerance: TOLERANCE,
    problem: () => ({
      space: Object.fromEntries(
        arities.map((arity, i) => [names[i], arity ? int(0, arity - 1) : coordinate()]),
      ),
      objective: (x) =>
        mixintScale * inner.evaluate(names.map((name, i) => spread(x[name], i))) + optimum,
      target: optimum + TOLERANCE,
    }),
  };
}
