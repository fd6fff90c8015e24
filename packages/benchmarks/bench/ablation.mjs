// What each part of auto is worth. The switch is not public, so it is read from core's source.
import { optimizeSync, Random } from "@pdt-opt/core";
import { createJiti } from "jiti";
import { benchmark, describeSuite, runExperiment, summarize } from "../dist/index.js";
import { unlikeProblems } from "./unlike-problems.mjs";

const { autoWithout } = await createJiti(import.meta.url).import("../../core/src/auto/auto.ts");
const PARTS = ["nothing", "localSearch", "sampler", "pyramid", "cmaEs", "bandit", "cache"];
const algorithms = PARTS.map((name) => ({ name, algorithm: autoWithout(name) }));

/** @type {(suite: string, names: string[] | undefined, instance: number, budget: number) => Promise<object>} */
async function measure(suite, names, instance, maxEvaluations) {
  const problems = (names ?? describeSuite(suite).problems).map((name) =>
    benchmark(suite, name, { instance }),
  );
  return summarize(await runExperiment({ problems, algorithms, runs: 30, maxEvaluations }));
}

/** @type {(summary: object, field: string) => number[]} */
const means = ({ measurements }, field) =>
  PARTS.map(
    (_, a) => measurements.reduce((sum, row) => sum + row[a][field], 0) / measurements.length,
  );

/** @type {(title: string, values: number[]) => void} */
const print = (title, values) =>
  console.log(`| ${title} | ${values.map((x) => x.toPrecision(3)).join(" | ")} |`);

console.log(`| Without | ${PARTS.join(" | ")} |`);
print("shifted, mean E", means(await measure("shifted", undefined, 1, 3030), "meanError"));
for (const budget of [300, 3000]) {
  const { comparison } = await measure("pbo", undefined, 2, budget);
  print(
    `PBO at ${budget}, mean rank`,
    PARTS.map((name) => comparison.meanRanks[name]),
  );
}
const linked = await measure("pbo", ["f7", "f19", "f20", "f21", "f24"], 51, 100_000);
print("F7, F19–21, F24 at 100,000, share solved", means(linked, "successRate"));
for (const [title, maxEvaluations] of [
  ["knapsack of 100, as a constraint", 3000],
  ["2,000 weighted bits", 300],
  ["10 reals, rotated valley (log₁₀)", 5000],
]) {
  const meanValue = ({ algorithm }) => {
    const run = (_, seed) =>
      optimizeSync({
        ...unlikeProblems[title](new Random(seed + 30)),
        algorithm,
        seed,
        maxEvaluations,
      }).value;
    return Array.from({ length: 30 }, run).reduce((a, b) => a + b) / 30;
  };
  print(`${title} at ${maxEvaluations}, mean value`, algorithms.map(meanValue));
}
