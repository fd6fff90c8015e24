// How busy workers are when durations are log-normal with σ = 1, by the clocks of the objectives
// themselves, from when the last worker has begun until the last evaluation starts.
// Argument: the median duration in milliseconds (default 500).
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { array, optimize, real } from "@pdt-opt/core";
import { commandEvaluator, loadProblem, threadEvaluator } from "../dist/index.js";

const MEDIAN = Number(process.argv[2] ?? 500);
const EVALUATIONS_EACH = 12;
const space = array(real(0, 1), 10);

const folder = mkdtempSync(join(tmpdir(), "pdt-bench-"));
const module = join(folder, "problem.mjs");
writeFileSync(
  module,
  `const normal = () => Math.sqrt(-2 * Math.log(1 - Math.random())) * Math.cos(2 * Math.PI * Math.random());
  export default { space: ${JSON.stringify(space)}, async objective(x) {
    const began = Date.now();
    await new Promise((resolve) => setTimeout(resolve, ${MEDIAN} * Math.exp(normal())));
    return { value: x.reduce((a, b) => a + b), metrics: { began, ended: Date.now() } };
  } };`,
);
// Given one candidate it ends, and given many it is a persistent program.
const PROGRAM = `use Time::HiRes qw(time sleep); $| = 1; while (<STDIN>) { $began = 1000 * time;
  sleep ${MEDIAN / 1000} * exp(sqrt(-2 * log(1 - rand)) * cos(6.2831853 * rand));
  printf '{"value": %f, "metrics": {"began": %f, "ended": %f}}%s', rand, $began, 1000 * time, $/ }`;
const script = join(folder, "score.pl");
writeFileSync(script, PROGRAM);

const { objective } = await loadProblem(module);

/** @type {Record<string, (workers: number) => object>} */
const WAYS = {
  async: (concurrency) => ({ objective, concurrency }),
  programs: (workers) => ({ evaluator: commandEvaluator(["perl", script], { workers }) }),
  "persistent programs": (workers) => ({
    evaluator: commandEvaluator(["perl", script], { workers, persistent: true }),
  }),
  threads: (workers) => ({ evaluator: threadEvaluator(module, { workers }) }),
};

/** @type {(way: string, workers: number, schedule: object) => Promise<string>} */
async function busyShare(way, workers, schedule) {
  const spans = [];
  await optimize({
    ...WAYS[way](workers),
    ...schedule,
    space,
    seed: 1,
    maxEvaluations: EVALUATIONS_EACH * workers,
    onEvaluation: ({ metrics }) => spans.push(metrics),
  });
  const starts = spans.map(({ began }) => began).sort((a, b) => a - b);
  const [from, to] = [starts[workers - 1], starts.at(-1)];
  const overlap = ({ began, ended }) => Math.max(0, Math.min(ended, to) - Math.max(began, from));
  const worked = spans.reduce((sum, span) => sum + overlap(span), 0);
  return `${((100 * worked) / (workers * (to - from))).toFixed(1)}%`;
}

// Threads come last, for the memory that they leave behind slows the starting of processes.
const CASES = [["async", false], ...Object.keys(WAYS).map((way) => [way, true])];
for (const [way, keepBusy] of CASES) {
  for (const workers of [8, 64]) {
    const share = await busyShare(way, workers, keepBusy ? { keepBusy } : { batchSize: workers });
    console.log(`${way}${keepBusy ? "" : " in lock-step"}, ${workers} workers: ${share} busy`);
  }
}
rmSync(folder, { recursive: true });
