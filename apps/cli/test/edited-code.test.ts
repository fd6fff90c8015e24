import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { itWithRedis } from "../../../packages/redis/test/with-redis.ts";
import { read, resultOf, SLOW_PROBLEM, until } from "./expensive.ts";
import { folderWith, runCli, startCli } from "./run-cli.ts";

const SPACE = '{ "n": { "type": "int", "min": 0, "max": 999 } }';

const TRAIN = `const train = (n, { maxIterations }) => Math.abs(n - maxIterations);
export default {
  space: { n: { type: "int", min: 0, max: 999 } },
  objective: ({ n }) => train(n, { maxIterations: 100 }),
  maxEvaluations: 6,
};
`;

const NOISY = {
  "p.ts": `import { noise } from "./noise.ts";
export default {
  space: { n: { type: "int", min: 0, max: 999 } },
  objective: ({ n }) => n + noise(),
  noisy: true,
  maxEvaluations: 6,
};
`,
  "noise.ts": "export const noise = () => Math.random();\n",
};

function edit(cwd: string, name: string, from: string, to: string): void {
  writeFileSync(join(cwd, name), read(cwd, name).replace(from, to));
}

const resume = (cwd: string, ...args: string[]) =>
  runCli(["optimize", "--json", "--checkpoint=run", ...args], { cwd });

it("knows every file that a module has loaded, or names and may load", async () => {
  const helpers = {
    "a.mjs": 'import "./deep.mjs";',
    "deep.mjs": "",
    "b.mts": "",
    "c.cjs": "",
    "d.json": "{}",
    "computed.mjs": "",
    "mapped.ts": "",
    "later.mts": "",
  };
  const cwd = folderWith({
    ...helpers,
    "unused.ts": "",
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    "p.ts": `import "./a"; import "./b"; import "./c"; import "./d"; import "@/mapped";
      import { bool } from "@pdt-opt/core";
      await import("./" + "computed.mjs");
      export default { space: bool(), objective: async () => (await import("./later"), 1) };`,
  });
  const revision = async (): Promise<string | undefined> => {
    await resultOf(cwd, "p.ts", "--checkpoint=run", "--max-evaluations=1");
    return /"revision":"(\w+)"/.exec(read(cwd, "run"))?.[1];
  };
  const seen = [await revision()];
  for (const name of ["unused.ts", ...Object.keys(helpers)]) {
    edit(cwd, name, "", " ");
    seen.push(await revision());
  }
  expect(seen[1]).toBe(seen[0]);
  expect(new Set(seen).size).toBe(1 + Object.keys(helpers).length);
});

it("refuses an edit that looks like a budget, and takes a new budget in a noisy run", async () => {
  const [cwd, noisy] = [folderWith({ "p.ts": TRAIN }), folderWith(NOISY)];
  for (const folder of [cwd, noisy]) await resume(folder, "p.ts");
  edit(cwd, "p.ts", "100", "900");
  edit(noisy, "p.ts", "6,", "9, maxSeconds: 1e5,");
  const { status, stderr } = await resume(cwd, "p.ts");
  expect([status, stderr]).toEqual([2, expect.stringContaining("objective has changed")]);
  expect(JSON.parse((await resume(noisy, "p.ts")).stdout).evaluations).toBe(9);
});

it("refuses other constraints for a command, and numbers its check 0", async () => {
  const cwd = folderWith({
    "space.ts": `export default { space: ${SPACE}, constraints: () => -1 };`,
  });
  const args = [
    "--space=space.ts",
    "--max-evaluations=2",
    "--",
    "sh",
    "-c",
    "echo $PDT_EVALUATION >>log; echo 5",
  ];
  await resume(cwd, ...args);
  edit(cwd, "space.ts", "-1", "3");
  expect((await resume(cwd, ...args)).stderr).toContain("scored 5 now scores 5 with violation 3");
  expect(read(cwd, "log")).toBe("1\n2\n0\n");
});

describe("a checkpoint of the first release", () => {
  const stored = (name: string) => ({
    run: readFileSync(new URL(`fixtures/first-release/${name}.jsonl`, import.meta.url)),
  });
  const MORE = ["--algorithm=random", "--max-evaluations=9"];

  it.each([
    ["noisy", NOISY, ["p.ts"]],
    [
      "command",
      { "space.json": SPACE, "s.sh": 'echo "$1.$$"\n' },
      ["--space=space.json", "--", "sh", "s.sh", "{n}"],
    ],
  ])("of a noisy objective resumes, and does again: %s", async (name, files, args) => {
    const cwd = folderWith({ ...files, ...stored(name) });
    for (const held of [6, 9]) {
      const { status, stderr } = await resume(cwd, ...MORE, ...args);
      expect([status, stderr]).toEqual([0, expect.stringContaining(`holds ${held} evaluations`)]);
      expect(stderr).not.toMatch(/scores|objective/);
    }
  });

  it("warns of an edit which that release could not see", async () => {
    const cwd = folderWith({ "p.ts": TRAIN.replace("100", "900"), ...stored("train") });
    expect((await resume(cwd, ...MORE, "p.ts")).stderr).toMatch(/now scores.*earlier release/);
  });
});

it("writes neither its checkpoint nor its folder once another run has them", async () => {
  const cwd = folderWith({ "p.ts": SLOW_PROBLEM, hold: "5" });
  const args = ["p.ts", "--checkpoint=run", "--out=out"];
  const first = startCli(["optimize", "--workers=1", ...args], { cwd });
  await until(() => read(cwd, "calls.log").length >= 5);
  first.child.kill("SIGSTOP");
  rmSync(join(cwd, "hold"));
  rmSync(join(cwd, "run.lock"), { recursive: true });
  await resultOf(cwd, ...args);
  const files = () => [
    read(cwd, "run"),
    ...readdirSync(join(cwd, "out")).map((name) => read(cwd, `out/${name}`)),
  ];
  const theirs = files();
  first.child.kill("SIGCONT");
  const { status, stderr } = await first.done;
  expect([status, stderr]).toEqual([1, expect.stringContaining("lost its lock")]);
  expect(files()).toEqual(theirs);
});

itWithRedis("is not answered by a worker whose code is, or becomes, another", async ({ url }) => {
  const files = { "space.json": SPACE, "s.sh": "echo 1" };
  const [cwd, remote] = [folderWith({ ...files, "s.sh": "echo 2" }), folderWith(files)];
  const args = ["--space=space.json", "--redis", url, "--", "env", "sh", "s.sh"];
  const worker = startCli(["worker", ...args], { cwd: remote });
  await until(() => worker.output.stderr.includes("Ready"));
  const run = startCli(["optimize", ...args], { cwd });
  await until(() => run.output.stderr.includes("another version"));
  edit(remote, "s.sh", "1", "3");
  startCli(["optimize", ...args], { cwd: folderWith(files) });
  const { status, stderr } = await worker.done;
  expect([status, stderr]).toEqual([1, expect.stringMatching(/s\.sh has changed since/)]);
});
