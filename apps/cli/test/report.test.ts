import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { problemName } from "../src/analysis/problem-name.ts";
import { read, until } from "./expensive.ts";
import { folderWith, runCli, startCli } from "./run-cli.ts";

const SPACE = JSON.stringify({
  a: { type: "real", min: 0, max: 1 },
  b: { type: "real", min: 0, max: 1 },
  c: { type: "choice", values: ["x", "y,z"] },
});

const problem = (objective: string) => `import { writeFileSync } from "node:fs";
writeFileSync("loaded", "");
let calls = 0;
export default { space: ${SPACE}, seed: 1, expensive: false, objective: ${objective} };`;

async function reportOf(cwd: string, ...args: string[]) {
  const { stdout, stderr, status } = await runCli(["report", "--json", ...args], { cwd });
  expect([status, stderr]).toEqual([0, expect.any(String)]);
  return { ...JSON.parse(stdout), stderr };
}

it("reports a live parallel run from its checkpoint, and leaves it to go on", async () => {
  const objective = `async ({ a }) => {
    calls++;
    await new Promise((resolve) => (calls > 60 ? setInterval(() => {}, 1000) : setTimeout(resolve, 20)));
    return (a - 0.3) ** 2;
  }`;
  const cwd = folderWith({ "bowl.mjs": problem(objective) });
  const cli = startCli(["optimize", "bowl.mjs", "--concurrency=4", "--checkpoint=night.jsonl"], {
    cwd,
  });
  await until(() => read(cwd, "night.jsonl").match(/"evaluation":/g)?.length === 60);
  writeFileSync(join(cwd, "loaded"), "untouched");
  const before = read(cwd, "night.jsonl");
  const { evaluations, importance, top, value } = await reportOf(cwd, "night.jsonl", "--out=out");
  expect([evaluations, top.length, top[0].value]).toEqual([60, 10, value]);
  expect(importance.a).toBeGreaterThan(0.9);
  expect(read(cwd, "out/report.html")).toMatch(/<h1>night<.*Up to 4 evaluations ran at once/s);
  expect([read(cwd, "night.jsonl"), read(cwd, "loaded")]).toEqual([before, "untouched"]);
  expect([cli.child.exitCode, existsSync(join(cwd, "night.jsonl.lock"))]).toEqual([null, true]);
});

it("finds the same in a long run's table, and says that its checkpoint holds less", async () => {
  const objective = `({ a, b, c }) => {
    if (b > 0.9) throw new Error('b is "' + b + '",\\nwhich is too much');
    return { value: Math.sin(9 * a) + (c === "x" ? 0.5 : 0) + b / 1e3, metrics: { b } };
  }`;
  const cwd = folderWith({ "p.mjs": problem(objective), "space.json": SPACE });
  const flags = ["--algorithm=random", "--max-evaluations=50000", "--checkpoint=run", "--out=out"];
  const { stdout } = await runCli(["optimize", "p.mjs", ...flags], { cwd });
  expect(stdout).toMatch(/matter most are a \(\d+%\) and c/);
  const { seed, iterations, stopReason, ...result } = JSON.parse(read(cwd, "out/result.json"));
  const fromTable = await reportOf(cwd, "out/evaluations.csv", "--space=space.json");
  expect(fromTable).toMatchObject({ ...result, analyzed: 50_000 });
  expect(fromTable.failureCauses).toMatchObject([{ count: result.failures }]);
  const fromCheckpoint = await reportOf(cwd, "run");
  expect(fromCheckpoint).toMatchObject(result);
  expect(fromCheckpoint.stderr).toMatch(/holds only [\d,]+ of the run's 50,000 evaluations/);
});

it("shows a laboratory its result so far", async () => {
  const cwd = folderWith({ "space.json": SPACE });
  const pdt = (...args: string[]) => runCli([...args, "--checkpoint=lab"], { cwd });
  await pdt("ask", "--space=space.json", "--count=3", "--maximize");
  expect(await reportOf(cwd, "lab")).toMatchObject({ evaluations: 0, pending: [1, 2, 3], top: [] });
  await pdt("tell", "2", "7.5");
  const { stdout } = await runCli(["report", "lab"], { cwd });
  expect(stdout).toMatch(/Value +7\.5\n.*Nothing can be told.*2 candidates pending/s);
});

it("reports a front from the run, its checkpoint and its table alike", async () => {
  const objective = "({ a, b }) => ({ values: { size: a, speed: Math.sqrt(a) - b } })";
  const cwd = folderWith({ "p.mjs": problem(objective), "space.json": SPACE });
  const directions = "--directions=size=minimize,speed=maximize";
  const flags = [directions, "--max-evaluations=100", "--checkpoint=run", "--out=out"];
  await runCli(["optimize", "p.mjs", ...flags], { cwd });
  expect(read(cwd, "out/report.html")).toMatch(/The front has.*knee.*Hypervolume over time/s);
  const { front } = JSON.parse(read(cwd, "out/result.json"));
  for (const source of [["run"], ["out/evaluations.csv", "--space=space.json", directions]]) {
    expect((await reportOf(cwd, ...source)).front).toEqual(front);
  }
});

it.each([
  [["top.csv"], "give its variables with --space"],
  [["gone"], "there is no such file"],
  [["top.csv", "--space=space.json", "--out=."], "would replace top.csv"],
])("refuses %j", async (args, message) => {
  const cwd = folderWith({ "top.csv": "a,b,c,value\n0,0,x,1\n1,1,x,2\n", "space.json": SPACE });
  const { status, stderr } = await runCli(["report", ...args], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

it("names a problem for its file, its folder or its script", () => {
  const folder = folderWith({ "two words.v2.ts": "", "problem.ts": "" });
  expect(problemName(join(folder, "two words.v2.ts"))).toBe("two words.v2");
  expect(problemName(join(folder, "problem.ts"))).toMatch(/^pdt-test-\w+$/);
  expect(problemName("/usr/bin/python3 -u /work/train.py --out=a.txt")).toBe("train");
  expect(problemName("./bin/bench --size={n}")).toBe("bench");
});
