import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { read, resultOf } from "./expensive.ts";
import { folderWith, runCli } from "./run-cli.ts";

const MODULE = `import { bool, int } from "@pdt-opt/core";
export default {
  space: { n: int(1, 40), waste: bool() },
  directions: { size: "minimize", speed: "maximize" },
  objective: ({ n, waste }) => ({ values: { size: n + 5 * waste, speed: Math.sqrt(n) }, metrics: { n } }),
  seed: 1,
};`;
const SPACE = '{"n":{"type":"int","min":1,"max":6}}';

it("prints a front's ends and knee, writes it whole, and starts another run from it", async () => {
  const cwd = folderWith({ "p.ts": MODULE });
  const { stdout } = await runCli(["optimize", "p.ts", "--out=out"], { cwd });
  expect(stdout).toMatch(
    /Front of 40 [\s\S]*best size +1 +1 +1 +false[\s\S]*knee +13 [\s\S]*best speed +40/,
  );
  expect(read(cwd, "out/front.csv").split("\n").slice(0, 2)).toEqual([
    "size,speed,n,waste,metrics.n",
    "1,1,1,false,1",
  ]);
  expect(read(cwd, "out/evaluations.csv")).toMatch(
    /^evaluation,size,speed,violation,error,n,waste,/,
  );
  const again = await resultOf(cwd, "p.ts", "--from=out/front.csv");
  expect(again).toMatchObject({
    evaluations: 40,
    front: JSON.parse(read(cwd, "out/result.json")).front,
  });
});

it("resumes on threads as if unbroken, and notices an edit to any objective", async () => {
  const cwd = folderWith({ "p.ts": MODULE });
  const args = ["p.ts", "--checkpoint=run", "--max-evaluations=30"];
  await resultOf(cwd, ...args, "--max-evaluations=13");
  expect(await resultOf(cwd, ...args, "--workers=2")).toEqual(await resultOf(cwd, "p.ts", args[2]));
  expect((await resultOf(cwd, "p.ts", "--from=run")).evaluations).toBe(50);
  writeFileSync(join(cwd, "p.ts"), MODULE.replace("Math.sqrt(n)", "n + 1"));
  expect((await runCli(["optimize", ...args], { cwd })).stderr).toContain("another problem");
});

it("takes a program's values, and refuses by name what cannot apply", async () => {
  const cwd = folderWith({ "space.json": SPACE });
  const args = ["--space=space.json", "--directions=a=minimize,b=max"];
  const program = ["--", "echo", '{"values": {"a": {n}, "b": {n} }}'];
  expect((await resultOf(cwd, ...args, ...program)).front).toHaveLength(6);
  for (const [flag, name] of [
    ["--stop-at=1", "--stop-at"],
    ["--algorithm=ga", "ga searches for one"],
  ]) {
    const { status, stderr } = await runCli(["optimize", ...args, flag, ...program], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining(name)]);
  }
});

it("asks for each objective's value, and waits for a row that has only some", async () => {
  const cwd = folderWith({ "space.json": SPACE });
  const pdt = (...args) => runCli([...args, "--checkpoint=lab"], { cwd });
  const asked = await pdt("ask", "--space=space.json", "--directions=a=min,error=max", "--count=3");
  const [header, ...rows] = asked.stdout.split("\n");
  expect(header).toBe("number,n,a,values.error");
  const filled = ["1,1", "2,", "3,3"].map((values, i) => rows[i].slice(0, -1) + values);
  writeFileSync(join(cwd, "sheet.csv"), [header, ...filled].join("\n"));
  expect((await pdt("tell", "sheet.csv")).stderr).toContain("is empty");
  expect((await pdt("tell", "2", "5")).status).toBe(2);
  const { result } = JSON.parse(
    (await pdt("tell", "2", '{"values":{"a":2,"error":4}}', "--json")).stdout,
  );
  expect(result.front.map(({ values }) => values.a)).toEqual([1, 2]);
});

it("says why there is no front when an objective is always infinitely bad", async () => {
  const cwd = folderWith({ "p.ts": MODULE.replace("n + 5 * waste", "Infinity") });
  const { stdout } = await runCli(["optimize", "p.ts", "--out=out"], { cwd });
  expect(stdout).toMatch(/^No front: every feasible candidate has an infinitely bad value/);
});
