import { copyFileSync, readFileSync } from "node:fs";
import {
  bits,
  choice,
  createRanking,
  createSearch,
  int,
  optimizePareto,
  optimizeSync,
  pdt,
  rankSavedRun,
  real,
} from "@pdt-opt/core";
import { expect, it } from "vitest";
import { scratchFile } from "../../test/scratch.ts";
import { checkpointFile } from "./checkpoint-file.ts";
import { readCheckpoint } from "./read.ts";

const space = { b: bits(12), n: int(0, 40), r: real(-1, 1), c: choice(["x", 'y"\n', null]) };

function copyOf(name: string, labels: object = { problem: "fixture" }) {
  const path = scratchFile("run");
  copyFileSync(new URL(`fixtures/${name}`, import.meta.url), path);
  const checkpoint = checkpointFile(path, labels);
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

it("goes on from a noisy run of release 2, with its means and what was pending", () => {
  const { path, options } = copyOf("release-2-noisy.jsonl", {});
  const found = {
    best: { b: Uint8Array.of(1, 1, 1), n: 2 },
    value: 4.457777777777777,
    metrics: { n: 2 },
    repeats: 18,
    failures: 2,
  };
  expect(rankSavedRun(readCheckpoint(path)).result()).toMatchObject({ ...found, evaluations: 56 });

  const search = createSearch({
    ...options,
    space: { b: bits(3), n: int(0, 7) },
    direction: "maximize",
    noisy: true,
    algorithm: pdt({ populationSize: 6 }),
    maxEvaluations: 150,
    onWarning: (text) => expect.fail(text),
  });
  expect(search.result()).toMatchObject(found);
  expect(search.pending().map(({ number, candidate }) => [number, candidate.n])).toEqual([
    [57, 3],
    [58, 2],
  ]);
  const tell = ({ number, candidate: { b, n } }) =>
    search.tellOne(number, b[0] + b[1] + b[2] - Math.abs(n - 2) + 1.5);
  search.pending().forEach(tell);
  for (let next = search.askOne(); next; next = search.askOne()) tell(next);
  const { stopReason, ...result } = search.result();
  search.close();
  expect(result).toMatchObject({
    best: found.best,
    value: expect.closeTo(4.49, 1),
    evaluations: 150,
  });
  expect(result.evidence.evaluations).toBeGreaterThan(18);
  expect(rankSavedRun(readCheckpoint(path)).result()).toEqual(result);
  expect([...readCheckpoint(path).evaluations]).toHaveLength(150);
});

it("goes on from a front of release 2, without the members that its evaluations dominate", async () => {
  const { path, options } = copyOf("release-2-pareto.jsonl", {});
  // Candidate n + 12 is just behind candidate n, and the snapshot has 17, 20, 21 and 22.
  const { front, thinned } = Object(rankSavedRun(readCheckpoint(path)).result());
  expect([front.length, thinned]).toEqual([12, undefined]);
  expect(front.map(({ metrics }) => metrics.n)).toEqual([...Array(12).keys()]);

  const result = await optimizePareto({
    ...options,
    space: { n: int(0, 99) },
    directions: { cost: "minimize", gain: "maximize" },
    initial: [{ n: 99 }],
    maxEvaluations: 30,
    objective: ({ n }) => ({ values: { cost: n === 99 ? -1 : 500, gain: -500 } }),
  });
  expect(result.evaluations).toBe(30);
  expect(result.front).toEqual([
    { candidate: { n: 99 }, values: { cost: -1, gain: -500 } },
    ...front,
  ]);
});

it("goes on from the middle of a race over instances under noise", () => {
  const { path, options } = copyOf("race.jsonl", {});
  const saved = readCheckpoint(path);
  const list = createRanking();
  for (const each of saved.evaluations) list.add(each);
  const { best, value, evidence } = Object(list.result());
  expect(rankSavedRun(saved).result()).toMatchObject({
    best,
    value,
    evidence,
    evaluations: 45,
    instanceCount: 3,
  });

  const result = optimizeSync({
    ...{
      ...options,
      space: { n: int(0, 30) },
      instances: ["a", "b", "c"],
      noisy: true,
      maxEvaluations: 150,
    },
    objective: ({ n }, { instance }) => Math.abs(n - 11) * (instance === "c" ? 100 : 1),
  });
  expect(result).toMatchObject({
    best: { n: 11 },
    evaluations: 150,
    evidence: { confirmed: true },
  });
});
