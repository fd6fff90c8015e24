import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { read, resultOf, SLOW_PROBLEM, until } from "./expensive.ts";
import { CLI, folderWith, runCli, startCli } from "./run-cli.ts";

const KEPT = ["p.ts", "--checkpoint", "run", "--out", "out"];
const quick = (objective: string) =>
  `export default { space: { type: "bits", length: 40 }, seed: 1, objective: ${objective} };`;
const ONES = quick("(x) => x.reduce((a, b) => a + b)");

/** evaluations.csv without the times that end its rows. */
const untimedTable = (cwd, out) =>
  read(cwd, `${out}/evaluations.csv`).replace(/,ended$|,[\d.e-]+(,|,\d{10}[\d.]*)?$/gm, "");

it("loses only the call in flight to kill -9, and never shares its file", async () => {
  const cwd = folderWith({ "p.ts": SLOW_PROBLEM });
  const expected = await resultOf(cwd, "p.ts", "--out", "unbroken");
  rmSync(join(cwd, "calls.log"));
  for (const call of [21, 60]) {
    writeFileSync(join(cwd, "hold"), String(call));
    const cli = startCli(["optimize", ...KEPT], { cwd });
    await until(() => read(cwd, "calls.log").length >= call);
    if (call === 21) {
      const rival = await runCli(["optimize", ...KEPT], { cwd });
      expect([rival.status, rival.stderr]).toEqual([2, expect.stringContaining("in use")]);
    }
    cli.child.kill("SIGKILL");
    await cli.done;
    appendFileSync(join(cwd, "run"), '{"check":"12');
  }
  rmSync(join(cwd, "hold"));
  const { stdout, stderr } = await runCli(["optimize", "--json", "--workers=2", ...KEPT], { cwd });
  // On a loaded machine, advice on idle workers may follow.
  expect(stderr).toMatch(/^Resuming from run, which holds 58 evaluations\.\n(.*--keep-busy.*\n)?$/);
  expect(JSON.parse(stdout)).toEqual(expected);
  expect(read(cwd, "calls.log")).toHaveLength(92);
  expect(untimedTable(cwd, "out")).toBe(untimedTable(cwd, "unbroken"));
  expect(JSON.parse(read(cwd, "out/result.json"))).toEqual(expected);
  expect(read(cwd, "out/report.html")).toMatch(/Convergence[\s\S]*<svg/);
  expect(existsSync(join(cwd, "run.lock"))).toBe(false);
});

it("keeps the table of a cheap run whole, or says what it lacks", async () => {
  const cwd = folderWith({ "p.ts": ONES });
  const budget = (count: number) => ["--algorithm=pdt", `--max-evaluations=${count}`];
  await resultOf(cwd, "p.ts", "--out", "unbroken", ...budget(9000));
  for (const count of [5000, 100, 9000]) await resultOf(cwd, ...KEPT, ...budget(count));
  expect(untimedTable(cwd, "out")).toBe(untimedTable(cwd, "unbroken"));
  const { stderr } = await runCli(["optimize", ...KEPT, "--out=new", "--algorithm=ga"], { cwd });
  expect(stderr).toMatch(/algorithm or its settings have changed[\s\S]*lacks [\d,]+ quick/);
});

it("writes values and errors into the table as text", async () => {
  const source = `export default { space: { value: { type: "choice", values: ["=1+1", "a,b"] } },
    initial: [{ value: "=1+1" }, { value: "a,b" }], maxEvaluations: 2,
    objective({ value }) { if (value === "a,b") throw new Error("@boom"); return -1; } };`;
  const cwd = folderWith({ "p.ts": source });
  await resultOf(cwd, "p.ts", "--out", "out");
  expect(untimedTable(cwd, "out")).toBe(
    `evaluation,value,violation,error,candidate.value,seconds\n1,-1,0,,'=1+1\n2,,,'@boom,"a,b"\n`,
  );
});

it("follows a problem that is moved or mended, and refuses one that scores otherwise", async () => {
  const cwd = folderWith({ "p.ts": SLOW_PROBLEM.replace(": 90", ": 20") });
  await resultOf(cwd, ...KEPT);
  const moved = join(folderWith(), "moved");
  renameSync(cwd, moved);
  const resume = (source: string, ...flags: string[]) => {
    writeFileSync(join(moved, "p.ts"), source);
    return runCli(["optimize", ...KEPT, ...flags], { cwd: moved });
  };
  expect((await resume(SLOW_PROBLEM)).status).toBe(0);
  expect(read(moved, "calls.log")).toHaveLength(90);
  const mended = await resume(SLOW_PROBLEM.replace("pause(2)", "pause(3)"));
  expect([mended.status, mended.stderr]).toEqual([0, expect.stringContaining("still gave")]);

  const before = [read(moved, "run"), read(moved, "out/evaluations.csv")];
  const other = SLOW_PROBLEM.replace("bit, n)", "bit, n + 1)");
  const refused = await resume(other);
  expect(refused.status).toBe(2);
  expect(refused.stderr).toMatch(/another problem[\s\S]*--trust-checkpoint/);
  expect([read(moved, "run"), read(moved, "out/evaluations.csv")]).toEqual(before);
  expect((await resume(other, "--trust-checkpoint")).status).toBe(0);
});

it.each([[[]], [["--workers=1"]]])("records no failure for what Ctrl-C kills %j", async (flags) => {
  // As from a terminal, the signal reaches both the run and the program that it waits for.
  const source = `import { execSync } from "node:child_process"; let calls = 0;
    ${quick('() => ++calls < 5 ? calls : execSync("kill -INT " + process.pid + " $$")')}`;
  const cwd = folderWith({ "p.ts": source });
  const { status, stdout } = await runCli(["optimize", "--json", ...KEPT, ...flags], { cwd });
  expect([status, JSON.parse(stdout)]).toMatchObject([130, { evaluations: 4, failures: 0 }]);
  expect(read(cwd, "run")).not.toContain('"error"');
});

it("stops clearly, with its best, when the file can grow no more", async () => {
  const cwd = folderWith({ "p.ts": SLOW_PROBLEM });
  const args = ["p.ts", "--checkpoint=run", "--algorithm=pdt"];
  await resultOf(cwd, ...args, "--max-evaluations=10");
  const blocks = Math.ceil(read(cwd, "run").length / 512) + 4;
  const limited = ["-c", `ulimit -f ${blocks}; exec "$@"`, "sh", process.execPath, CLI, "optimize"];
  const { status, stdout, stderr } = spawnSync("sh", [...limited, ...args], {
    cwd,
    encoding: "utf8",
  });
  expect([status, stdout]).toEqual([1, expect.stringContaining("Best")]);
  expect(stderr).toMatch(/cannot write the checkpoint run: the file has reached the largest size/);
  expect(await resultOf(cwd, ...args)).toEqual(await resultOf(cwd, "p.ts", "--algorithm=pdt"));
});
