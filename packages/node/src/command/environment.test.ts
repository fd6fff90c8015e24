import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { int } from "@pdt-opt/core";
import { expect, it, onTestFinished, vi } from "vitest";
import { isRunning, openSingly, outcomesOf, scratchFile } from "../../test/scratch.ts";
import { type CommandOptions, commandEvaluator } from "./command-evaluator.ts";

const space = int(0, 99);
const shell = (script: string, options?: CommandOptions) =>
  commandEvaluator(["sh", "-c", script], options);

it("takes overlapping calls, and lets none wait for one that hangs", async () => {
  const gate = scratchFile("gate");
  const script = `read n; while [ $n = 0 ] && [ ! -e ${gate} ]; do sleep 0.02; done
    echo $PDT_EVALUATION.$PDT_WORKER`;
  const { session, score } = await openSingly(shell(script, { workers: 2 }), space);
  expect(session.capacity?.()).toBe(2);
  const hung = score(0, 7);
  const others = await Promise.all([8, 9, 10].map((number) => score(1, number)));
  expect(others.map(({ outcome }) => outcome)).toEqual([8.1, 9.1, 10.1]);
  writeFileSync(gate, "");
  expect((await hung).outcome).toBe(7);
});

it("numbers the workers of several evaluators apart, and persistent ones too", async () => {
  vi.stubEnv("PDT_EVALUATION", "5");
  onTestFinished(() => void vi.unstubAllEnvs());
  const serve = () =>
    shell("while read n; do echo $PDT_EVALUATION$PDT_WORKER; done", { persistent: true });
  const first = await openSingly(serve(), space);
  const second = await openSingly(serve(), space);
  expect([(await first.score(1)).outcome, (await second.score(1)).outcome]).toEqual([0, 1]);
  await first.session.close?.();
  expect(await outcomesOf(shell("echo $PDT_WORKER"), space, [1, 2])).toEqual([0, 0]);
});

it.runIf(process.platform === "linux").each([
  ["under GNU timeout", "timeout 999"],
  ["in a session of its own", "setsid -w"],
])("ends work %s before its worker number is used again", async (_, wrapper) => {
  const pid = scratchFile("pid");
  const script = `read n; [ $n = 1 ] && ${wrapper} sh -c 'echo $$ >${pid}; exec sleep 999'
    grep -qs ') [^Z] ' /proc/$(cat ${pid})/stat || echo $PDT_WORKER`;
  expect(await outcomesOf(shell(script, { timeoutSeconds: 1 }), space, [1, 2])).toEqual([
    { error: expect.stringMatching(/timed out/) },
    0,
  ]);
});

it.runIf(process.platform === "linux")("ends what a program leaves in another group", async () => {
  const pid = scratchFile("pid");
  const script = `timeout 999 sh -c 'echo $$ >${pid}; exec sleep 999' >/dev/null 2>&1 &
    until [ -s ${pid} ]; do sleep 0.01; done; echo 1`;
  expect(await outcomesOf(shell(script), space, [1])).toEqual([1]);
  expect(existsSync(pid) && isRunning(Number(readFileSync(pid, "utf8")))).toBe(false);
});

it("reports the time of all the tries of an evaluation", async () => {
  const { score } = await openSingly(shell("sleep 0.05; exit 1", { retries: 2 }), space);
  expect((await score(1)).milliseconds).toBeGreaterThanOrEqual(150);
});

it.each([
  ["read n; echo '%'", false, /reported: too big/],
  ["read n; echo '%'; exit 3", false, /status 3 and reported: too big/],
  ["while read n; do echo '%'; done", true, /reported: too big/],
])("keeps the constraints and metrics of a failure: %s", async (script, persistent, error) => {
  const line = '{"constraints": 4, "metrics": {"gb": 9}, "error": "too big"}';
  expect(await outcomesOf(shell(script.replace("%", line), { persistent }), space, [1])).toEqual([
    { error: expect.stringMatching(error), constraints: [4], metrics: { gb: 9 } },
  ]);
});

it.each<[string | RegExp, string, unknown]>([
  ["loss=(\\S+)", "echo loss=9; echo 'loss=3 loss=\\033[1m2.5\\033[0m'; echo 7", 2.5],
  [/^TIME (\d+(\.\d+)?)/i, "echo time 1.5 s", 1.5],
  ["\\d+(?= ms)", "echo 3 runs, 12 ms", 12],
  ["loss=(\\S+)", "echo loss=4 >&2; echo done", 4],
  ["loss=(\\S+)", "echo loss=5; echo loss=4 >&2", 5],
  ["result: (.*)", `echo 'result: {"value": 1, "constraints": 2}'`, { value: 1, constraints: [2] }],
  ["loss=(\\S+)", "echo loss=1; echo loss=nan", { error: expect.stringMatching(/"nan"/) }],
  ["loss=(\\S+)", "echo 7", { error: expect.stringMatching(/nothing that .* matches.*"7"/) }],
])("finds the score by the pattern %s in: %s", async (scorePattern, script, outcome) => {
  expect(await outcomesOf(shell(script, { scorePattern }), space, [1])).toEqual([outcome]);
});

it("applies a pattern to the answers of a persistent command", async () => {
  const evaluator = shell("while read n; do echo loss=$n; done", {
    persistent: true,
    scorePattern: "=(.*)",
  });
  expect(await outcomesOf(evaluator, space, [3, 4])).toEqual([3, 4]);
});

it("refuses a pattern that is broken or spans lines", () => {
  expect(() => shell("", { scorePattern: "loss=(" })).toThrow(/no JavaScript regular expression/);
  expect(() => shell("", { scorePattern: "loss\\n(.*)" })).toThrow(/one line at a time/);
  expect(shell("", { scorePattern: "C:\\\\new=([^\\n]*)" })).toHaveProperty("open");
});

it.each([
  [["echo {candidate}"], /echo \{candidate\}: .*no shell, so give each argument/],
  [["N={candidate}", "echo"], /no shell, so write env N=\{candidate\}/],
  [["N=3", "echo"], /no shell, so write env N=3/],
  [["cd", "build", "&&", "./score"], /no shell/],
  [["~/score-{candidate}"], /no shell/],
  [["./score|tail"], /no shell/],
])("says before the run that %j needs a shell", (command, hint) => {
  expect(() => commandEvaluator(command).open({ space })).toThrow(hint);
});

it("names a folder to run in that does not exist", () => {
  expect(() => shell("", { cwd: scratchFile("none") }).open({ space })).toThrow(/no such folder/);
});
