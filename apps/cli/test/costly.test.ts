import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { read, resultOf, until } from "./expensive.ts";
import { folderWith, runCli, startCli } from "./run-cli.ts";

const problem = (space: string, objective: string, rest = "") =>
  `import { appendFileSync, existsSync } from "node:fs";
  import { int, real } from "@pdt-opt/core";
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  let calls = 0;
  export default { space: ${space}, seed: 1, objective: ${objective}, ${rest} };`;

it("with --keep-busy, loses nothing that finished behind a hung evaluation to kill -9", async () => {
  const objective = `async ({ n }) => {
    calls++;
    if (existsSync("hold") && (calls === 3 || calls > 40)) {
      appendFileSync("hung.log", "x");
      await sleep(1e6);
    }
    await sleep(2 + (n % 5));
    appendFileSync("done.log", n + "\\n");
    return { value: Math.abs(n - 5000), metrics: { odd: n % 2 === 1 } };
  }`;
  const cwd = folderWith({ "p.ts": problem("{ n: int(0, 1e6) }", objective), hold: "" });
  const args = ["p.ts", "--keep-busy", "--concurrency=4", "--checkpoint=run", "--out=out"];
  const cli = startCli(["optimize", ...args, "--max-evaluations=60"], { cwd });
  await until(() => read(cwd, "hung.log").length === 4);
  cli.child.kill("SIGKILL");
  await cli.done;
  rmSync(join(cwd, "hold"));
  const result = await resultOf(cwd, ...args, "--max-evaluations=60");
  const done = read(cwd, "done.log").trim().split("\n");
  expect([done.length, new Set(done).size, result.evaluations]).toEqual([60, 60, 60]);
  expect(result.value).toBe(Math.min(...done.map((n) => Math.abs(n - 5000))));
  const [header, ...rows] = read(cwd, "out/evaluations.csv").trim().split("\n");
  expect(header).toBe("evaluation,value,violation,error,n,seconds,ended,metrics.odd");
  expect(rows.map((row) => row.split(",")[4]).sort()).toEqual(done.sort());
  expect(new Set(rows.map((row) => row.split(",")[0])).size).toBe(60);
});

it("says how long workers idled, and names the flag", async () => {
  const objective = "async ({ n }) => (await sleep(calls++ % 8 ? 5 : 600), n)";
  const cwd = folderWith({
    "p.ts": problem("{ n: int(0, 999) }", objective, "maxEvaluations: 24"),
  });
  const { stderr } = await runCli(["optimize", "p.ts", "--concurrency=8"], { cwd });
  expect(stderr).toMatch(/8 workers were idle \d+% of the time.*--keep-busy/);
});

it("narrows a space with --from, which the refusal of its checkpoint names", async () => {
  const objective = '({ n }) => (appendFileSync("calls.log", n + "\\n"), n)';
  const cwd = folderWith({
    "wide.ts": problem("{ n: int(1, 20) }", objective),
    "narrow.ts": problem("{ n: int(11, 23) }", objective),
    "start.csv": "n\n22\n99\n",
  });
  await resultOf(cwd, "wide.ts", "--checkpoint=run", "--out=out");
  const optimize = (...args) => runCli(["optimize", "narrow.ts", "--json", ...args], { cwd });
  expect((await optimize("--checkpoint=run")).stderr).toContain("--from");
  expect((await optimize("--from=out/evaluations.csv", "--out=out")).status).toBe(2);
  for (const from of ["run", "out/evaluations.csv"]) {
    writeFileSync(join(cwd, "calls.log"), "");
    const { stdout, stderr } = await optimize("--from", from, "--from=start.csv");
    expect(JSON.parse(stdout)).toMatchObject({ best: { n: 11 }, evaluations: 3 });
    expect(stderr).toMatch(/skipped 10 of 20 rows[\s\S]*skipped 1 of 2 rows/);
    expect(read(cwd, "calls.log")).toMatch(/^22\n2[13]\n2[13]\n$/);
  }
});
