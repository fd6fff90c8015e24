// auto's gap to the optimum on constrained problems: node constraints.mjs SHARED_FOLDER
import { optimizeSync, Random } from "@pdt-opt/core";
import {
  engineeringProblems,
  readKnapsack,
  readMultiKnapsacks,
  rescaled,
} from "./constrained-problems.mjs";

const [shared] = process.argv.slice(2);
if (!shared) throw new Error("give the folder that holds data/knapsack and data/mkp");

const RUNS = 15;
const KNAPSACKS = ["knapPI_1_100_1000_1", "knapPI_3_100_1000_1", "knapPI_1_1000_1000_1"];

/** @type {(problem: object, seed: number, maxEvaluations: number) => number} in percent */
function gapOf({ optimum, ...options }, seed, maxEvaluations) {
  const { value, feasible } = optimizeSync({ ...options, seed, maxEvaluations });
  return feasible ? 100 * Math.abs(value / optimum - 1) : Number.POSITIVE_INFINITY;
}

/** @type {(title: string, problems: object[], maxEvaluations: number) => void} */
function report(title, problems, maxEvaluations) {
  const cells = [false, true].flatMap((rescales) => {
    const gaps = problems
      .map((problem, seed) => (rescales ? rescaled(problem, new Random(seed)) : problem))
      .map((problem, seed) => gapOf(problem, seed, maxEvaluations))
      .sort((a, b) => a - b || 0);
    const median = (gaps[(gaps.length - 1) >> 1] + gaps[gaps.length >> 1]) / 2;
    return [median, gaps.reduce((a, b) => a + b) / gaps.length, gaps.at(-1)];
  });
  console.log(
    `| ${title} | ${maxEvaluations} | ${cells.map((gap) => `${gap.toFixed(3)}%`).join(" | ")} |`,
  );
}

console.log("| Problem | Evaluations | Median | Mean | Worst | Rescaled: median | mean | worst |");
for (const [name, problem] of Object.entries(engineeringProblems))
  report(name, Array(RUNS).fill(problem), 1000);
for (const name of KNAPSACKS)
  report(name, Array(RUNS).fill(readKnapsack(`${shared}/data`, name)), 10_000);
report("mknapcb1", readMultiKnapsacks(`${shared}/data`, "mknapcb1.txt"), 10_000);
