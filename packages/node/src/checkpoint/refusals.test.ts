import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { bits, optimizeSync, RunError } from "@pdt-opt/core";
import { expect, it, vi } from "vitest";
import { scratchFile } from "../../test/scratch.ts";
import { checkpointFile } from "./checkpoint-file.ts";

const disk = vi.hoisted(() => ({ room: Infinity }));

vi.mock("node:fs", async (original) => {
  const fs = await original<typeof import("node:fs")>();
  const writeFileSync = (file: string | number, text: string): void => {
    fs.writeFileSync(file, text.slice(0, Math.max(0, disk.room)));
    disk.room -= text.length;
    if (disk.room < 0) throw Object.assign(new Error("full"), { code: "ENOSPC", syscall: "write" });
  };
  return { ...fs, writeFileSync };
});

const options = {
  space: bits(20),
  objective: (x: Uint8Array) => x.reduce((a, b) => a + b),
  seed: 1,
  maxEvaluations: 40,
};

function run(path: string, changes: object = {}, problem?: string) {
  return optimizeSync({ ...options, checkpoint: checkpointFile(path, { problem }), ...changes });
}

function saved(): string {
  const path = scratchFile("run");
  run(path);
  return path;
}

function expectRefusal(path: string, reason: RegExp, attempt = () => run(path)) {
  const before = readFileSync(path);
  expect(attempt).toThrow(reason);
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(readdirSync(dirname(path))).toEqual(["run"]);
}

it.each<[string, (text: string) => string, RegExp]>([
  ["notes", () => "buy milk", /not a checkpoint/],
  ["other JSON", () => '{"version":1}\n', /not a checkpoint/],
  ["one endless line", () => "\0".repeat(300_000), /not a checkpoint/],
  ["a newer format", (text) => text.replace('"version":2', '"version":3'), /format 3.*newer/],
  ["an edited run", (text) => text.replace('"seed":1', '"seed":2'), /damaged.*line 2/],
  ["an edited score", (text) => text.replace('"value":', '"value":-'), /damaged.*line 3/],
  ["an edited snapshot", (text) => text.replace('"failures":0', '"failures":1'), /line 43/],
  ["a cut header", (text) => text.slice(0, 60), /damaged/],
])("refuses %s and leaves it untouched", (_, edit, reason) => {
  const path = saved();
  writeFileSync(path, edit(readFileSync(path, "utf8")));
  expectRefusal(path, reason);
});

it("refuses another space, direction, seed or problem", () => {
  const path = saved();
  expectRefusal(path, /another problem: its space/, () => run(path, { space: bits(21) }));
  expectRefusal(path, /direction is minimize/, () => run(path, { direction: "maximize" }));
  expectRefusal(path, /seed 1, not 2/, () => run(path, { seed: 2 }));
  expectRefusal(path, /another problem.*knapsack/, () => run(path, {}, "knapsack"));
});

it("takes an empty file, a new folder and Windows line ends, but not a folder", () => {
  const path = saved();
  const longer = { maxEvaluations: 70 };
  const expected = optimizeSync({ ...options, ...longer });
  writeFileSync(path, readFileSync(path, "utf8").replaceAll("\n", "\r\n"));
  expect(run(path, longer)).toEqual(expected);
  writeFileSync(path, "");
  expect(run(path, longer)).toEqual(expected);
  expect(run(join(dirname(path), "a", "b", "run"), longer)).toEqual(expected);
  expect(() => run(dirname(path))).toThrow(/nor a file/);
});

it.each([100, 1500])("says that the disk is full after %i bytes, and resumes later", (spare) => {
  const path = saved();
  const file = checkpointFile(path);
  const longer = { ...options, maxEvaluations: 90 };
  const begin: typeof file.begin = (live) => {
    file.begin(live);
    disk.room = spare;
  };
  let error: unknown;
  try {
    optimizeSync({ ...longer, checkpoint: { ...file, begin, arrived: () => file.arrived(5) } });
  } catch (thrown) {
    error = thrown;
  }
  disk.room = Infinity;
  expect(error).toBeInstanceOf(RunError);
  expect(error).toMatchObject({
    message: expect.stringMatching(/disk is full/),
    result: { seed: 1 },
  });
  expect(run(path, longer)).toEqual(optimizeSync(longer));
});
