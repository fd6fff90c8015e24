import { createCodec } from "@pdt-opt/encoding";
import { describe, expect, it } from "vitest";
import { runExperiment } from "../experiment/run-experiment.ts";
import { benchmark, describeSuite } from "../suites.ts";
import { ecdf } from "../summary/ecdf.ts";
import { summarize } from "../summary/summarize.ts";
import vectors from "./fixtures/vectors.json";

const candidateOf = (suite, x) =>
  suite === "bbob" ? x : Object.fromEntries(x.map((value, i) => [`x${i + 1}`, value]));

// Computed by COCO (numbbo/coco-experiment), on instance 2 in 5 dimensions.
it.each(vectors)("%s f%i has COCO's value and optimum", (suite, number, x, f, best) => {
  const { problem, optimum } = benchmark(suite, number, { instance: 2 });
  expect(problem().objective(candidateOf(suite, x.split(" ").map(Number))) / f).toBeCloseTo(1, 10);
  expect(optimum).toBeCloseTo(best, 10);
});

describe.each(["bbob", "bbob-mixint"])("%s", (suite) => {
  it.each([5, 40])("has a grid point that meets the target in %i dimensions", (dimension) => {
    const { problems } = describeSuite(suite, { dimension });
    expect(problems).toHaveLength(24);
    for (const name of problems) {
      const { problem, minimizer, optimum } = benchmark(suite, name, { dimension, instance: 7 });
      const { space, objective, target } = problem();
      const codec = createCodec(space);
      const value = objective(codec.decode(codec.encode(candidateOf(suite, minimizer))));
      expect(value, name).toBeLessThan(target);
      expect(value, name).toBeGreaterThan(optimum - 1e-10);
    }
  });
});

it("refuses dimensions at which COCO has no such problem", () => {
  expect(() => benchmark("bbob", 1, { dimension: 41 })).toThrow(/dimension.*2 to 40/);
  expect(() => benchmark("bbob-mixint", 1, { dimension: 7 })).toThrow("a multiple of 5");
});

it("pools instances by their errors, and counts COCO's 51 targets", async () => {
  const experiment = await runExperiment({
    problems: [1, 2, 3, 4, 5, 6].map((instance) =>
      benchmark("bbob", 1, { dimension: 2, instance }),
    ),
    algorithms: ["auto", "random"],
    runs: 1,
    maxEvaluations: 1000,
  });
  const [[solved, random]] = summarize(experiment).measurements;
  expect(solved.successRate).toBe(1);
  expect(random.pValue).toBeLessThan(0.01);
  const reached = experiment.records
    .filter(({ algorithm }) => algorithm === "random")
    .reduce((sum, { error }) => sum + Math.floor(5 * (2 - Math.log10(error))) + 1, 0);
  expect(ecdf(experiment).shares.map((row) => row.at(-1))).toEqual([1, reached / (6 * 51)]);
});
