// An algorithm's mean hypervolume on the suite pareto, beside pymoo's best:
//   node pareto-peers.mjs [--algorithm auto] [--problems zdt1,osy] [--budgets 1000,5000,25000]
//                         [--runs 10] [--seed 1] [--peer NSGA-II]
// One run of the largest budget serves them all, for an algorithm is not told its budget.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { benchmark, convergenceCurve, describeSuite, runExperiment } from "../dist/index.js";

/** Half of the last place to which the peers' figures are given. */
const ROUNDING = 5e-6;

// pareto-peers.csv: pymoo 0.6.2's NSGA-II, NSGA-III and SMS-EMOA at their defaults, 10 runs each.
const peers = readFileSync(new URL("pareto-peers.csv", import.meta.url), "utf8")
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(","))
  .map(([problem, , , , , name, budget, , mean, error]) => ({
    problem,
    name,
    budget: Number(budget),
    mean: Number(mean),
    error: Number(error),
  }));

const { values: flags } = parseArgs({
  options: {
    algorithm: { type: "string", default: "auto" },
    problems: { type: "string", default: describeSuite("pareto").problems.join() },
    budgets: { type: "string", default: "1000,5000,25000" },
    runs: { type: "string", default: "10" },
    seed: { type: "string", default: "1" },
    peer: { type: "string" },
  },
});
const budgets = flags.budgets.split(",").map(Number);

/** @type {(problem: string, budget: number) => (typeof peers)[number]} */
function bestPeer(problem, budget) {
  const [best] = peers
    .filter((each) => each.problem === problem && each.budget === budget)
    .filter(({ name }) => name === (flags.peer ?? name))
    .sort((a, b) => b.mean - a.mean || a.error - b.error);
  if (best) return best;
  throw new Error(`no figure of ${flags.peer ?? "pymoo"} on ${problem} at ${budget} evaluations`);
}

/** @type {(values: number[]) => { mean: number, error: number }} with the mean's standard error */
function estimate(values) {
  const mean = values.reduce((a, b) => a + b) / values.length;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { mean, error: Math.sqrt(squares / (values.length - 1) / values.length) || 0 };
}

/** @type {(figure: { mean: number, error: number }) => string} */
const spell = ({ mean, error }) => `${mean.toFixed(5)} ± ${error.toFixed(5)}`;

const counts = { below: 0, level: 0, above: 0 };
let alike = 0;
console.log(
  `| Problem | Evaluations | ${flags.algorithm} | pymoo | Its algorithm | Of the true front | Verdict |`,
);
for (const problem of flags.problems.split(",").map((name) => benchmark("pareto", name))) {
  const rivals = budgets.map((budget) => bestPeer(problem.name, budget));
  const { records } = await runExperiment({
    problems: [problem],
    algorithms: [flags.algorithm],
    runs: Number(flags.runs),
    seed: Number(flags.seed),
    maxEvaluations: Math.max(...budgets),
  });
  for (const peer of rivals) {
    const own = estimate(
      records.map((record) => convergenceCurve([record], [peer.budget]).mean[0]),
    );
    const gap = own.mean - peer.mean;
    const side = gap < 0 ? "below" : "above";
    const verdict = Math.abs(gap) <= peer.error + ROUNDING ? "level" : side;
    counts[verdict]++;
    if (Math.abs(gap) <= 2 * Math.hypot(own.error, peer.error) + ROUNDING) alike++;
    const front = problem.frontHypervolume;
    const share = front ? `${((100 * own.mean) / front).toFixed(1)}%` : "";
    const cells = [problem.name, peer.budget, spell(own), spell(peer), peer.name, share, verdict];
    console.log(`| ${cells.join(" | ")} |`);
  }
}
const { below, level, above } = counts;
console.log(`
No more than one of pymoo's standard errors below it: ${level + above} of ${below + level + above}
More than one above it: ${above}
Within two standard errors of the difference: ${alike}`);
