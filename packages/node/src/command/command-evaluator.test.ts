import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { bits, choice, int, optimize } from "@pdt-opt/core";
import { describe, expect, it, vi } from "vitest";
import { isRunning, outcomesOf, scratchFile } from "../../test/scratch.ts";
import { type CommandOptions, commandEvaluator } from "./command-evaluator.ts";

const space = int(0, 99);
const failed = (pattern: RegExp) => ({ error: expect.stringMatching(pattern) });

function shell(script: string, candidates: number[], options?: CommandOptions) {
  return outcomesOf(commandEvaluator(["sh", "-c", script], options), space, candidates);
}

async function expectGone(pidFile: string) {
  const pids = readFileSync(pidFile, "utf8").trim().split(/\s+/).map(Number);
  await vi.waitFor(() => expect(pids.filter(isRunning)).toEqual([]), 30_000);
}

describe("a command", () => {
  it("gets a line of JSON, and is scored by its last line that is not blank", async () => {
    const file = scratchFile("input");
    const evaluator = commandEvaluator(["sh", "-c", `cat >${file}; printf 'log\n9\n2.5\r\n \n'`]);
    expect(await outcomesOf(evaluator, { b: bits(2) }, [{ b: Uint8Array.of(1, 0) }])).toEqual([
      2.5,
    ]);
    expect(readFileSync(file, "utf8")).toBe('{"b":[1,0]}\n');
  });

  it("gets each value as one argument, unread by any shell", async () => {
    const values = ["a b", "", "$(echo 1); *", "x\ny", "'\""];
    const command = [
      "sh",
      "-c",
      'echo "$#.$(printf %s "$1" | wc -c | tr -d " ")"',
      "sh",
      "{candidate}",
    ];
    expect(await outcomesOf(commandEvaluator(command), choice(values), values)).toEqual(
      values.map((value) => Number(`1.${value.length}`)),
    );
  });

  it("fails, with the end of its standard error, by status, signal or output", async () => {
    const script = `read n; seq 1 5000 >&2; case $n in
      0) echo 1; exit 3;; 1) kill -KILL $$;; 2) ;; 3) echo done;; *) echo $n;; esac`;
    const outcomes = await shell(script, [0, 1, 2, 3, 4], { workers: 2 });
    expect(outcomes).toEqual([
      failed(/^sh exited with status 3.*\n {2}4991\n[\s\S]*5000$/),
      failed(/killed by SIGKILL/),
      failed(/printed no score/),
      failed(/printed "done"/),
      4,
    ]);
  });

  it("fails for a value that no argument can hold", async () => {
    const evaluator = commandEvaluator(["echo", "{candidate}"]);
    expect(await outcomesOf(evaluator, choice(["1", "\0"]), ["\0", "1"])).toEqual([
      failed(/could not be started/),
      1,
    ]);
  });

  it("need not read a large candidate", async () => {
    const candidate = new Uint8Array(200_000);
    expect(await outcomesOf(commandEvaluator(["echo", "1"]), bits(200_000), [candidate])).toEqual([
      1,
    ]);
  });

  it("is killed at the timeout with all that it started, however much it prints", async () => {
    const pids = scratchFile("pids");
    const script = `trap '' TERM; sleep 999 & echo $$ $! >${pids}; yes >&2 & tr '\\0' 1 </dev/zero`;
    expect(await shell(script, [0], { timeoutSeconds: 1.5 })).toEqual([
      failed(/timed out after 1.5 s/),
    ]);
    await expectGone(pids);
  });

  it("is not waited for beyond its exit, and leaves nothing running", async () => {
    const pids = scratchFile("pids");
    expect(await shell(`sleep 999 & echo $! >${pids}; echo 5`, [0])).toEqual([5]);
    await expectGone(pids);
  });

  it("is tried again as often as allowed, as one evaluation", async () => {
    for (const [retries, outcome] of [
      [1, failed(/status 1/)],
      [2, 8],
    ] as const) {
      const tries = scratchFile("tries");
      const script = `echo >>${tries}; [ $(wc -l <${tries}) -ge 3 ] && echo 8`;
      expect(await shell(script, [0], { retries })).toEqual([outcome]);
      expect(readFileSync(tries, "utf8")).toHaveLength(retries + 1);
    }
  });

  it("is killed, and not counted as failed, when the run is cancelled", async () => {
    const pids = scratchFile("pids");
    const stop = new AbortController();
    const script = `if [ -e ${pids}.0 ]; then echo $$ >${pids}; exec sleep 999; fi; : >${pids}.0; echo 1`;
    const evaluator = commandEvaluator(["sh", "-c", script], { retries: 5 });
    const running = optimize({ space, evaluator, signal: stop.signal });
    await vi.waitUntil(() => existsSync(pids) && readFileSync(pids, "utf8"), 30_000);
    stop.abort();
    expect(await running).toMatchObject({ evaluations: 1, failures: 0 });
    await expectGone(pids);
  });

  it("is refused before the run if it is missing or not executable", async () => {
    const script = scratchFile("score.sh");
    writeFileSync(script, "echo 1");
    const run = (program: string) => optimize({ space, evaluator: commandEvaluator([program]) });
    await expect(run("no-such-scorer")).rejects.toThrow(RangeError);
    await expect(run("sh score.sh")).rejects.toThrow(/there is no shell/);
    await expect(run(script)).rejects.toThrow(/not executable/);
  });

  it("names a bad option", () => {
    expect(() => commandEvaluator(["sh"], { timoutSeconds: 1 } as object)).toThrow(
      /"timeoutSeconds"/,
    );
    expect(() => commandEvaluator("sh" as never)).toThrow(/must be a list/);
  });
});

describe("a persistent command", () => {
  const persistent = true;

  it("answers many candidates in one process, and sees its input end", async () => {
    const exited = scratchFile("exited");
    const script = `i=0; while read n; do i=$((i+1)); echo "$i$n"; done; : >${exited}`;
    expect(await shell(script, [7, 8, 9], { persistent })).toEqual([17, 28, 39]);
    expect(existsSync(exited)).toBe(true);
  });

  it("is replaced after a crash, a hang or stray output, and stays in step", async () => {
    const script = `while read n; do case $n in
      1) echo oops >&2; exit 4;; 2) sleep 999;; 3) echo thinking; echo 3;; 4) printf '4\n4\n';;
      5) echo '{"error": "no"}';; *) echo $n;; esac; done`;
    const candidates = [10, 1, 11, 2, 12, 3, 13, 4, 14, 5, 15];
    expect(await shell(script, candidates, { persistent, timeoutSeconds: 2 })).toEqual([
      ...[10, failed(/status 4[\s\S]*oops/), 11, failed(/timed out/), 12, failed(/"thinking"/)],
      ...[13, failed(/several lines/), 14, failed(/reported: no/), 15],
    ]);
  });

  it("may exit between answers", async () => {
    expect(await shell("read n; echo $n", [1, 2, 3], { persistent })).toEqual([1, 2, 3]);
    expect(await shell("read n", [1], { persistent })).toEqual([failed(/without answering/)]);
  });

  it("can have no placeholders", async () => {
    await expect(shell("echo {candidate}", [1], { persistent })).rejects.toThrow(/no placeholders/);
  });
});
