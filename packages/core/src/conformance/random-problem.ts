import {
  array,
  bits,
  bool,
  choice,
  createCodec,
  int,
  permutation,
  real,
  type Space,
  shares,
  subset,
  variant,
} from "@pdt-opt/encoding";
import type { Random } from "../random/random.ts";

/** A small run that is all but its algorithm. */
export interface RandomProblem {
  readonly space: Space;
  readonly seed: number;
  readonly maxEvaluations: number;
  /** Only in short runs, to keep the laws quick. */
  readonly expensive: boolean;
  objective(candidate: unknown): number;
}

const MAX_DEPTH = 3;

function randomVariable(random: Random, bitsOnly: boolean, depth = 0): Space {
  const size = 1 + random.below(12);
  const values = Array.from({ length: size === 12 ? 300 : size }, (_, i) => i);
  const inner = (): Space => randomVariable(random, bitsOnly, depth + 1);
  const makers: (() => Space)[] = [
    bool,
    () => bits(size),
    () => int(-size, random.below(40) - size),
    () => real(0.1, 0.3, { bits: size, log: size % 2 === 0, code: size > 8 ? "binary" : "gray" }),
    () => int(1, 9 * size, size % 2 === 0 ? { log: true } : { step: size }),
    () => real(-0.5, size / 10, { step: 0.05 }),
    () => choice(values, { ordered: true }),
    () => subset(size + 1, size % 2 === 0 ? { size: size / 2 } : { min: 1, max: size }),
    () => shares(1 + (size % 4)),
  ];
  if (!bitsOnly)
    makers.push(
      () => choice(values),
      () => permutation(size),
    );
  if (depth < MAX_DEPTH) {
    makers.push(
      () => array(inner(), 1 + random.below(3)),
      () => ({ x: inner(), y: inner() }),
      () =>
        variant({
          p: { x: inner() },
          q: bitsOnly ? {} : { y: inner() },
          ...(!bitsOnly && { r: {} }),
        }),
    );
  }
  return makers[random.below(makers.length)]();
}

/** A random space, with an objective that fails outside it and has many ties within. */
export function randomProblem(random: Random, bitsOnly: boolean): RandomProblem {
  const names = ["a", "b", "c", "d"].slice(0, 1 + random.below(4));
  const space: Space = Object.fromEntries(
    names.map((name) => [name, randomVariable(random, bitsOnly)]),
  );
  const codec = createCodec(space);
  const [seed, maxEvaluations] = [random.int32(), 1 + random.below(400)];
  return {
    space,
    seed,
    maxEvaluations,
    expensive: maxEvaluations <= 80,
    objective(candidate) {
      let sum = 0;
      for (const [j, gene] of codec.encode(candidate).entries()) sum += (gene * (j + 3)) % 5;
      return sum;
    },
  };
}
