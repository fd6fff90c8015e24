// node bench/hard.mjs FOLDER [SEEDS]: what `pdt solve` finds with its defaults in each of HARD_FILES.
import { optimizeSync } from "@pdt-opt/core";
import { gapOf, HARD_FILES, openHardFile } from "./hard-files.mjs";

const [folder, seeds = "10"] = process.argv.slice(2);
if (!folder) throw new Error("usage: node bench/hard.mjs FOLDER [SEEDS]");

function solve(entry, seed) {
  const began = process.cpuUsage();
  const { format, problem } = openHardFile(folder, entry);
  const { budget, bound } = problem;
  const { best } = optimizeSync({ ...problem, seed, maxEvaluations: budget, target: bound });
  const { value, feasible } = problem.solution(best);
  const gap = feasible ? gapOf(problem, value, entry.known) : Number.POSITIVE_INFINITY;
  return { format, value, gap, seconds: process.cpuUsage(began).user / 1e6 };
}

console.log("| File | Format | Best known | Best run | Mean gap | Worst gap | CPU seconds |");
console.log(`|${" --- |".repeat(7)}`);
for (const entry of HARD_FILES) {
  const runs = Array.from({ length: Number(seeds) }, (_, i) => solve(entry, i + 1));
  runs.sort((a, b) => a.gap - b.gap);
  const mean = (field) => runs.reduce((sum, run) => sum + run[field], 0) / runs.length;
  const gaps = [mean("gap"), runs.at(-1).gap].map((gap) => `${(100 * gap).toFixed(3)}%`);
  const [{ format, value }] = runs;
  const cells = [entry.file, format, entry.known, value, ...gaps, mean("seconds").toFixed(1)];
  console.log(`| ${cells.join(" | ")} |`);
}
