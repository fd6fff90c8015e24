import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { EXAMPLES, folderWith, runCli } from "./run-cli.ts";

const SPACE = {
  plan: { crew: { type: "subset", values: ["x", "y"], size: 1 } },
  model: {
    type: "variant",
    of: { tree: { depth: { type: "real", min: 0.1, max: 0.3, step: 0.1 } }, linear: {} },
  },
};

const PROGRAM = ["sh", "score.sh", "{model.kind}", "--depth={model.depth}", "{plan.crew}"];

function folder(space: object = SPACE): string {
  return folderWith({ "s.json": JSON.stringify(space), "score.sh": 'echo "$@" >> calls; echo $#' });
}

it("runs a program once on each candidate of a conditional space, and learns them again from its table", async () => {
  const cwd = folder();
  const run = (...flags: string[]) =>
    runCli(["optimize", "--space", "s.json", "--seed", "1", ...flags, "--", ...PROGRAM], { cwd });
  const { stdout } = await run("--out", "out");
  expect(stdout).toMatch(/plan\.crew +\[[xy]\]\n +model\.kind +linear\nValue +2\n/);
  expect(readFileSync(join(cwd, "out/best.csv"), "utf8")).toContain("model.kind,linear");
  const models = ["linear", ...[0.1, 0.2, 0.3].map((depth) => `tree --depth=${depth}`)];
  expect(readFileSync(join(cwd, "calls"), "utf8").trim().split("\n").sort()).toEqual(
    models.flatMap((model) => [`${model} ["x"]`, `${model} ["y"]`]),
  );

  const again = JSON.parse((await run("--from", "out/evaluations.csv", "--json")).stdout);
  expect(again).toMatchObject({ evaluations: 0, value: 2, stopReason: "exhausted" });
});

it("asks for shares, orders and kinds in a sheet, and is told their values", async () => {
  const cwd = folder({
    ...SPACE,
    mix: { type: "shares", length: 3 },
    order: { type: "permutation", length: 4 },
  });
  const lab = ["--checkpoint", "lab.jsonl"];
  const asked = await runCli(["ask", "--space", "s.json", "--count", "6", "--seed", "1", ...lab], {
    cwd,
  });
  writeFileSync(join(cwd, "next.csv"), asked.stdout.replace(/^(\d+)(,.*,)(?=\r?$)/gm, "$1$2$1"));
  const { stdout, stderr } = await runCli(["tell", ...lab, "next.csv"], { cwd });
  expect(stdout + stderr).toContain("Told 6 new results");
  expect(stdout).toMatch(/order +\[\d, \d, \d, \d\]\nValue +1\n/);
});

it("warns of a variable among the values of a choice", async () => {
  const cwd = folder({ m: { type: "choice", values: [{ on: { type: "bool" } }] } });
  const { stderr } = await runCli(["optimize", "--space", "s.json", "--", "echo", "1"], { cwd });
  expect(stderr).toMatch(/space\.m\.values\[0\]\.on looks like a variable.*variant/);
});

async function example(name: string, ...flags: string[]) {
  const path = join(EXAMPLES, name);
  return JSON.parse((await runCli(["optimize", path, "--seed", "1", "--json", ...flags])).stdout);
}

it("finds the columns that bear on the price in the example of models", async () => {
  const { best, value } = await example("choose-model.ts", "--max-evaluations", "80");
  expect(best.features).toEqual(expect.arrayContaining(["area", "distance"]));
  expect(value).toBeLessThan(35);
});

it("visits each city once, and Rome before Madrid, in the example of a round trip", async () => {
  const { best, value } = await example("round-trip.ts");
  expect(new Set(best.stops).size).toBe(17);
  expect(best.stops.indexOf("Rome")).toBeLessThan(best.stops.indexOf("Madrid"));
  expect(value).toBeLessThan(11_500);
});
