import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { itWithRedis } from "../../../packages/redis/test/with-redis.ts";
import { read, resultOf, until } from "./expensive.ts";
import { folderWith, startCli } from "./run-cli.ts";

// While the file hang exists, evaluations 2, 12 and 13 hang, and so hold all three workers.
const FILES = {
  "space.json": '{ "n": { "type": "int", "min": 0, "max": 99999 } }',
  "s.sh": `case $PDT_EVALUATION in 2|12|13) while [ -e hang ]; do sleep 0.05; done;; esac
    echo "$PDT_EVALUATION $PDT_WORKER" >>log; echo "$1"`,
  hang: "",
};
const COMMAND = ["--space=space.json", "--", "sh", "s.sh", "{n}"];

async function killAndResume(cwd: string, ...flags: string[]): Promise<number[][]> {
  const args = ["--keep-busy", "--max-evaluations=20", "--checkpoint=run", ...flags, ...COMMAND];
  const run = startCli(["optimize", ...args], { cwd });
  await until(() => read(cwd, "run").match(/"evaluation":/g)?.length === 10);
  run.child.kill("SIGKILL");
  await run.done;
  rmSync(join(cwd, "hang"));
  expect((await resultOf(cwd, ...args)).evaluations).toBe(20);
  const lines = read(cwd, "log").trim().split("\n");
  return lines.map((line) => line.split(" ").map(Number));
}

function expectFinishedOnce(log: number[][]): void {
  const early = log.map(([number]) => number).filter((number) => number < 12 && number !== 2);
  expect(early.sort((a, b) => a - b)).toEqual([1, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
  expect(Math.max(...log.map(([, worker]) => worker))).toBe(2);
}

it("keeps through kill -9 what programs finished behind one that hangs", async () => {
  expectFinishedOnce(await killAndResume(folderWith(FILES), "--workers=3"));
});

itWithRedis(
  "keeps through kill -9 what workers finished behind one that hangs",
  async ({ url }) => {
    const cwd = folderWith(FILES);
    startCli(["worker", "--redis", url, "--workers=3", ...COMMAND], { cwd });
    expectFinishedOnce(await killAndResume(cwd, "--redis", url));
  },
);
