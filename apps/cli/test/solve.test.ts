import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Random } from "@pdt-opt/core";
import { formatNames } from "@pdt-opt/problems";
import { describe, expect, it, vi } from "vitest";
import { EXAMPLES, folderWith, runCli, startCli } from "./run-cli.ts";

function graph(seed: number): string {
  const random = new Random(seed);
  const edges = Array.from({ length: 400 }, () => {
    const from = 1 + random.below(99);
    return `${from} ${from + 1 + random.below(100 - from)} ${random.below(9) - 3}`;
  });
  return `100 400\n${edges.join("\n")}\n`;
}

const FILES = {
  kp: "3 6\n10 4\n7.5 3\n3 2\n",
  mkp: "2\n3 2 0\n5 6 7\n1 2 3\n4 5 6\n4 9\n1 1 0\n8\n2\n2\n",
  cut: "3 2\n1 2 5\n2 3 -1\n",
  bqp: "1\n3 3\n1 1 -5\n1 3 4\n2 2 -1\n",
  scp: "2 4\n1 2 3 9\n2 1 4\n3 2 3 4\n",
  wcnf: "h 1 0\n4 -1 0\n5 -2 0\n",
  unsat: "h 1 0\nh -1 0\n",
  both: "2 2\n1 2 1\n2 1 2\n",
  short: "3 6\n10 4\n",
  sparse: "2 3\n1 1 -3\n2 2 -2\n1 2 4\n",
  items: "name,weight,value\ntent,5,6\ngas stove,4,5\nlamp,3,4\n",
  a: graph(1),
  b: graph(2),
};

function solve(line: string, cwd = folderWith(FILES)): ReturnType<typeof runCli> {
  return runCli(["solve", ...line.split(" ")], { cwd });
}

describe("pdt solve", () => {
  it.each([
    ["kp", /Items +1 3 \(2 of 3\)\nWeight +6 of 6\nValue +13 .*\nFeasible +yes\nOptimal +yes/],
    ["cut", /One side +2 3 .*\nEdges cut +1 of 2\nValue +5 /],
    ["bqp", /Set to 1 +1 3 .*\nValue +3 /],
    ["sparse --minimize", /Set to 1 +1 .*\nValue +-3 .*minimised/],
    ["sparse --maximize", /Value +3 .*maximised/],
    ["items --capacity 7", /Items +gas stove, lamp \(2 of 3\)\nWeight +7 of 7\nValue +9 /],
    ["scp", /Columns +1 2 .*\nRows covered +2 of 2\nValue +3 /],
    ["wcnf", /Assignment +1 -2\nSatisfied +1 of 2 soft clauses, 1 of 1 hard clauses\nValue +4 /],
  ])("prints the solution of %s in its own terms", async (file, expected) => {
    const { status, stdout, stderr } = await solve(`${file} --seed 1`);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(stdout).toMatch(expected);
  });

  it("stops at once at a proven optimum", async () => {
    const { stdout } = await runCli(["solve", join(EXAMPLES, "knapsack.txt"), "--json"]);
    expect(JSON.parse(stdout)).toMatchObject({ optimal: true, evaluations: 1, format: "kp-plain" });
  });

  it("says when there are several instances, and takes one by number", async () => {
    const first = await solve("mkp --json --seed 1");
    expect(first.stderr).toContain("holds 2 instances; solving the first");
    expect(JSON.parse(first.stdout)).toMatchObject({
      best: [1, 1, 0],
      value: 11,
      solution: { chosen: [1, 2], loads: [3, 9] },
    });
    const second = await solve("mkp --instance 2 --json");
    expect(second.stderr).toBe("");
    expect(JSON.parse(second.stdout)).toMatchObject({ value: 8, instance: 2, instances: 2 });
  });

  it("says when the hard clauses are not met", async () => {
    const { stdout, stderr } = await solve("unsat");
    expect(stdout).toMatch(/1 of 2 hard clauses\n.*\nFeasible +no\nOptimal +not proven/);
    expect(stderr).toContain("no candidate met the constraints");
  });

  it.each([
    ["both", "both: the file can be read as rudy or orlib-scp: say which with --format"],
    ["short", "short: line 2: the file ends after 1, but line 1 promises 3 items"],
    ["kp --format rudy", "kp: line 2: "],
    ["kp --format csv", 'unknown format "csv"'],
    ["mkp --instance 3", "holds 2 instances, so there is no --instance 3"],
    ["sparse", "give --minimize or --maximize"],
    ["none", "none: there is no such file"],
  ])("refuses %s with status 2", async (line, message) => {
    const { status, stdout, stderr } = await solve(line);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toContain(message);
  });

  it("lists every format in its help", async () => {
    const { stdout } = await solve("--help");
    for (const name of formatNames) expect(stdout).toContain(name);
  });

  it("repeats a run from its seed alone, and auto is the default", async () => {
    const runs = await Promise.all(
      ["", " --algorithm auto"].map((flag) => solve(`wcnf --seed 5 --json${flag}`)),
    );
    expect(JSON.parse(runs[0].stdout).stopReason).toBe("maxEvaluations");
    expect(runs[1].stdout).toBe(runs[0].stdout);
  });

  it("resumes a checkpoint exactly, and refuses one of another instance of the same size", async () => {
    const cwd = folderWith(FILES);
    await solve("a --seed 1 --max-evaluations 13 --checkpoint run", cwd);
    const resumed = await solve("a --max-evaluations 40 --checkpoint run --json --out out", cwd);
    const whole = await solve("a --seed 1 --max-evaluations 40 --json", cwd);
    expect(resumed.stderr).toContain("holds 13 evaluations");
    expect(resumed.stdout).toBe(whole.stdout);
    const written = readFileSync(join(cwd, "out", "result.json"), "utf8");
    expect(JSON.parse(written)).toEqual(JSON.parse(whole.stdout));
    const other = await solve("b --checkpoint run", cwd);
    expect(other.status).toBe(2);
    expect(other.stderr).toContain("another problem");
  });

  it("prints the best so far on Ctrl-C", async () => {
    const cwd = folderWith(FILES);
    const { child, done } = startCli(
      ["solve", "a", "--max-seconds", "100", "--checkpoint", "run"],
      { cwd },
    );
    await vi.waitUntil(() => existsSync(join(cwd, "run")), { timeout: 60_000 });
    child.kill("SIGINT");
    const { status, stdout } = await done;
    expect(status).toBe(130);
    expect(stdout).toContain("interrupted; this is the best so far");
  });
});
