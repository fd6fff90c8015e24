// node bench/instances.mjs DATA [--algorithms auto,pdt,ga,bpso] [--seconds 5] [--seed 1] [--only REGEX]
// Runs every instance of DATA/index.csv until it meets its best-known value, and prints each family's gap.
import { parseArgs } from "node:util";
import { optimizeSync } from "@pdt-opt/core";
import { algorithmNamed } from "../../baselines/dist/index.js";
import { problemOf, readInstances } from "../dist/index.js";
import { readIndex } from "./read-index.mjs";

const FAMILIES = [
  { name: "knapsack", files: /^knapsack/ },
  { name: "knapsack, without its start", files: /^knapsack/, options: { initial: undefined } },
  { name: "mknap1, mknap2", files: /mknap\d/ },
  { name: "mknapcb", files: /mknapcb/ },
  { name: "QUBO", files: /^qubo/ },
  { name: "Biq Mac", files: /^maxcut\/(?!g\d+\.)/i },
  { name: "G-set", files: /^maxcut\/g\d+\./i },
  { name: "set cover", files: /^setcover/ },
  { name: "SATLIB", files: /\.cnf$/ },
  { name: "WCNF", files: /\.wcnf$/ },
];

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    algorithms: { type: "string", default: "auto,pdt,ga,bpso" },
    seconds: { type: "string", default: "5" },
    seed: { type: "string", default: "1" },
    only: { type: "string", default: "" },
  },
});
if (positionals.length !== 1) throw new RangeError("give the folder that holds index.csv");
const entries = readIndex(positionals[0]).filter(({ file }) => new RegExp(flags.only).test(file));
const algorithms = flags.algorithms.split(",");

function solve({ file, bytes, instance, known }, algorithm, options) {
  const began = process.cpuUsage();
  const problem = problemOf(readInstances(bytes).instances[instance - 1]);
  const { best } = optimizeSync({
    ...problem,
    ...options,
    algorithm: algorithm === "auto" ? problem.algorithm : algorithmNamed(algorithm),
    seed: Number(flags.seed),
    maxSeconds: Number(flags.seconds),
    target: known,
  });
  const { value, feasible } = problem.solution(best);
  const shortfall = problem.direction === "maximize" ? known - value : value - known;
  const miss = feasible ? shortfall : Number.POSITIVE_INFINITY;
  if (miss > 0) console.error(`${algorithm}: ${file} ${instance}: ${value}, not ${known}`);
  return { miss, known, seconds: process.cpuUsage(began).user / 1e6 };
}

/** A gap from an optimum of 0 is in clauses, not in per cent. */
function summarise(runs) {
  const mean = (read) => runs.reduce((sum, run) => sum + read(run), 0) / runs.length;
  const gap = runs.some(({ known }) => known === 0)
    ? `${mean(({ miss }) => miss).toFixed(2)} clauses`
    : `${mean(({ miss, known }) => (100 * miss) / known).toFixed(3)}%`;
  const met = runs.filter(({ miss }) => miss <= 0).length;
  return `${met}, ${gap}, ${mean(({ seconds }) => seconds).toFixed(2)} s`;
}

console.log("Each cell: instances that met the known value, mean gap, mean CPU time.\n");
console.log(`| Family | Instances | ${algorithms.join(" | ")} |`);
console.log(`|${" --- |".repeat(algorithms.length + 2)}`);
for (const { name, files, options } of FAMILIES) {
  const members = entries.filter(({ file }) => files.test(file));
  if (members.length === 0) continue;
  const cells = algorithms.map((algorithm) =>
    summarise(members.map((entry) => solve(entry, algorithm, options))),
  );
  console.log(`| ${name} | ${members.length} | ${cells.join(" | ")} |`);
}
