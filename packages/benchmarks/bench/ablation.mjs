// What each part of auto is worth. The switch is not public, so it is read from core's source.
import { optimizeSync, Random } from "@pdt-opt/core";
import { createJiti } from "jiti";
import { benchmark, describeSuite, runExperiment, summarize } from "../dist/index.js";
import { engineeringProblems } from "./constrained-problems.mjs";
import { unlikeProblems } from "./unlike-problems.mjs";

const jiti = createJiti(import.meta.url);
const { autoWith } = await jiti.import("../../core/src/auto/auto.ts");
const { SINGLE_OBJECTIVE: plan, STRATEGIES } = await jiti.import(
  "../../core/src/auto/strategies/plan.ts",
);

/** @type {(part: string) => object} */
const autoWithout = (part) =>
  autoWith({
    ...plan,
    strategies: plan.strategies.filter((strategy) => strategy !== STRATEGIES[part]),
    bandit: part === "bandit" ? { ...plan.bandit, maxBonus: 0 } : plan.bandit,
    forgets: part === "cache",
  });

const RUNS = 10;
const ON_BITS = ["nothing", "localSearch", "sampler", "pyramid", "bandit", "cache"];
const PARTS = [...ON_BITS, "cmaEs", "lagrangian", "sqp"];

/** @type {(parts: string[], suite: string, names: string[] | undefined, instance: number, budget: number) => Promise<object>} */
async function measure(parts, suite, names, instance, maxEvaluations) {
  const problems = (names ?? describeSuite(suite).problems).map((name) =>
    benchmark(suite, name, { instance }),
  );
  const algorithms = parts.map((name) => ({ name, algorithm: autoWithout(name) }));
  return summarize(await runExperiment({ problems, algorithms, runs: RUNS, maxEvaluations }));
}

/** @type {(summary: object, field: string) => number[]} */
const means = ({ measurements }, field) =>
  measurements[0].map(
    (_, a) => measurements.reduce((sum, row) => sum + row[a][field], 0) / measurements.length,
  );

/** @type {(title: string, values: number[]) => void} */
const print = (title, values) =>
  console.log(`| ${title} | ${values.map((x) => x.toPrecision(3)).join(" | ")} |`);

console.log(`| Without | ${PARTS.join(" | ")} |`);
const shifted = await measure([...ON_BITS, "cmaEs"], "shifted", undefined, 1, 3030);
print("shifted, mean E", means(shifted, "meanError"));
for (const budget of [300, 3000]) {
  const { comparison } = await measure(ON_BITS, "pbo", undefined, 2, budget);
  print(
    `PBO at ${budget}, mean rank`,
    ON_BITS.map((name) => comparison.meanRanks[name]),
  );
}
const linked = await measure(ON_BITS, "pbo", ["f7", "f19", "f20", "f21"], 51, 100_000);
print("F7, F19–21 at 100,000, share solved", means(linked, "successRate"));

const { optimum: _, ...g07 } = engineeringProblems.g07;
const problems = { ...unlikeProblems, g07: () => g07 };
for (const [title, maxEvaluations] of [
  ["knapsack of 100, as a constraint", 1000],
  ["g07", 1000],
  ["2,000 weighted bits", 300],
  ["10 reals, rotated valley (log₁₀)", 5000],
]) {
  const meanValue = (part) => {
    const options = { algorithm: autoWithout(part), maxEvaluations, expensive: false };
    const run = (_, seed) =>
      optimizeSync({ ...problems[title](new Random(seed + 30)), ...options, seed }).value;
    return Array.from({ length: RUNS }, run).reduce((a, b) => a + b) / RUNS;
  };
  print(`${title} at ${maxEvaluations}, mean value`, PARTS.map(meanValue));
}
