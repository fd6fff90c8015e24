import { execFile } from "node:child_process";
import {
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { bits, optimizeSync } from "@pdt-opt/core";
import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { scratchFile } from "../../test/scratch.ts";
import { type CheckpointFileOptions, checkpointFile } from "./checkpoint-file.ts";

const synced = vi.hoisted(() => [] as boolean[]);

vi.mock("node:fs", async (original) => {
  const fs = await original<typeof import("node:fs")>();
  const fsyncSync = (descriptor: number) => synced.push(fs.fstatSync(descriptor).isDirectory());
  return { ...fs, fsyncSync, renameSync: vi.fn(fs.renameSync) };
});

afterEach(() => void vi.restoreAllMocks());

const FOREIGN = "1-0123456789ab-5-00000000";
const ones = (x: Uint8Array): number => x.reduce((a, b) => a + b);

function run(path: string, changes: object = {}, options?: CheckpointFileOptions) {
  const checkpoint = checkpointFile(path, options);
  return optimizeSync({
    space: bits(20),
    objective: ones,
    seed: 1,
    maxEvaluations: 40,
    checkpoint,
    ...changes,
  });
}

function hold(path: string) {
  const holder = checkpointFile(path);
  holder.load();
  onTestFinished(holder.close);
  return holder;
}

/** Makes waiting take no time, and returns how many seconds it would have taken. */
function skipWaits(): () => number {
  const wait = vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");
  return () => wait.mock.calls.reduce((sum, call) => sum + Number(call[3]), 0) / 1000;
}

/** As another machine does once the holder has been silent. Returns the file as it left it. */
function takeOver(path: string): string {
  const claim = readdirSync(`${path}.lock`).find((name) => /^\d/.test(name)) as string;
  rmSync(join(`${path}.lock`, claim));
  run(path, { maxEvaluations: 300 });
  return readFileSync(path, "utf8");
}

it("lets one run at a time use a file, under any name", () => {
  const path = scratchFile("run");
  symlinkSync(path, `${path}-link`);
  const first = hold(path);
  expect(() => run(path)).toThrow(`in use by another run (process ${process.pid})`);
  expect(() => run(`${path}-link`)).toThrow(/in use/);
  first.close();
  expect(run(path).evaluations).toBe(40);
});

it("sees by its heartbeat that a busy run on another machine is alive, whatever the clocks say", () => {
  const [path, elsewhere] = [scratchFile("run"), scratchFile("run")];
  hold(elsewhere);
  mkdirSync(`${path}.lock`);
  const [claim] = readdirSync(`${elsewhere}.lock`);
  linkSync(join(`${elsewhere}.lock`, claim), join(`${path}.lock`, FOREIGN));
  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 3_600_000);
  expect(() => run(path)).toThrow("process 1 on another machine");
});

it("takes the lock of another machine after ten silent seconds, and clears its draft", () => {
  const path = scratchFile("run");
  mkdirSync(`${path}.lock`);
  for (const name of [FOREIGN, `draft-${FOREIGN}`]) writeFileSync(join(`${path}.lock`, name), "");
  const waited = skipWaits();
  expect(run(path).evaluations).toBe(40);
  expect(Math.floor(waited())).toBe(10);
  expect(readdirSync(dirname(path))).toEqual(["run"]);
});

it("waits as long as it is told for a run that keeps the file", () => {
  const path = scratchFile("run");
  hold(path);
  const waited = skipWaits();
  expect(() => run(path, {}, { waitSeconds: 30 })).toThrow(/in use/);
  expect(Math.floor(waited())).toBe(30);
});

it("gives each of many processes its turn", async () => {
  const path = scratchFile("run");
  const script = `import { readFileSync, writeFileSync } from "node:fs";
    import { checkpointFile } from "${new URL("../../dist/index.js", import.meta.url)}";
    for (let turn = 0; turn < 4; turn++) {
      const file = checkpointFile(process.argv[1], { waitSeconds: 60 });
      file.load();
      const count = Number(readFileSync(process.argv[1] + ".count", "utf8"));
      await new Promise((resolve) => setTimeout(resolve, 20));
      writeFileSync(process.argv[1] + ".count", String(count + 1));
      file.close();
    }`;
  writeFileSync(`${path}.count`, "0");
  const args = ["--input-type=module", "-e", script, path];
  await Promise.all(Array.from({ length: 6 }, () => promisify(execFile)(process.execPath, args)));
  expect(readFileSync(`${path}.count`, "utf8")).toBe("24");
  expect(readdirSync(dirname(path))).toEqual(["run.count"]);
});

it("writes nothing more once it has lost its lock, and says so", () => {
  const path = scratchFile("run");
  let calls = 0;
  let theirs = "";
  const objective = (x: Uint8Array): number => {
    if (++calls === 20) theirs = takeOver(path);
    return ones(x);
  };
  expect(() => run(path, { objective })).toThrow(/lost its lock/);
  expect(calls).toBe(20);
  expect(readFileSync(path, "utf8")).toBe(theirs);
  expect(readdirSync(dirname(path))).toEqual(["run"]);
});

it("writes nothing when it loses its lock at the moment before a rename", () => {
  const path = scratchFile("run");
  let theirs = "";
  vi.mocked(renameSync).mockImplementationOnce((from, to) => {
    theirs = takeOver(path);
    renameSync(from, to);
  });
  expect(() => run(path)).toThrow(/lost its lock/);
  expect(readFileSync(path, "utf8")).toBe(theirs);
});

it("follows links to a file and a folder that are not yet made, and syncs the folder", () => {
  const path = scratchFile("run");
  const folder = dirname(path);
  symlinkSync("next", path);
  symlinkSync("shelf/run.jsonl", join(folder, "next"));
  symlinkSync("real", join(folder, "shelf"));
  synced.length = 0;
  run(path);
  expect(lstatSync(path).isSymbolicLink()).toBe(true);
  expect(readdirSync(join(folder, "real"))).toEqual(["run.jsonl"]);
  expect(synced).toContain(true);
  symlinkSync("circle", join(folder, "circle"));
  expect(() => run(join(folder, "circle"))).toThrow(/in a circle/);
});

it("says what to do about a file that is mounted by itself", () => {
  vi.mocked(renameSync).mockImplementationOnce(() => {
    throw Object.assign(new Error("busy"), { code: "EBUSY", syscall: "rename" });
  });
  const objective = vi.fn(ones);
  expect(() => run(scratchFile("run"), { objective })).toThrow(/mount its folder instead/);
  expect(objective).not.toHaveBeenCalled();
});
