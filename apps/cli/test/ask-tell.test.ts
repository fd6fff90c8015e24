import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folderWith, runCli } from "./run-cli.ts";

const SPACE = JSON.stringify({
  heat: { type: "real", min: 100, max: 200 },
  metal: { type: "choice", values: ["tin", "=zinc"] },
});

function laboratory(files = { "space.json": SPACE }) {
  const cwd = folderWith(files);
  const pdt = (command, ...args) =>
    runCli([command, "--checkpoint", "lab.jsonl", ...args], { cwd });
  const json = async (...args) => JSON.parse((await pdt(...args, "--json")).stdout);
  return { cwd, pdt, json };
}

it("takes back a half-filled sheet as a spreadsheet saves it, and later the whole", async () => {
  const { cwd, pdt, json } = laboratory();
  const { stdout } = await pdt("ask", "--space", "space.json", "--count", "3", "--maximize");
  const [header, ...rows] = stdout
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  expect(header).toEqual(["number", "heat", "metal", "value"]);
  const save = (values) => {
    const lines = rows.map(([number, heat, metal], i) =>
      [number, Number(heat).toFixed(2).replace(".", ","), metal, values[i], "Ann"].join(";"),
    );
    writeFileSync(
      join(cwd, "next.csv"),
      `\uFEFF${header.join(";")};by\r\n${lines.reverse().join("\r\n")}`,
    );
  };

  save(["", "2,5", ""]);
  expect(await json("tell", "next.csv")).toMatchObject({
    told: 1,
    pending: [{ number: 1 }, { number: 3 }],
    result: { value: 2.5, best: { heat: Number(rows[1][1]) }, metrics: { by: "Ann" } },
  });

  save(["7", "2,6", "1"]);
  const before = readFileSync(join(cwd, "lab.jsonl"), "utf8");
  const refused = await pdt("tell", "next.csv");
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringMatching(/row 3: .*2\.5/)]);
  expect(readFileSync(join(cwd, "lab.jsonl"), "utf8")).toBe(before);

  save(["7", "2,5", "failed"]);
  expect(await json("tell", "next.csv")).toMatchObject({
    told: 2,
    pending: [],
    result: { value: 7, evaluations: 3, failures: 1 },
  });
});

it("keeps failures and what is pending, and lets tells that come at once wait their turn", async () => {
  const { pdt, json } = laboratory();
  const { pending } = await json("ask", "--space", "space.json", "--count", "6");
  await pdt("tell", "1", "--failed", "cracked");
  expect((await json("ask", "--pending")).pending).toEqual(pending.slice(1));
  const tells = ["2", "3", "4", "5", "99"].map((number) => pdt("tell", number, `-${number}.25`));
  expect((await Promise.all(tells)).map(({ status }) => status)).toEqual([0, 0, 0, 0, 2]);
  expect((await json("ask")).pending).toMatchObject([{ number: 7 }]);
  expect((await json("tell", "6", '{"value":-9,"constraints":[1]}')).result).toMatchObject({
    best: pending[4].candidate,
    value: -5.25,
    evaluations: 6,
    firstFailure: "cracked",
  });
});

it("remembers a module and the settings, and says why it gives fewer than asked", async () => {
  const module = `import { int } from "@pdt-opt/core";
    export default { space: { n: int(1, 99) }, allowed: ({ n }) => n % 10 === 0 };`;
  const { cwd, pdt, json } = laboratory({ "space.ts": module });
  await pdt("ask", "--space", "space.ts", "--max-evaluations", "5");
  const { stdout, stderr } = await pdt("ask", "--count", "9");
  expect(stdout).toMatch(/^number,n,value\n(\d,\d0,\n){4}$/);
  expect(stderr).toContain("4 new candidates, not 9");
  renameSync(join(cwd, "space.ts"), join(cwd, "moved.ts"));
  expect((await pdt("tell", "1", "3")).stderr).toContain("--space");
  expect((await json("tell", "1", "3", "--space", "moved.ts")).told).toBe(1);
});

it("remembers the flags that overrode a module, which tell could not give again", async () => {
  const module = `export default { space: ${SPACE}, seed: 1, direction: "minimize" };`;
  const { pdt, json } = laboratory({ "space.mjs": module });
  await pdt("ask", "--space", "space.mjs", "--seed", "5", "--maximize");
  expect(await json("tell", "1", "3")).toMatchObject({ told: 1, result: { seed: 5 } });
});

it("takes over a run of pdt optimize, says that it lacks the rules, and hands it back", async () => {
  const module = `export default { space: ${SPACE}, objective: ({ heat }) => heat };`;
  const { pdt, json } = laboratory({ "p.mjs": module });
  await pdt("optimize", "p.mjs", "--max-evaluations", "3");
  const { stdout, stderr } = await pdt("ask", "--count", "2");
  expect(stdout).toMatch(/\n4,.*\n5,/);
  expect(stderr).toContain("name its module with --space");
  expect((await pdt("tell", "5", "7")).stderr).toBe("");
  const result = await json("optimize", "p.mjs", "--max-evaluations", "6");
  expect(result).toMatchObject({ evaluations: 6, value: 7 });
});

it("is expensive by a small budget or by the flag, and keeps that choice", async () => {
  const { cwd, pdt } = laboratory();
  const isExpensive = async (...args) => {
    await pdt("ask", ...args);
    return readFileSync(join(cwd, "lab.jsonl"), "utf8").includes('"expensive":true');
  };
  expect(await isExpensive("--space", "space.json", "--max-evaluations", "40")).toBe(true);
  expect(await isExpensive("--no-expensive")).toBe(false);
  expect(await isExpensive()).toBe(false);
  expect(await isExpensive("--expensive", "--max-evaluations", "900")).toBe(true);
});
