import { existsSync, readFileSync } from "node:fs";
import { int } from "@pdt-opt/core";
import { describe, expect, it, vi } from "vitest";
import { isRunning, listenTo, outcomesOf, scratchFile, type Watcher } from "../../test/scratch.ts";
import { type CommandOptions, commandEvaluator } from "./command-evaluator.ts";

const failed = (pattern: RegExp) => ({ error: expect.stringMatching(pattern) });
const shell = (script: string, options?: CommandOptions) =>
  commandEvaluator(["sh", "-c", script], options);
const read = (file: string): string => (existsSync(file) ? readFileSync(file, "utf8").trim() : "");

/** Cancels candidate 1 once `file` has some text. */
const cancelOn =
  (file: string): Watcher =>
  (n, _, cancel) =>
    n === 1 && vi.waitUntil(() => read(file), 60_000).then(cancel);

describe("a command that runs once", () => {
  it("has a step for each score only with `steps`", async () => {
    const script = `echo 3; echo log; echo '{"step": 2, "value": 2, "constraints": [0]}'`;
    expect(await listenTo(shell(`${script}; echo done`, { steps: true }), [0])).toMatchObject({
      steps: [[3, 2]],
      outcomes: [expect.toSatisfy((o) => JSON.stringify(o) === '{"value":2,"constraints":[0]}')],
    });
    expect(await listenTo(shell(`${script}; echo 1`), [0])).toMatchObject({
      steps: [[]],
      outcomes: [1],
    });
  });

  it.each(["", ">&2"])("has a step for each match of a pattern %s", async (stream) => {
    const script = `echo 7; printf 'loss=3 loss=2\\nloss=? loss=1\\nbye' ${stream}`;
    const evaluator = shell(script, { steps: true, scorePattern: "loss=(\\S+)" });
    expect(await listenTo(evaluator, [0])).toMatchObject({ steps: [[3, 2, 1]], outcomes: [1] });
  });

  it("fails at a step that is not a number, with no score, or by its status", async () => {
    const script = `read n; case $n in
      0) echo 2; echo nan; echo 1; sleep 999;; 1) echo log;; 2) echo 2; exit 3;; esac`;
    expect(await listenTo(shell(script, { steps: true }), [0, 1, 2])).toMatchObject({
      steps: [[2], [], [2]],
      outcomes: [failed(/"nan"/), failed(/printed "log"/), failed(/status 3/)],
    });
  });

  it("gets SIGTERM, also under a shell, when a step cancels it, and is not retried", async () => {
    const log = scratchFile("log");
    const inner = `trap "sleep 0.4; echo tidied >>${log}; exit" TERM; echo 5; echo 4; while :; do sleep 0.05; done`;
    const script = `read n; [ $n = 1 ] && sh -c '${inner}'; echo $n`;
    const heard = await listenTo(
      shell(script, { steps: true, retries: 1 }),
      [1, 2],
      (n, steps, cancel) => n === 1 && steps.length === 1 && cancel(),
    );
    expect(heard).toMatchObject({ steps: [[5], [2]], outcomes: [undefined, 2] });
    expect(read(log)).toBe("tidied");
  });

  it("is killed with its children if they ignore SIGTERM", async () => {
    const pids = scratchFile("pids");
    const script = `read n; trap '' TERM; [ $n = 1 ] && { sleep 999 & echo $$ $! >${pids}; wait; }; echo $n`;
    const { outcomes } = await listenTo(shell(script), [1, 2], cancelOn(pids));
    expect(outcomes).toEqual([undefined, 2]);
    await vi.waitUntil(() => !read(pids).split(" ").map(Number).some(isRunning), 30_000);
  });

  it.runIf(process.platform === "linux")("leaves no child in another session", async () => {
    const pid = scratchFile("pid");
    const script = `setsid sh -c 'trap "" TERM; echo $$ >${pid}; exec sleep 999' >/dev/null 2>&1 & wait`;
    await listenTo(shell(script), [1], cancelOn(pid));
    expect(isRunning(Number(read(pid)))).toBe(false);
  });
});

describe("a persistent command", () => {
  const options = { persistent: true, steps: true };
  /** Takes three steps, and answers with its process id. */
  const trainer = (onFalse: string): string => `while read n; do
    for step in 1 2 3; do
      echo '{"step": '$step', "value": '$n$step'}'; read on; [ $on = true ] || ${onFalse}
    done; echo $$; done`;
  const atSecondStep: Watcher = (n, steps, cancel) => n === 2 && steps.length === 2 && cancel();

  it("reads whether to go on, and stays for the next candidate", async () => {
    const { steps, outcomes } = await listenTo(
      shell(trainer("break"), options),
      [1, 2, 3],
      atSecondStep,
    );
    expect(steps.join(" ")).toBe("11,12,13 21,22 31,32,33");
    expect(outcomes).toEqual([expect.any(Number), undefined, outcomes[0]]);
  });

  it.each(["continue 2", "exit"])("is replaced if it answers `false` by %s", async (onFalse) => {
    const evaluator = shell(trainer(onFalse), options);
    const { steps, outcomes } = await listenTo(evaluator, [1, 2, 3], atSecondStep);
    expect(steps.join(" ")).toBe("11,12,13 21,22 31,32,33");
    expect(outcomes).toEqual([expect.any(Number), undefined, expect.any(Number)]);
    expect(outcomes[2]).not.toBe(outcomes[0]);
  });

  it("is told to go on when nothing listens", async () => {
    const evaluator = shell(trainer("exit 1"), options);
    expect(await outcomesOf(evaluator, int(0, 9), [1])).toEqual([expect.any(Number)]);
  });

  it("may answer with a field `step` when steps are not read", async () => {
    const script = `while read n; do echo '{"step": 9, "value": '$n'}'; done`;
    expect(await listenTo(shell(script, { persistent: true }), [1, 2])).toMatchObject({
      steps: [[], []],
      outcomes: [{ value: 1 }, { value: 2 }],
    });
  });

  it("fails by a faulty step, and gives the next candidate its own score", async () => {
    const script = `while read n; do case $n in
      1) echo '{"step": 1, "value": NaN}'; read on;;
      2) echo '{"step": 1}'; read on;;
      3) printf '{"step": 1, "value": 1}\\n7\\n';;
      5) echo '{"step": 1, "value": 1}'; read on; exit;;
      *) echo $n;; esac; done`;
    const { outcomes } = await listenTo(shell(script, options), [1, 2, 3, 4, 5, 6]);
    expect(outcomes).toEqual([
      ...[failed(/"value" is not a number/), failed(/a step with no "value"/)],
      ...[failed(/without reading true or false/), 4, failed(/exited without answering/), 6],
    ]);
  });

  it("gets SIGTERM when it is cancelled and has no steps", async () => {
    const log = scratchFile("log");
    const script = `trap 'echo tidied >>${log}; exit' TERM
      while read n; do [ $n = 1 ] && { echo busy >>${log}; while :; do sleep 0.05; done; }; echo $n; done`;
    const { outcomes } = await listenTo(
      shell(script, { persistent: true }),
      [0, 1, 2],
      cancelOn(log),
    );
    expect(outcomes).toEqual([0, undefined, 2]);
    expect(read(log)).toBe("busy\ntidied");
  });
});
