// Each test runs the build in a process whose heap is a fraction of the metrics that pass through it.
import { execFileSync } from "node:child_process";
import { appendFileSync } from "node:fs";
import { createSearch, real } from "@pdt-opt/core";
import { expect, it } from "vitest";
import { scratchFile } from "../../test/scratch.ts";
import { checkpointFile } from "./checkpoint-file.ts";
import { readCheckpoint } from "./read.ts";
import { formatEntry } from "./records.ts";

const directory = new URL("../..", import.meta.url);

/** The evaluations of a run that goes on from `path`. `log()` is a new text of 1 MB. */
function runInSmallHeap(path: string, call: string): number {
  const script = `import { optimize, optimizePareto, real } from "@pdt-opt/core";
    import { checkpointFile } from "./dist/index.js";
    const log = () => Buffer.alloc(1e6, "x").toString();
    const checkpoint = checkpointFile(${JSON.stringify(path)});
    const options = { space: real(0, 1), seed: 1, expensive: false, checkpoint, onWarning() {} };
    console.log((await ${call}).evaluations);`;
  const flags = ["--max-old-space-size=48", "--input-type=module", "--eval", script];
  return Number(execFileSync(process.execPath, flags, { cwd: directory }));
}

it("keeps a front whose members each gave a large metric, and the tail of one", () => {
  const path = scratchFile("run");
  const upTo = (count: number): string => `optimizePareto({
    ...options, maxEvaluations: ${count}, directions: { a: "minimize", b: "maximize" },
    objective: (x) => ({ values: { a: x, b: x }, metrics: { log: log(), tail: log().slice(-99) } }),
  })`;
  expect([runInSmallHeap(path, upTo(120)), runInSmallHeap(path, upTo(130))]).toEqual([120, 130]);
});

it("resumes a file in which large metrics follow the snapshot, and leaves them in it", () => {
  const path = scratchFile("run");
  createSearch({
    space: real(0, 1),
    seed: 1,
    expensive: false,
    checkpoint: checkpointFile(path),
  }).close();
  const metrics = { log: "x".repeat(1e6) };
  for (let number = 1; number <= 80; number++) {
    const evaluation = { number, candidate: number / 100, value: number, violation: 0, metrics };
    appendFileSync(path, formatEntry({ evaluation }));
  }
  expect(
    runInSmallHeap(path, "optimize({ ...options, maxEvaluations: 82, objective: () => 5 })"),
  ).toBe(82);
  const sizes = Array.from(
    readCheckpoint(path).evaluations,
    (each) => `${each.metrics?.log}`.length,
  );
  expect(sizes.filter((size) => size === 1e6)).toHaveLength(80);
});
