import { describe, expect, it } from "vitest";
import { Random } from "../../../random/random.ts";
import {
  logExpectedImprovement,
  logProbabilityBelow,
  varianceNeeded,
} from "./expected-improvement.ts";
import { negativeLogLikelihood } from "./fit.ts";
import { GaussianProcess } from "./gaussian-process.ts";
import { createKernel } from "./kernel.ts";
import { minimize } from "./lbfgs.ts";

const random = new Random(1);
const inputs = {
  size: 4,
  numeric: 2,
  relevanceOf: Int32Array.of(0, 1, 2, 2),
  relevances: 3,
  factors: Float64Array.of(1, 1, 0.5, 0.5),
};
const hyperparameters = Float64Array.of(0.3, -1, -0.5, 0.2, -12);
const draw = () =>
  Float64Array.of(2 * random.float() - 1, 2 * random.float() - 1, random.below(3), random.below(2));
const points = Array.from({ length: 25 }, draw);
const values = Float64Array.from(points, ([a, b, c]) => Math.sin(3 * a) + b * b + c);

function trained() {
  const process = new GaussianProcess(createKernel(inputs, hyperparameters), 26, false);
  for (const point of points) process.add(point);
  process.observe(values);
  return process;
}

function expectGradient(f, x, gradient) {
  for (const [j, slope] of gradient.entries()) {
    const [above, below] = [1e-5, -1e-5].map((step) => f(x.with(j, x[j] + step)));
    expect((above - below) / 2e-5).toBeCloseTo(slope, 4);
  }
}

describe("a Gaussian process", () => {
  it("passes through its points", () => {
    const process = trained();
    for (const [i, point] of points.entries()) {
      expect(process.mean(point)).toBeCloseTo(values[i], 3);
      expect(process.variance()).toBeLessThan(1e-4);
    }
  });

  it("keeps its mean and loses its variance at a point that it believes in", () => {
    const [process, x, other] = [trained(), draw(), draw()];
    const [elsewhere, , variance] = [process.mean(other), process.mean(x), process.variance()];
    process.add(x);
    expect(process.mean(other)).toBeCloseTo(elsewhere, 10);
    process.mean(x);
    expect(process.variance()).toBeLessThan(variance / 100);
  });

  it("has the gradient of its prediction", () => {
    const [process, x, gradient] = [trained(), draw(), new Float64Array(2)];
    const blend = (at) => 2 * process.mean(at) - 3 * process.variance();
    blend(x);
    process.addGradient(x, 2, -3, gradient);
    expectGradient(blend, x, gradient);
  });

  it("has the gradient of its likelihood", () => {
    const likelihood = negativeLogLikelihood(inputs, points, values);
    const [at, gradient] = [hyperparameters.with(4, -3), new Float64Array(5)];
    likelihood(at, gradient);
    expectGradient((x) => likelihood(x, new Float64Array(5)), at, gradient);
  });
});

describe("the acquisition's terms", () => {
  /** ∫ weight(y) over y < 0, for y normal with variance 4. */
  function integral(mean, weight) {
    let sum = 0;
    for (let y = -5e-4; y > -30; y -= 1e-3) sum += weight(y) * Math.exp(-((y - mean) ** 2) / 8);
    return (1e-3 * sum) / Math.sqrt(8 * Math.PI);
  }

  it.each([-8, -1, 0, 1, 5.9, 6.1, 30])("match their integrals at a mean of %d", (mean) => {
    for (const [term, weight] of [
      [logExpectedImprovement, (y) => -y],
      [logProbabilityBelow, () => 1],
    ]) {
      const { value, byMean, byVariance } = term(0, mean, 4);
      expect(value).toBeCloseTo(Math.log(integral(mean, weight)), 4);
      expectGradient(([m, v]) => term(0, m, v).value, [mean, 4], [byMean, byVariance]);
    }
  });

  it("rule out by variance only what cannot win", () => {
    for (let trial = 0; trial < 500; trial++) {
      const [mean, threshold] = [3 * random.normal(), 3 - 20 * random.float()];
      const variance = varianceNeeded(0, mean, threshold);
      if (variance > 0)
        expect(logExpectedImprovement(0, mean, variance).value).toBeLessThan(threshold + 1e-9);
    }
  });
});

it("L-BFGS finds the least of a narrow valley on the side of a box", () => {
  const x = Float64Array.of(-1, 1);
  function valley([a, b], gradient) {
    gradient.set([2 * (a - 2) + 200 * (a - b), -200 * (a - b)]);
    return (a - 2) ** 2 + 100 * (a - b) ** 2;
  }
  const box = { low: Float64Array.of(-3, -3), high: Float64Array.of(0.5, 3) };
  minimize(valley, x, box, { calls: 60, firstStep: 0.1, tolerance: 1e-12 });
  expect([...x]).toEqual([0.5, expect.closeTo(0.5, 4)]);
});
