import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { folderWith, runCli, startCli } from "./run-cli.ts";

const bench = (cwd: string, line: string): ReturnType<typeof runCli> =>
  runCli(["bench", "--out", ".", ...line.split(" ")], { cwd });

const runsIn = (cwd: string): string[] =>
  readFileSync(join(cwd, "runs.csv"), "utf8").trim().split("\n");

/** A problem whose objective runs `then` from the third run of 20 evaluations on. */
const afterTwoRuns = (then: string): string => `let calls = 0;
export default {
  space: { type: "bits", length: 40 },
  maxEvaluations: 20,
  objective(x) {
    if (++calls > 40) { ${then} }
    return x[0];
  },
};`;

it("writes runs that no thread or added algorithm changes, and that compare reads", async () => {
  const [one, two] = [folderWith(), folderWith()];
  const line =
    "--suite pbo --problems f1-f3,19 --dimension 25 --instance 2,51 --runs 2 --max-evaluations 200 --json";
  await bench(one, `${line} --algorithms pdt,ga --workers 1`);
  const { stdout, status } = await bench(two, `${line} --algorithms umda,ga,pdt --workers 3`);
  expect(status).toBe(0);
  expect(runsIn(one)[0]).toBe(
    "problem,algorithm,run,seed,value,error,evaluations,direction,instance",
  );
  expect(runsIn(one)).toHaveLength(1 + 4 * 2 * 2 * 2);
  expect(runsIn(two)).toEqual(expect.arrayContaining(runsIn(one)));

  const compared = await runCli(["compare", "runs.csv", "--json"], { cwd: two });
  expect(JSON.parse(compared.stdout).meanRanks).toEqual(JSON.parse(stdout).meanRanks);
  for (const file of ["report.html", "ecdf.svg", "iohanalyzer/ga/IOHprofiler_f19_IsingRing.json"]) {
    expect(existsSync(join(two, file))).toBe(true);
  }
});

it("ranks the algorithms of several objectives by hypervolume, on any threads", async () => {
  const [one, two] = [folderWith(), folderWith()];
  const line = "--suite pareto --problems tnk,dtlz2 --runs 2 --max-evaluations 600 --json";
  await bench(one, `${line} --algorithms nsga2 --workers 1`);
  const { stdout } = await bench(two, `${line} --algorithms all --workers 2`);
  expect(runsIn(one)).toHaveLength(1 + 2 * 2);
  expect(runsIn(two)).toEqual(expect.arrayContaining(runsIn(one)));
  expect(JSON.parse(stdout).comparison.ranking.at(-1)).toBe("random");
  expect(readFileSync(join(two, "report.html"), "utf8")).toContain("The mean hypervolume");
  expect(existsSync(join(two, "iohanalyzer/nsga2/IOHprofiler_f16_tnk.json"))).toBe(true);
});

it("leaves NSGA-II out of all on a suite of one objective", async () => {
  const line = "--suite pbo --problems 1 --runs 1 --max-evaluations 5 --algorithms all --json";
  const { algorithms } = JSON.parse((await bench(folderWith(), line)).stdout);
  expect(algorithms).toContain("annealing");
  expect(algorithms).not.toContain("nsga2");
});

it("runs the user's problems and algorithms, and keeps what they print out of the result", async () => {
  const cwd = folderWith({
    "count.ts": `import { bits } from "@pdt-opt/core";
console.log("loading");
export default { space: bits(12), target: 12, objective: async (x: Uint8Array) => x.reduce((a, b) => a + b) };`,
    "mine.ts": `import { bpso } from "@pdt-opt/baselines";
export default (schedule: { horizon: number }) => bpso({ ...schedule, transfer: "v2" });`,
  });
  const { stdout } = await bench(
    cwd,
    "count.ts --maximize --algorithms auto,mine.ts --runs 3 --json",
  );
  expect(JSON.parse(stdout).measurements).toMatchObject([
    { problem: "count", algorithm: "auto", mean: 12, successRate: 1 },
    { problem: "count", algorithm: "mine", runs: 3 },
  ]);
});

it("keeps and reports the finished runs on Ctrl-C, even in an endless loop", async () => {
  const loop = 'require("node:fs").writeFileSync("looping", ""); for (;;);';
  const cwd = folderWith({ "slow.ts": afterTwoRuns(loop) });
  const args = "bench slow.ts --algorithms pdt,ga --workers 1 --out .".split(" ");
  const { child, done } = startCli(args, { cwd });
  await vi.waitUntil(() => existsSync(join(cwd, "looping")), { timeout: 100_000 });
  child.kill("SIGINT");
  const { status, stderr } = await done;
  expect([status, runsIn(cwd).length]).toEqual([130, 3]);
  expect(stderr).toMatch(/2 of 60 runs/);
  expect(readFileSync(join(cwd, "report.html"), "utf8")).toMatch(/Stopped early/);
});

it.each([
  ['throw new Error("no licence")', /pdt on bad: all 20 evaluations failed.*no licence/],
  ["process.exit(3)", /pdt on bad: the code called process.exit\(3\)/],
])("keeps the finished runs when an objective does %s", async (then, message) => {
  const cwd = folderWith({ "bad.ts": afterTwoRuns(then) });
  const { status, stderr } = await bench(cwd, "bad.ts --algorithms pdt --workers 1");
  expect([status, stderr, runsIn(cwd).length]).toEqual([1, expect.stringMatching(message), 3]);
});

it.each([
  ["--runs 2", /give --suite/],
  ["--suite pbo --algorithms pdt,nope", /unknown algorithm "nope"; choose one of auto/],
  ["--suite pbo --problems f20 --dimension 50", /f20.*square number, not 50/],
  ["--suite shifted --instance 3-1", /--instance.*must rise/],
  ["--suite pbo --gray", /--gray is for the suites paper and shifted/],
  ["--suite pareto --algorithms nsga2,pdt", /several objectives, which pdt cannot search/],
  ["kinds.ts --dimension 4", /--dimension is for built-in suites/],
  ["kinds.ts --algorithms bpso", /bpso on kinds: bpso needs a space of bits/],
  ["kinds.ts --algorithms kinds.ts", /kinds.ts exports no algorithm/],
])("refuses %s", async (line, message) => {
  const cwd = folderWith({
    "kinds.ts":
      'export default { space: { type: "choice", values: [1, 2, 3] }, objective: Number };',
  });
  const { status, stderr } = await bench(cwd, line);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
