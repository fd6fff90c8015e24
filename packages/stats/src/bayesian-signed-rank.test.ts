import { expect, it } from "vitest";
import { bayesianSignedRank } from "./index.ts";
import { seededUniform } from "./uniform.ts";

/** The definition, with a weight for every two differences, in whole numbers and so exactly. */
function byDefinition(differences: number[], rope: number, samples: number): number[] {
  const uniform = seededUniform(99);
  const z = [0, ...differences];
  const step = (value: number): number => (Math.sign(value) + 1) / 2;
  const wins = [0, 0, 0];
  for (let draw = 0; draw < samples; draw++) {
    const normal = Math.sqrt(-2 * Math.log(uniform())) * Math.sin(2 * Math.PI * uniform());
    const weights = z.map((_, i) => (i === 0 ? normal ** 2 / 2 : -Math.log(uniform())));
    const mass = [0, 0, 0];
    for (const [i, a] of z.entries()) {
      for (const [j, b] of z.entries()) {
        const [left, right] = [step(-a - b - 2 * rope), step(a + b - 2 * rope)];
        for (const [at, share] of [left, 1 - left - right, right].entries()) {
          mass[at] += weights[i] * weights[j] * share;
        }
      }
    }
    wins[mass.indexOf(Math.max(...mass))] += 1 / samples;
  }
  return wins;
}

it.each([0, 1, 2])("agrees with the definition, for hundredths and a rope of %d", (rope) => {
  const differences = [-4, -2, -1, 0, 1, 1, 2, 3, 5];
  const x = differences.map((d) => (90 + d) / 100);
  const result = bayesianSignedRank(x, new Array(x.length).fill(0.9), { rope: rope / 100 });
  const expected = byDefinition(differences, rope, 20_000);
  // Four standard errors of the difference of two shares of 20,000.
  for (const [i, chance] of [result.less, result.equivalent, result.greater].entries()) {
    expect(Math.abs(chance - expected[i])).toBeLessThan(0.02);
  }
});

it("gives one difference the chance that its Beta(1, ½) weight decides", () => {
  // Only the difference's mean with itself passes the rope: w² > ½, and P(w > t) = √(1 − t).
  const { greater, less } = bayesianSignedRank([3], { rope: 2, samples: 200_000 });
  expect(greater).toBeCloseTo(Math.sqrt(1 - Math.SQRT1_2), 2);
  expect(less).toBe(0);
});

it("calls equal scores the same, or without a rope favours neither", () => {
  expect(bayesianSignedRank([0, 0], { rope: 0.1 })).toEqual({ less: 0, equivalent: 1, greater: 0 });
  expect(bayesianSignedRank([0, 0])).toEqual({ less: 0.5, equivalent: 0, greater: 0.5 });
});

it("depends on the seed, and not on the order of the pairs", () => {
  const result = bayesianSignedRank([1, -2, 3], { seed: 5 });
  expect(bayesianSignedRank([3, 1, -2], { seed: 5 })).toEqual(result);
  expect(bayesianSignedRank([1, -2, 3], { seed: 6 })).not.toEqual(result);
});
