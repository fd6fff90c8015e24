import { optimizeSync, Random } from "@pdt-opt/core";
import { expect, it } from "vitest";
import { randomBits } from "../../test/random-instances.ts";
import { Cdcl } from "./cdcl.ts";
import { createFormula } from "./formula.ts";
import { maxSat } from "./max-sat.ts";

const never = (): boolean => false;
const holds = (clauses: number[][], x: ArrayLike<number>): boolean =>
  clauses.every((clause) => clause.some((v) => x[Math.abs(v) - 1] === (v > 0 ? 1 : 0)));

function randomClauses(size: number, count: number, width: number, random: Random): number[][] {
  const literal = (): number => (1 + random.below(size)) * (2 * random.below(2) - 1);
  return Array.from({ length: count }, () => Array.from({ length: width }, literal));
}

it("finds the model that enumeration ranks first by the wishes, or that there is none", () => {
  const random = new Random(1);
  const size = 10;
  const all = Array.from({ length: 2 ** size }, (_, code) =>
    Array.from({ length: size }, (_, v) => (code >> v) & 1),
  );
  const outcomes = new Set<boolean>();
  for (let round = 0; round < 150; round++) {
    const hard = randomClauses(size, 25 + random.below(30), 3, random);
    const models = all.filter((x) => holds(hard, x));
    const solver = new Cdcl(createFormula(size, hard, [], []));
    solver.reset();
    // The later calls run on what the first has learnt.
    for (let call = 0; call < 3; call++) {
      const wishes = random.shuffle([...all[0].keys()]).map((v) => 2 * v + random.below(2));
      const [first] = wishes.reduce((left, wish) => {
        const granted = left.filter((x) => x[wish >> 1] === (wish & 1));
        return granted.length > 0 ? granted : left;
      }, models);
      const x = randomBits(size, random);
      const found = solver.solve(x, wishes, 1e9, never);
      expect(found ? [...x] : undefined).toEqual(first);
      outcomes.add(found);
    }
  }
  expect(outcomes.size).toBe(2);
});

it("solves a formula that takes restarts, and leaves the bits alone when its work runs out", () => {
  const random = new Random(2);
  const planted = randomBits(250, random);
  const opposite = planted.map((bit) => 1 - bit);
  const hard = randomClauses(250, 1_500, 3, random).filter(
    (clause) => holds([clause], planted) && holds([clause], opposite),
  );
  const solver = new Cdcl(createFormula(250, hard, [], []));
  const x = new Uint8Array(250);
  solver.reset();
  expect(solver.solve(x, [], 5_000, never)).toBe(false);
  expect(x).toEqual(new Uint8Array(250));
  expect(solver.solve(x, [], 1e10, never)).toBe(true);
  expect(holds(hard, x)).toBe(true);
});

it("gives maxSat the optimum where long chains of implications defeat single flips", () => {
  const [chains, length] = [12, 400];
  const heads = Array.from({ length: chains }, (_, k) => k * length + 1);
  const hard = heads.flatMap((head) =>
    Array.from({ length: length - 1 }, (_, k) => [
      [head + k, -(head + k + 1)],
      [-(head + k), head + k + 1],
    ]).flat(),
  );
  // One of each pair of chains must be true, and the second costs less.
  for (let k = 0; k < chains; k += 2) hard.push([heads[k], heads[k + 1]]);
  const soft = heads.map((head) => [-(head + length - 1)]);
  const weights = heads.map((_, k) => (k % 2 === 0 ? 1_000_000 : 1));
  const problem = maxSat({ variables: chains * length, hard, soft, weights });
  const result = optimizeSync({ ...problem, seed: 1, maxEvaluations: 1 });
  expect(result).toMatchObject({ feasible: true, value: chains / 2 });
});
