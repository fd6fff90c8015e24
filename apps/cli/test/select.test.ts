import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Random } from "@pdt-opt/core";
import { describe, expect, it, vi } from "vitest";
import { folderWith, runCli, startCli } from "./run-cli.ts";

/** `size` tells the class; the other columns are an identifier, noise and a constant. */
function csv(seed = 1, noise = 2): string {
  const random = new Random(seed);
  const names = Array.from({ length: noise }, (_, j) => `noise${j}`);
  const rows = Array.from({ length: 80 }, (_, i) => [
    i + 1,
    ((i % 2) * 10 + random.float()).toFixed(2),
    ...names.map((_, j) => (j === 0 && i % 9 === 0 ? "?" : random.float().toFixed(2))),
    7,
    i % 2 ? "large" : "small",
  ]);
  return [["id", "size", ...names, "fixed", "kind"], ...rows].join("\n");
}

/** A row index with gaps, six features and a rare class. The fixture's checkpoint is of this table. */
function unevenCsv(): string {
  const random = new Random(1);
  const rows = Array.from({ length: 120 }, (_, i) => [
    (i * 37) % 257,
    ...Array.from({ length: 6 }, () => (random.float() + (i < 16 ? 0.3 : 0)).toFixed(2)),
    i < 16 ? "rare" : "common",
  ]);
  return [["rownames", ..."abcdef", "kind"], ...rows].join("\n");
}

function select(cwd: string, flags: string, file = "t.csv"): ReturnType<typeof runCli> {
  return runCli(["select", file, ...flags.split(" ")], { cwd });
}

describe("pdt select", () => {
  it("prints the choice, the held-out figures and what it did with the table", async () => {
    const { status, stdout, stderr } = await select(
      folderWith({ "t.csv": csv() }),
      "--target kind --seed 1",
    );
    expect(status).toBe(0);
    expect(stdout).toContain("Chose 1 of 3 features\n  size\n");
    expect(stdout).toContain("Held-out accuracy  100.0% (95% interval 83.9% to 100.0%)");
    expect(stdout).toMatch(/Constant.*\(fixed\).*\nMissing.*9 cells in 1 column \(noise0\)/);
    expect(stderr).toMatch(/^warning: t.csv: column 1 \("id"\) looks like an identifier/);
  });

  it("prints one object, with columns by number when there is no header", async () => {
    const cwd = folderWith({ "t.csv": csv().replace(/.*\n/, "") });
    const { stdout } = await select(cwd, "--no-header --target 6 --ignore 1,4 --seed 1 --json");
    expect(JSON.parse(stdout)).toMatchObject({
      best: [1, 0],
      features: ["column 2"],
      candidates: ["column 2", "column 3"],
      heldOut: { accuracy: { value: 1 }, chance: 0.5 },
      feasible: true,
      seed: 1,
      warnings: [],
    });
  });

  it("writes the reduced table and a report, in which names stay text", async () => {
    const text = csv().replaceAll(",", ";").replaceAll(".", ",").replace("size", "=<b>size");
    const cwd = folderWith({ "t.csv": text });
    const { stdout } = await select(cwd, "--target kind --seed 1 --out out --json");
    const read = (name: string): string => readFileSync(join(cwd, "out", name), "utf8");
    expect(read("reduced.csv")).toMatch(/^'=<b>size,kind\n(?:[\d.]+,(?:small|large)\n){80}$/);
    expect(read("features.csv")).toContain("'=<b>size,yes,10,1\n");
    expect(read("report.html")).toContain("How often each feature was chosen");
    expect(read("report.html")).not.toContain("<b>");
    expect(JSON.parse(read("result.json"))).toEqual(JSON.parse(stdout));
  });

  it("resumes on the same held-out rows, and refuses another table or setting", async () => {
    const cwd = folderWith({ "t.csv": csv(1, 20), "other.csv": csv(2, 20) });
    const flags = "--target kind --json --max-evaluations";
    const { seed } = JSON.parse((await select(cwd, `${flags} 50 --checkpoint c`)).stdout);
    const resumed = await select(cwd, `${flags} 120 --checkpoint c`);
    expect(resumed.stderr).toContain("Resuming");
    expect(resumed.stdout).toBe((await select(cwd, `${flags} 120 --seed ${seed}`)).stdout);

    const saved = readFileSync(join(cwd, "c"));
    for (const [more, file] of [["", "other.csv"], [" --neighbors 3"]]) {
      const { status, stderr } = await select(cwd, `${flags} 200 --checkpoint c${more}`, file);
      expect([status, stderr]).toEqual([2, expect.stringContaining("another problem")]);
    }
    expect(readFileSync(join(cwd, "c"))).toEqual(saved);
  });

  it("goes on from a checkpoint of release 1 under its measure and with its columns", async () => {
    const c = readFileSync(
      new URL("fixtures/select-release-1.checkpoint", import.meta.url),
      "utf8",
    );
    const cwd = folderWith({ "t.csv": unevenCsv(), c });
    const { stdout, stderr } = await select(
      cwd,
      "--target kind --max-evaluations 30 --checkpoint c --json",
    );
    expect(stderr).toMatch(
      /holds 20 evaluations.*begun without class weights and with the row index/s,
    );
    expect(JSON.parse(stdout)).toMatchObject({
      weighted: false,
      evaluations: 30,
      candidates: ["rownames", ..."abcdef"],
    });
  });

  it("leads with the balanced accuracy when it weighs classes", async () => {
    const { stdout } = await select(folderWith({ "t.csv": unevenCsv() }), "--target kind --seed 1");
    expect(stdout).toMatch(
      /^Uneven classes.*of 6 features.*\nBalanced accuracy .*\nHeld-out accuracy .*% of rare/s,
    );
  });

  it("takes a continuous target as regression, and keeps the groups in the reduced table", async () => {
    const cwd = folderWith({ "t.csv": csv() });
    const { stdout } = await select(cwd, "--target size --group id --seed 1 --repeats 0 --out out");
    expect(stdout).toMatch(/Chose 1 of 3 features\n {2}kind\n\nHeld-out R² +0\.99/);
    expect(readFileSync(join(cwd, "out", "reduced.csv"), "utf8")).toMatch(/^id,size,kind\n/);
    expect(readFileSync(join(cwd, "out", "r2.csv"), "utf8")).toContain("Chosen features,0.99");
  });

  it("prints the best so far on Ctrl-C", async () => {
    const cwd = folderWith({ "t.csv": csv(1, 60) });
    const flags = "--target kind --max-seconds 100 --checkpoint c --json".split(" ");
    const { child, done } = startCli(["select", "t.csv", ...flags], { cwd });
    await vi.waitFor(() => expect(readFileSync(join(cwd, "c"), "utf8")).not.toBe(""), 60_000);
    child.kill("SIGINT");
    const { status, stdout } = await done;
    expect([status, JSON.parse(stdout).stopReason]).toEqual([130, "signal"]);
  });

  it.each([
    ["--seed 1", /required option '--target/],
    ["--target colour", /reduced.csv: there is no column "colour": the columns are "id"/],
    ["--target size --task classification", /the target, column 2 \("size"\), looks continuous/],
    ["--target kind --max-features 0", /--max-features.*at least 1/],
    ["--target kind --out .", /would overwrite reduced.csv/],
  ])("refuses %s", async (flags, message) => {
    const cwd = folderWith({ "reduced.csv": csv() });
    const { status, stdout, stderr } = await select(cwd, flags, "reduced.csv");
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(message);
  });
});
