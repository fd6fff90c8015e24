// Regret under noise and over instances, and how often the interval holds the true value.
// node bench/noise.mjs SHARED_FOLDER [noise | short | racing | intervals]…
import { bits, optimizeSync, Random } from "@pdt-opt/core";
import { noisyProblems, racingProblems } from "./noisy-problems.mjs";

/** @type {(count: number, make: (seed: number) => any) => any[]} */
const bySeed = (count, make) => Array.from({ length: count }, (_, seed) => make(seed));

/** @type {(values: number[]) => number} */
const mean = (values) => values.reduce((sum, each) => sum + each, 0) / values.length;

/** @type {(result: { interval?: number[] }, truth: number) => number} */
const holds = ({ interval }, truth) => Number(interval?.[0] <= truth && truth <= interval?.[1]);

/** @type {(title: string, problems: object, runs: number, run: Function) => void} */
function printRow(title, problems, runs, run) {
  const results = Object.values(problems).map((each) => bySeed(runs, (seed) => run(each, seed)));
  const regrets = results.map((each) => each.map(({ regret }) => regret));
  const means = regrets.map(mean);
  const variances = regrets.map((each, i) => mean(each.map((one) => (one - means[i]) ** 2)));
  const error = Math.sqrt(mean(variances) / (runs - 1) / means.length);
  const held = Math.round(100 * mean(results.flat().map(({ held }) => held)));
  const cells = [...means, mean(means)].map((each) => Math.abs(each).toFixed(3));
  console.log(`| ${title} | ${cells.join(" | ")} ± ${error.toFixed(3)} | ${held}% |`);
}

/** @type {(problems: object) => void} */
const printHeader = (problems) =>
  console.log(`\n| Evaluations | ${Object.keys(problems).join(" | ")} | Mean | Held |`);

/** @type {(maxEvaluations: number, noisy: boolean) => Function} */
const noisyRun =
  (maxEvaluations, noisy) =>
  ({ space, truth, factor, optimum }, seed) => {
    const random = new Random(1e6 + seed);
    const objective = (candidate) => truth(candidate) * factor(random);
    const result = optimizeSync({ space, objective, noisy, seed, maxEvaluations });
    const value = truth(result.best);
    return { regret: 100 * (value / optimum - 1), held: holds(result, value) };
  };

/** @type {Record<string, [draw: (random: Random) => number, mean: number]>} */
const NOISES = {
  normal: [(random) => random.normal(), 0],
  ...Object.fromEntries(
    [0.1, 0.5, 1].map((sigma) => [
      `log-normal, σ = ${sigma}`,
      [(random) => Math.exp(sigma * random.normal()), Math.exp(sigma ** 2 / 2)],
    ]),
  ),
};

/** @type {Record<string, (shared: string) => void>} */
const PARTS = {
  noise(shared) {
    const problems = noisyProblems(shared);
    printHeader(problems);
    for (const budget of [100, 300, 1000]) printRow(budget, problems, 30, noisyRun(budget, true));
  },
  short(shared) {
    const problems = noisyProblems(shared);
    printHeader(problems);
    for (const budget of [20, 40]) {
      printRow(budget, problems, 300, noisyRun(budget, true));
      printRow(`${budget}, without noisy`, problems, 300, noisyRun(budget, false));
    }
  },
  racing(shared) {
    const problems = racingProblems(shared);
    printHeader(problems);
    for (const maxEvaluations of [200, 500, 2000]) {
      printRow(maxEvaluations, problems, 30, ({ truth, regret, ...problem }, seed) => {
        const result = optimizeSync({ ...problem, seed, maxEvaluations });
        return { regret: regret(result.best), held: holds(result, truth(result.best)) };
      });
    }
  },
  // All candidates are alike, so a winner is chosen by nothing but luck.
  intervals() {
    const budgets = [20, 100, 600];
    console.log(`\n| Intervals that hold the mean, of 1,000 | ${budgets.join(" | ")} |`);
    for (const [name, [draw, truth]] of Object.entries(NOISES)) {
      const shares = budgets.map((maxEvaluations) => {
        const held = bySeed(1000, (seed) => {
          const random = new Random(1e6 + seed);
          const options = { space: bits(30), noisy: true, expensive: false, seed, maxEvaluations };
          return holds(optimizeSync({ ...options, objective: () => draw(random) }), truth);
        });
        return `${(100 * mean(held)).toFixed(1)}%`;
      });
      console.log(`| ${name} | ${shares.join(" | ")} |`);
    }
  },
};

const [shared, ...chosen] = process.argv.slice(2);
if (!shared || chosen.some((part) => !Object.hasOwn(PARTS, part))) {
  throw new Error(`usage: node noise.mjs SHARED_FOLDER [${Object.keys(PARTS).join(" | ")}]…`);
}
for (const part of chosen.length > 0 ? chosen : Object.keys(PARTS)) PARTS[part](shared);
