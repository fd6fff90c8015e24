import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { itWithRedis } from "../../../packages/redis/test/with-redis.ts";
import { read, until } from "./expensive.ts";
import { EXAMPLES, folderWith, runCli, startCli } from "./run-cli.ts";

const SPACE = '{ "n": { "type": "int", "min": 1, "max": 40 } }';
const PROBLEM = `export default { space: ${SPACE}, seed: 1, maxEvaluations: 60,
  objective: ({ n }, { instance }) => instance * (1 + Math.abs(n - 17)) };`;
const SCORE = ["sh", "-c", 'echo $(( $(cat "$2") * (1 + ($1 - 17) * ($1 - 17)) ))', "sh", "{n}"];
const RUN = ["--space=space.json", "--seed=1", "--max-evaluations=60"];
const NAMES = ["a b.txt", "=c,d.txt", "{n}.txt"];

/** A folder with the problem, and instances of the sizes 1 to 3 in `in`. */
function folder(files = {}) {
  const cwd = folderWith({ "space.json": SPACE, "p.mjs": PROBLEM, ...files });
  mkdirSync(join(cwd, "in"));
  for (const [i, name] of [...NAMES, ".hidden"].entries())
    writeFileSync(join(cwd, "in", name), `${i + 1}`);
  async function pdt(...words: string[]) {
    const ended = await runCli(words, { cwd });
    expect(ended.status, ended.stderr).toBe(0);
    return ended;
  }
  const json = async (command: string, ...words: string[]) =>
    JSON.parse((await pdt(command, "--json", ...words)).stdout);
  return { cwd, pdt, json };
}

