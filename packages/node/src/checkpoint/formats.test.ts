import { copyFileSync, readFileSync } from "node:fs";
import { bits, choice, createSearch, int, optimizeSync, real } from "@pdt-opt/core";
import { expect, it } from "vitest";
import { scratchFile } from "../../test/scratch.ts";
import { checkpointFile } from "./checkpoint-file.ts";
import { readCheckpoint } from "./read.ts";

const space = { b: bits(12), n: int(0, 40), r: real(-1, 1), c: choice(["x", 'y"\n', null]) };

function copyOf(name: string) {
  const path = scratchFile("run");
  copyFileSync(new URL(`fixtures/${name}`, import.meta.url), path);
  const checkpoint = checkpointFile(path, { problem: "fixture" });
  return { path, options: { space, checkpoint, onWarning() {} } };
}

it("turns a file of format 1 into format 2, with every evaluation that it had", () => {
  const { path, options } = copyOf("version-1.jsonl");
  const before = [...readCheckpoint(path).evaluations];
  optimizeSync({ ...options, objective: () => 99, maxEvaluations: 50 });
  expect(readFileSync(path, "utf8")).toMatch(/^\{"format":"pdt-checkpoint","version":2\}\n/);
  const after = [...readCheckpoint(path).evaluations];
  expect([before.length, after.length]).toEqual([45, 50]);
  expect(after.slice(0, 45)).toEqual(before);
});

it("opens the fixture of format 2 whole: pending, told out of order, known and after the snapshot", () => {
  const search = createSearch(copyOf("version-2.jsonl").options);
  expect(search.pending().map(({ number }) => number)).toEqual([2, 4, 6]);
  search.tellOne(3, { error: "again" });
  expect(() => search.tellOne(1, 5)).toThrow("already has the value 2");
  expect(search.result()).toMatchObject({
    best: { n: 22, r: 0, c: null },
    value: 2,
    metrics: { n: 22, ratio: Infinity, note: "ok" },
    evaluations: 3,
    firstFailure: "unlucky",
    history: [{ evaluations: 0, value: 10.25 }, { value: 2 }],
  });
  expect(search.askOne()?.number).toBe(7);
  search.close();
});
