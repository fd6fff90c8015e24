// node check/hard-instances.mjs SHARED
// Each of HARD_FILES in SHARED/data/real is recognised, and comes within its gap on the default budget.
import assert from "node:assert/strict";
import { join } from "node:path";
import { optimizeSync } from "@pdt-opt/core";
import { gapOf, HARD_FILES, openHardFile } from "../bench/hard-files.mjs";

for (const entry of HARD_FILES) {
  const { file, known, gap } = entry;
  const { format, problem } = openHardFile(join(process.argv[2], "data", "real"), entry);
  const target = known + (problem.direction === "maximize" ? -gap : gap) * Math.abs(known);
  const { best } = optimizeSync({ ...problem, seed: 1, maxEvaluations: problem.budget, target });
  const { value, feasible } = problem.solution(best);
  const found = gapOf(problem, value, known);
  const says = `${file} (${format}): ${value}, known ${known}, bound ${problem.bound}`;
  assert.ok(feasible && found >= 0 && found <= gap, says);
  assert.ok(gapOf(problem, problem.bound, known) <= 0, says);
  console.log(says);
}
