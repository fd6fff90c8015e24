import { expect, it } from "vitest";
import { folderWith, runCli } from "./run-cli.ts";

const problem = (wait: number): string => `import { array, real } from "@pdt-opt/core";
export default {
  space: array(real(-5, 5), 3),
  async objective(x) {
    await new Promise((resolve) => setTimeout(resolve, ${wait}));
    return x.reduce((sum, value) => sum + (value - 1) ** 2, 0);
  },
  maxIterations: 3,
};`;

function optimize(wait: number, ...flags: string[]) {
  const cwd = folderWith({ "p.ts": problem(wait) });
  return runCli(["optimize", "p.ts", "--seed", "1", "--json", ...flags], { cwd });
}

it("turns the surrogate on by flag or by a small budget, and off by flag", async () => {
  const budget = ["--max-evaluations", "500"];
  const runs = [[], ["--expensive"], budget, [...budget, "--no-expensive"]];
  const [plain, on, small, off] = await Promise.all(
    runs.map(async (flags) => JSON.parse((await optimize(0, ...flags)).stdout).value),
  );
  expect([small, off]).toEqual([on, plain]);
  expect(on).toBeLessThan(plain);
});

it("suggests --expensive once for slow evaluations, unless the choice was made", async () => {
  const [left, chosen] = await Promise.all([optimize(100), optimize(100, "--no-expensive")]);
  expect(left.stderr.match(/--expensive/g)).toHaveLength(1);
  expect(chosen.stderr).not.toContain("--expensive");
});

it("suggests --expensive at the first pdt ask alone", async () => {
  const cwd = folderWith({ "s.json": '{ "type": "real", "min": 0, "max": 1 }' });
  const ask = async (...flags) =>
    (await runCli(["ask", "--space=s.json", ...flags], { cwd })).stderr;
  expect(await ask("--checkpoint=a")).toContain("--expensive");
  expect(await ask("--checkpoint=a")).not.toContain("--expensive");
  expect(await ask("--checkpoint=b", "--max-evaluations=50")).toBe("");
});
