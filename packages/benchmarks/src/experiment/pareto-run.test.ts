import { nsga2 } from "@pdt-opt/baselines";
import { hypervolume, optimizePareto, pdt } from "@pdt-opt/core";
import { expect, it } from "vitest";
import { benchmark, describeSuite } from "../suites.ts";
import { convergenceCurve } from "../summary/convergence.ts";
import { summarize } from "../summary/summarize.ts";
import { runExperiment } from "./run-experiment.ts";

it("scores the feasible points on the problem's scale, at the end and on the way", async () => {
  const osy = benchmark("pareto", "osy");
  const { records } = await runExperiment({
    problems: [osy],
    algorithms: ["nsga2"],
    runs: 1,
    maxEvaluations: 700,
  });
  const [{ seed }] = records;
  for (const maxEvaluations of [500, 700]) {
    const options = { ...osy.problem(), algorithm: nsga2(), seed, maxEvaluations };
    const { front } = await optimizePareto(options);
    const points = front.map(({ values }) => [(values.f1 + 274) / 232, (values.f2 - 4) / 72]);
    const [score] = convergenceCurve(records, [maxEvaluations]).mean;
    expect(score).toBeGreaterThan(0);
    expect(score).toBeCloseTo(hypervolume(points, [1.1, 1.1]), 12);
  }
});

it("ranks the larger hypervolume first", async () => {
  const experiment = await runExperiment({
    problems: ["tnk", "dtlz2"].map((name) => benchmark("pareto", name)),
    algorithms: ["random", "nsga2"],
    runs: 2,
    maxEvaluations: 1500,
  });
  expect(summarize(experiment).comparison.meanRanks).toEqual({ nsga2: 1, random: 2 });
});

it("names the algorithms of one objective before any run", async () => {
  const options = {
    problems: [benchmark("pareto", "zdt1")],
    algorithms: ["nsga2", "ga", { name: "mine", algorithm: pdt() }],
    executor: () => Promise.reject(new Error("it ran")),
  };
  await expect(runExperiment(options)).rejects.toThrow(/which ga, mine cannot search.*nsga2/);
});

it("refuses a form that the suite does not have", () => {
  expect(() => describeSuite("pareto", { dimension: 30 })).toThrow("each problem has its own");
  expect(() => benchmark("pareto", "zdt1", { dimension: 5 })).toThrow("30 for zdt1");
  expect(() => benchmark("pareto", 1, { instance: 2 })).toThrow("instance must be 1");
  expect(() => benchmark("pareto", "zdt5")).toThrow(/"zdt5".*zdt4, zdt6/);
});