describe("--instances", () => {
  it("gives one result in place, on threads and in a persistent program", async () => {
    const { json } = folder({
      "serve.cjs": `require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
        const { candidate, instance } = JSON.parse(line);
        console.log(instance * (1 + Math.abs(candidate.n - 17)));
      });`,
    });
    const [expected, ...others] = await Promise.all([
      json("optimize", "p.mjs", "--instances=3"),
      json("optimize", "p.mjs", "--instances=3", "--workers=2"),
      json("optimize", ...RUN, "--instances=3", "--persistent", "--", "node", "serve.cjs"),
    ]);
    expect(expected).toMatchObject({ best: { n: 17 }, value: 2, instanceCount: 3 });
    expect(others).toEqual([expected, expected]);
  });

  it("takes a folder's files, which the table keeps for a report and for another run", async () => {
    const { cwd, pdt, json } = folder({
      "list.txt": `\ufeff# all three\r\n${NAMES.map((name) => `in/${name}`).join("\r\n")}\r\n\r\n`,
    });
    const { stdout } = await pdt(
      "optimize",
      ...RUN,
      "--instances=in",
      "--out=out",
      "--",
      ...SCORE,
      "{instance}",
    );
    expect(stdout).toMatch(/n +17\nValue +2 .*mean over all 3 instances/s);
    expect(read(cwd, "out/report.html")).toContain("estimated from those that it shares");
    const table = ["out/evaluations.csv", "--space=space.json"];
    expect(await json("report", ...table)).toMatchObject({
      best: { n: 17 },
      value: 2,
      evidence: { instances: 3 },
    });
    const script = SCORE.with(2, SCORE[2].replace("$2", "$PDT_INSTANCE"));
    const later = await pdt(
      "optimize",
      "--space=space.json",
      "--instances=list.txt",
      "--from=out/evaluations.csv",
      "--max-evaluations=2",
      "--",
      ...script,
    );
    expect(later.stderr).not.toContain("warning");
    expect(later.stdout).toMatch(/n +17\nValue +2 .*an earlier result/s);
  });

  it.each([
    ["empty", "holds no instance"],
    ["missing", "no such file or folder"],
    ["blank.txt", "lists no instance"],
    ["gone.txt", "in/gone.txt cannot be read"],
    ["twice.txt", "listed twice"],
    ["0", "instances must be"],
  ])("refuses %s before the run", async (source, message) => {
    const { cwd } = folder({
      "blank.txt": "# none\n",
      "gone.txt": "in/a b.txt\nin/gone.txt\n",
      "twice.txt": "7\n7\n",
    });
    mkdirSync(join(cwd, "empty"));
    const args = ["optimize", ...RUN, `--instances=${source}`, "--", "touch", "ran"];
    expect(await runCli(args, { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
    expect(read(cwd, "ran")).toBeFalsy();
  });

  it("leaves its placeholder to a variable of that name", async () => {
    const { cwd, json } = folder({ "space.json": SPACE.replace('"n"', '"instance"') });
    const command = ["sh", "-c", "echo $(($1 + 100 * $PDT_INSTANCE))", "sh", "{instance}"];
    const found = { best: { instance: 1 }, value: 151 };
    expect(
      await json("optimize", ...RUN, "--instances=2", "--out=out", "--", ...command),
    ).toMatchObject(found);
    expect(read(cwd, "out/evaluations.csv")).toContain("instance,evaluation.instance");
    expect(await json("report", "out/evaluations.csv", "--space=space.json")).toMatchObject(found);
  });

  it("is remembered by ask, and shown in its sheet", async () => {
    const { cwd, pdt } = folder();
    const { stdout } = await pdt(
      "ask",
      "--space=space.json",
      "--checkpoint=lab",
      "--instances=in",
      "--count=2",
      "--seed=1",
    );
    const [header, ...rows] = stdout.trim().split("\n");
    expect(header).toBe("number,instance,n,value");
    writeFileSync(
      join(cwd, "sheet.csv"),
      [header, ...rows.map((row) => `${row.replace("in/", "x/")}5`)].join("\n"),
    );
    const refused = await runCli(["tell", "--checkpoint=lab", "sheet.csv"], { cwd });
    expect(refused.stderr).toContain("was asked on the instance in/");
    writeFileSync(join(cwd, "sheet.csv"), [header, ...rows.map((row) => `${row}5`)].join("\n"));
    expect((await pdt("tell", "--checkpoint=lab", "sheet.csv")).stdout).toContain(
      "only 1 of the 3 instances",
    );
    const { pending } = JSON.parse((await pdt("ask", "--checkpoint=lab", "--json")).stdout);
    expect(NAMES.map((name) => `in/${name}`)).toContain(pending[0].instance);
  });

  itWithRedis("reaches the workers of Redis", async (redis) => {
    const { cwd, json } = folder();
    startCli(["worker", "p.mjs", "--redis", redis.url], { cwd });
    const args = ["optimize", "p.mjs", "--instances=3"] as const;
    expect(await json(...args, "--redis", redis.url)).toEqual(await json(...args));
  });

  it("resumes a race exactly after a kill, and says how little an interrupted one rests on", async () => {
    const slow = `import { appendFileSync, existsSync } from "node:fs";
      export default { space: ${SPACE}, seed: 1, maxEvaluations: 60, instances: 30,
        async objective({ n }, { instance }) {
          appendFileSync("calls", "x");
          globalThis.calls = (globalThis.calls ?? 0) + 1;
          await new Promise((resolve) => setTimeout(resolve, existsSync("hold") && globalThis.calls > 13 ? 1e5 : 2));
          return instance * Math.abs(n - 17 + (instance % 5));
        } };`;
    const [{ cwd, json }, other] = [folder({ "p.mjs": slow }), folder({ "p.mjs": slow })];
    const unbroken = other.json("optimize", "p.mjs");
    writeFileSync(join(cwd, "hold"), "");
    for (const [i, signal] of (["SIGKILL", "SIGINT"] as const).entries()) {
      const { child, done } = startCli(["optimize", "p.mjs", "--checkpoint=run"], { cwd });
      await until(() => read(cwd, "calls")?.length === 14 * (i + 1));
      child.kill(signal);
      const { stdout } = await done;
      if (signal === "SIGINT")
        expect(stdout).toMatch(/only \d of the 30 instances.*also chose the best/s);
    }
    rmSync(join(cwd, "hold"));
    expect(await json("optimize", "p.mjs", "--checkpoint=run")).toEqual(await unbroken);
  });

  it("tunes the example's heuristic", async () => {
    const args = [join(EXAMPLES, "tune-annealing.ts"), "--seed=1", "--max-evaluations=100"];
    const { interval, value, evidence } = await folder().json("optimize", ...args);
    expect(interval[0] < value && value < interval[1] && evidence.confirmed).toBe(true);
  });
});

describe("--time", () => {
  it("scores a command's time after a warm-up, whatever it prints, and takes it for noisy", async () => {
    const { cwd, pdt } = folder();
    const command = ["sh", "-c", "echo $PDT_EVALUATION >> log; echo -5; sleep 0.01"];
    const { stdout, stderr } = await pdt(
      "optimize",
      "--space=space.json",
      "--time",
      "--json",
      "--max-evaluations=5",
      "--workers=2",
      "--",
      ...command,
    );
    expect(JSON.parse(stdout).value).toBeGreaterThan(0.01);
    expect(JSON.parse(stdout).evidence.confirmed).toBe(true);
    expect(read(cwd, "log")).toMatch(/^0\n([1-5]\n){5}$/);
    expect(stderr).toContain("disturb each other's timings");
  });

  it.each([
    [["p.mjs"], "--time is for a command"],
    [["--space=space.json", "--persistent", "--", "true"], "cannot go with --persistent"],
    [["--space=space.json", "--max-evaluations=2", "--", "false"], "exited with status 1"],
  ])("refuses %j", async (args, message) => {
    const { status, stderr } = await runCli(["optimize", "--time", ...args], { cwd: folder().cwd });
    expect([status !== 0, stderr]).toEqual([true, expect.stringContaining(message)]);
  });
});

it("says that a candidate's failures count against it", async () => {
  const flaky = `let calls = 0;
    export default { space: { n: { type: "int", min: 0, max: 3 } }, noisy: true, seed: 1, maxEvaluations: 100,
      objective({ n }) { if (n === 0 && calls++ % 10 > 0) throw new Error("crashed"); return n; } };`;
  const { stdout } = await folder({ "p.mjs": flaky }).pdt("optimize", "p.mjs");
  expect(stdout).toMatch(/n +1\n.*scored 0, but its candidate failed \d times/s);
});
