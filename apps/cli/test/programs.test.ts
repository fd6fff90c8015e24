import { spawnSync } from "node:child_process";
import { existsSync, openSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { isRunning } from "../../../packages/node/test/scratch.ts";
import { read, resultOf, until } from "./expensive.ts";
import { CLI, EXAMPLES, folderWith, runCli, startCli } from "./run-cli.ts";

const SPACE = '\uFEFF{ "n": { "type": "int", "min": 0, "max": 999 } }';
const LINUX = process.platform === "linux";
/** GNU timeout moves its work to another process group. */
const OWN_GROUP = LINUX ? "timeout 999" : "";
const BUDGET = ["--seed=1", "--max-evaluations=40"];
const COMMAND = ["--space", "space.json", ...BUDGET];

it("finds the same by a module, threads, a command and a persistent command", async () => {
  const cwd = folderWith({
    "space.json": SPACE,
    "p.ts": `import { int } from "@pdt-opt/core";
      export default { space: { n: int(0, 999) }, objective: async ({ n }) => (n - 400) ** 2 };`,
  });
  const serve = 'while read l; do n=$(echo "$l" | tr -cd 0-9); echo $(((n-400)*(n-400))); done';
  const [expected, ...others] = await Promise.all([
    resultOf(cwd, "p.ts", ...BUDGET),
    resultOf(cwd, "p.ts", ...BUDGET, "--concurrency=4"),
    resultOf(cwd, "p.ts", ...BUDGET, "--workers=2"),
    resultOf(cwd, ...COMMAND, "--workers=3", "--", "sh", "-c", "echo $((({n}-400)*({n}-400)))"),
    resultOf(cwd, ...COMMAND, "--workers=2", "--persistent", "--", "sh", "-c", serve),
  ]);
  expect(others).toEqual(Array(4).fill(expected));
});

it("counts failures and shows their standard error as text", async () => {
  const script = "[ $(({n} % 2)) = 0 ] && echo {n} && exit; printf 'odd\\033[2J' >&2; exit 9";
  const cwd = folderWith({ "space.json": SPACE });
  const args = ["optimize", ...COMMAND, "--workers=9", "--", "sh", "-c", script];
  const { status, stderr } = await runCli(args, { cwd });
  expect(status).toBe(0);
  expect(stderr).toMatch(/\d+ of 40 evaluations failed.*status 9.*\n {2}odd\\x1b\[2J/);
  expect(stderr).toContain("--batch-size 9");
});

it.each(["SIGINT", "SIGKILL"] as const)("leaves no process behind after %s", async (signal) => {
  const cwd = folderWith({ "space.json": SPACE });
  const script = `read line; ${OWN_GROUP} sh -c 'echo $$ >>pids; exec sleep 999' & echo $$ >>pids; wait`;
  const cli = startCli(["optimize", ...COMMAND, "--workers=2", "--", "sh", "-c", script], { cwd });
  const pids = () => read(cwd, "pids").match(/\d+/g)?.map(Number) ?? [];
  await until(() => pids().length === 4);
  cli.child.kill(signal);
  await until(() => !pids().some(isRunning));
  expect((await cli.done).status).toBe(signal === "SIGINT" ? 130 : null);
});

it.runIf(existsSync("/proc/thread-self/children"))(
  "ends a thread's program after kill -9",
  async () => {
    const source = `import { execSync } from "node:child_process";
    export default { space: { type: "bool" },
      objective: () => execSync("timeout 999 sh -c 'sleep 1; echo $$ >pid; exec sleep 999'") };`;
    const cwd = folderWith({ "p.ts": source });
    const cli = startCli(["optimize", "p.ts", "--workers=1"], { cwd });
    await until(() => read(cwd, "pid"));
    cli.child.kill("SIGKILL");
    await until(() => !isRunning(Number(read(cwd, "pid"))));
    expect((await cli.done).status).toBeNull();
  },
);

it("takes its space and other options from a module, with switches and a pattern", async () => {
  const cwd = folderWith({
    "space.ts": `import { bool, int } from "@pdt-opt/core";
      export default { space: { n: int(0, 99), on: bool() }, allowed: ({ n }) => n >= 50,
        initial: [{ n: 77, on: false }], maxEvaluations: 12 };`,
  });
  const script = 'echo "$PDT_EVALUATION $PDT_WORKER $*" >>log; echo "loss=$1"; echo done';
  const command = ["--", "sh", "-c", script, "sh", "{n}", "{on?-x}"];
  const { value } = await resultOf(
    cwd,
    "--space=space.ts",
    "--score-pattern=loss=(\\S+)",
    ...command,
  );
  const lines = read(cwd, "log").trim().split("\n");
  expect([lines[0], lines.length]).toEqual(["1 0 77", 12]);
  expect(value).toBe(Math.min(...lines.map((line) => Number(line.split(" ")[2]))));
  expect(value).toBeGreaterThanOrEqual(50);
});

it("stops when the first outputs all hold no score, and names the remedy", async () => {
  const cwd = folderWith({ "space.json": SPACE });
  const args = ["optimize", ...COMMAND, "--", "sh", "-c", "printf x >>log; echo loss={n}"];
  const { status, stderr } = await runCli(args, { cwd });
  expect(status).not.toBe(0);
  expect(stderr).toMatch(
    /error: the first 5 outputs held no score[\s\S]*--score-pattern 'loss.*\n$/,
  );
  expect(read(cwd, "log")).toHaveLength(5);
});

it.runIf(LINUX)("says in one line that its output is lost, and runs on without a log", () => {
  const cwd = folderWith({ "space.json": SPACE });
  const full = openSync("/dev/full", "w");
  const run = (stdout: number | "pipe", stderr: number | "pipe", ...args: string[]) =>
    spawnSync(process.execPath, [CLI, ...args], {
      cwd,
      stdio: [0, stdout, stderr],
      encoding: "utf8",
    });
  const line = "error: cannot write to standard output: the disk is full\n";
  const args = ["optimize", ...COMMAND, "--", "sh", "-c"];
  expect(run(full, "pipe", ...args, "echo 1")).toMatchObject({ status: 1, stderr: line });
  expect(run(full, "pipe", "--help")).toMatchObject({ status: 1, stderr: line });
  expect(run("pipe", full, ...args, "[ $PDT_EVALUATION != 2 ] && echo 1").status).toBe(0);
});

it.each([
  [[...COMMAND, "--", "no-such-scorer"], /no-such-scorer: no such program/],
  [[...COMMAND, "--", "echo", "--n={m}"], /no variable "m"/],
  [[...COMMAND, "--", "echo {n}"], /^error: .*there is no shell.*\n$/],
  [[...COMMAND, "--", "N={n}", "echo"], /^error: .*there is no shell.*\n$/],
  [["--space=twice.json", "--", "echo", "1"], /twice\.json: "n" is given twice/],
  [["p.ts", "--score-pattern=x"], /a command needs --space/],
  [COMMAND, /--space needs a command/],
  [["--", "echo", "1"], /a command needs --space/],
  [["--space=bad.json", "--", "echo", "1"], /bad\.json: this is not JSON.*line 2/],
  [["--reddis=redis://:hunter2@127.0.0.1"], /redis:\/\/\*\*\*@127/],
])("exits 2 for %j", async (args, message) => {
  const twice = '{ "n": { "type": "bool" }, "n": { "type": "bool" } }';
  const cwd = folderWith({ "space.json": SPACE, "bad.json": '{\n"n": 1,}', "twice.json": twice });
  const { status, stderr } = await runCli(["optimize", ...args], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

it("builds the gcc example by the commands in its README", async () => {
  const cwd = join(EXAMPLES, "gcc-flags");
  if (!String(spawnSync("gcc", ["--version"]).stdout).includes("Free Software Foundation")) {
    process.stderr.write("Left out, because gcc is not installed: the gcc example\n");
    return expect(process.env.CI, "in CI, gcc must be installed").toBeFalsy();
  }
  const [command, timed] = [...read(cwd, "README.md").matchAll(/ -- ([^`]+)/g)].map(
    ([, line]) => line.match(/[^\s\\]+/g) ?? [],
  );
  const args = ["--space=space.json", "--seed=1", "--max-evaluations=4", "--", ...command];
  const { failures, value } = await resultOf(cwd, ...args);
  expect(failures).toBe(0);
  expect(value).toBeGreaterThan(1000);

  const both = ["--space=space.json", "--directions=bytes=minimize,milliseconds=minimize"];
  const { front } = await resultOf(cwd, ...both, "--seed=1", "--max-evaluations=2", "--", ...timed);
  expect(front[0].values.bytes).toBeGreaterThan(1000);
  expect(front[0].values).toHaveProperty("milliseconds", expect.any(Number));
});
