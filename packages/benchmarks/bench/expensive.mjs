// auto with and without its surrogate on every kind of variable, and the CPU time of a proposal.
import { optimizeSync, Random } from "@pdt-opt/core";
import { benchmark } from "../dist/index.js";
import { expensiveProblems } from "./expensive-problems.mjs";

const RUNS = 15;
const BUDGET = 100;

/** @type {(make: (random: Random) => object, seed: number, expensive: boolean) => number} */
function outcomeOf(make, seed, expensive) {
  const { truth, ...problem } = make(new Random(seed + RUNS));
  const { best, value, feasible } = optimizeSync({
    ...problem,
    seed,
    expensive,
    maxEvaluations: BUDGET,
  });
  return feasible ? (truth?.(best) ?? value) : Number.POSITIVE_INFINITY;
}

console.log(`| Problem | Better | Same | Worse | (of ${RUNS} runs of ${BUDGET} evaluations)`);
for (const [title, make] of Object.entries(expensiveProblems)) {
  const signs = Array.from({ length: RUNS }, (_, seed) =>
    Math.sign(outcomeOf(make, seed, true) - outcomeOf(make, seed, false)),
  );
  const counts = [-1, 0, 1].map((sign) => signs.filter((each) => each === sign).length);
  console.log(`| ${title} | ${counts.join(" | ")} |`);
}

// Rosenbrock's valley keeps the surrogate gaining, and so keeps its share as high as it gets.
const { space, objective } = benchmark("bbob", "Rosenbrock", { dimension: 10 }).problem();
for (const batchSize of [1, 8]) {
  const marks = [[0, process.cpuUsage().user]];
  optimizeSync({
    space,
    objective,
    batchSize,
    seed: 1,
    expensive: true,
    maxEvaluations: 2000,
    onEvaluation({ number }) {
      if ([96, 200, 504, 2000].includes(number)) marks.push([number, process.cpuUsage().user]);
    },
  });
  const spans = marks.slice(1).map(([count, time], i) => {
    const [from, began] = marks[i];
    return `${((time - began) / 1000 / (count - from)).toFixed(2)} up to ${count}`;
  });
  console.log(`Milliseconds a proposal, 10 reals, batches of ${batchSize}: ${spans.join("; ")}`);
}
