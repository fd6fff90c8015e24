import {
  array,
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
import type { Algorithm } from "../algorithm.ts";
import { optimizeSync } from "../optimize-sync.ts";
import { Random } from "../random/random.ts";
import { ensure, ensureSame, type Laws } from "./check.ts";
import { randomProblem } from "./random-problem.ts";

const DRAWS = { seeds: 12, each: 100 };

/** Sorts first draws of `variable` into `classes` classes, which should be equally likely. */
function ensureEven(
  algorithm: Algorithm,
  variable: Space,
  classes: number,
  classOf: (value: never) => unknown = String,
): void {
  const counts = new Map<unknown, number>();
  const space = array(variable, DRAWS.each);
  for (let seed = 0; seed < DRAWS.seeds; seed++) {
    const { best } = optimizeSync({
      space,
      algorithm,
      objective: () => 0,
      seed,
      maxEvaluations: 1,
    });
    for (const name of (best as never[]).map((value) => classOf(value))) {
      counts.set(name, (counts.get(name) ?? 0) + 1);
    }
  }
  const mean = (DRAWS.seeds * DRAWS.each) / classes;
  const deviation = Math.sqrt(mean * (1 - 1 / classes));
  ensure(
    counts.size === classes &&
      [...counts.values()].every((count) => Math.abs(count - mean) < 4.5 * deviation),
    `${classes} even counts for ${JSON.stringify(variable)}, not ${[...counts.values()]}`,
  );
}

export const structureLaws: Laws = {
  "scores only candidates of the space, however it is nested"(algorithm, bitsOnly) {
    const random = new Random(2);
    for (let trial = 0; trial < 20; trial++) {
      const problem = randomProblem(random, bitsOnly);
      const { decode, encode } = createCodec(problem.space);
      const seen: unknown[] = [];
      optimizeSync({
        ...problem,
        algorithm,
        maxEvaluations: 60,
        onEvaluation: ({ candidate }) => seen.push(candidate),
      });
      for (const candidate of seen) ensureSame(decode(encode(candidate)), candidate, "a candidate");
    }
  },

  "favours no step, order, subset, share or kind at the start"(algorithm, bitsOnly) {
    ensureEven(algorithm, real(0, 0.4, { step: 0.1 }), 5);
    ensureEven(algorithm, choice(["s", "m", "l"], { ordered: true }), 3);
    ensureEven(algorithm, int(1, 999, { log: true }), 3, (n: number) => String(n).length);
    ensureEven(algorithm, subset(4, { min: 1, max: 2 }), 10);
    // The first of three shares is above x with chance (1 − x)².
    ensureEven(algorithm, shares(3), 4, ([x]: number[]) => Math.floor(4 * (1 - x) ** 2));
    const kindOf = ({ kind }: { kind: string }): string => kind;
    ensureEven(algorithm, variant({ none: {}, many: { n: int(1, 99) } }), 2, kindOf);
    if (!bitsOnly) ensureEven(algorithm, permutation(3), 6);
  },

  "scores each distinct candidate once, if it remembers scores"(algorithm, bitsOnly) {
    if (!algorithm.recall) return;
    const cases: [Space, number][] = [
      [variant({ tree: { depth: int(1, 9) }, linear: { bias: bool() } }), 11],
      [{ n: int(1, 12, { log: true }), some: subset(4, { size: 2 }) }, 72],
      [array(variant({ off: {}, on: { x: real(0, 0.2, { step: 0.1 }) } }), 3), 64],
    ];
    if (!bitsOnly) cases.push([permutation(5), 120]);
    for (const [space, size] of cases) {
      const seen = new Set<string>();
      const objective = (x: unknown): number => seen.add(JSON.stringify(x)).size % 7;
      const { evaluations, stopReason } = optimizeSync({ space, algorithm, objective, seed: 1 });
      ensureSame(
        [evaluations, seen.size, stopReason],
        [size, size, "exhausted"],
        `the run of ${JSON.stringify(space)}`,
      );
    }
  },

  "scores given shares and the reals of a kind exactly as they are"(algorithm) {
    const space = { mix: shares(3), rule: variant({ fixed: {}, sloped: { by: real(-1, 1) } }) };
    const given = { mix: [1 / 3, 0, 2 / 3], rule: { kind: "sloped", by: 0 } } as const;
    const options = { space, algorithm, objective: () => 0, seed: 1, maxEvaluations: 1 };
    ensureSame(optimizeSync({ ...options, initial: [given] }).best, given, "the initial candidate");
    ensureSame(optimizeSync({ ...options, repair: () => given }).best, given, "the repaired one");
  },
};
