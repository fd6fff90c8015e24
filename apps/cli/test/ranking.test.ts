import { expect, it } from "vitest";
import { read } from "./expensive.ts";
import { folderWith, runCli } from "./run-cli.ts";

const X = '{ "x": { "type": "real", "min": 0, "max": 1 } }';
const REPLICATES = "x,value\n0.3,1\n0.3,9\n0.3,8\n0.5,4\n0.5,4\n0.5,4\n";

/** A way to run commands that must succeed among `files`, and to read what they wrote. */
function folder(files: Record<string, string>) {
  const cwd = folderWith({ "x.json": X, ...files });
  async function pdt(words: string): Promise<string> {
    const { stdout, stderr, status } = await runCli(words.split(" "), { cwd });
    expect(status, stderr).toBe(0);
    return stdout;
  }
  return { pdt, file: (name: string) => read(cwd, name) };
}

/** What the run of p.mjs prints, and then the reports of its checkpoint and of its table. */
async function threeViews(module: string, flags = "", format = "") {
  const { pdt, file } = folder({ "p.mjs": module });
  const run = await pdt(`optimize p.mjs --checkpoint=run --out=out${flags}${format}`);
  const sources = ["run", "out/evaluations.csv --space=p.mjs"];
  const reports = await Promise.all(sources.map((source) => pdt(`report ${source}${format}`)));
  return { views: [run, ...reports], file };
}

it("gives a noisy run, its checkpoint and its table one best, and calls its value a mean", async () => {
  const { views, file } = await threeViews(`let s = 1;
    const noise = () => (4 * (s = (s * 48271) % 2147483647)) / 2147483647;
    export default { space: { n: { type: "int", min: 1, max: 6 } }, seed: 1, noisy: true,
      maxEvaluations: 300, objective: ({ n }) => 0.4 * n + noise() };`);
  const [head] = views[0].split("\nStopped");
  expect(head).toMatch(
    /n +1\nValue .*interval.*the mean of \d+ evaluations\)\nEvaluations +300 \(best since \d+\)/,
  );
  for (const view of views) {
    expect(view).toContain(head);
    expect(view).toContain("one score may be luck");
  }
  expect(file("out/report.html")).toMatch(/95% interval.*has led since.*may be luck/s);
});

it("takes rows that repeat a candidate for repeats, in a report and as earlier results", async () => {
  const module = `export default { space: ${X}, objective: () => 20, seed: 1 };`;
  const { pdt, file } = folder({ "r.csv": REPLICATES, "p.mjs": module });
  const best = /x +0\.5\nValue +4 \(the mean of 3 evaluations\).*ranked by the mean/s;
  expect(await pdt("report r.csv --space=x.json")).toMatch(best);
  await pdt("ask --space=x.json --from=r.csv --checkpoint=lab");
  expect(await pdt("tell --checkpoint=lab 1 7")).toMatch(best);
  for (const budget of [2, 4]) {
    const flags = `--from=r.csv --checkpoint=run --out=out --max-evaluations=${budget}`;
    expect(await pdt(`optimize p.mjs ${flags}`)).toMatch(best);
    expect(file("out/top.csv")).toContain("earlier,4,3,0.5\nearlier,6,3,0.3\n");
  }
});

it("gives all three one thinned front, which says so", async () => {
  const { views, file } = await threeViews(
    `export default { space: ${X}, directions: { a: "minimize", b: "maximize" }, seed: 1,
      maxFrontSize: 20, maxEvaluations: 300, expensive: false,
      objective: ({ x }) => ({ values: { a: x, b: Math.sqrt(x) } }) };`,
  );
  const [front] = views[0].split("\n\n");
  expect(front).toContain("Front of 20 candidates, thinned");
  for (const view of views) expect(view).toContain(front);
  expect(file("out/report.html")).toContain("thinned evenly from a larger one");
});

it("lets a module's listener prune on workers, and counts those as no failures", async () => {
  const { views, file } = await threeViews(
    `export default { space: ${X}, seed: 1, maxEvaluations: 12, objective: ({ x }) => x,
      listeners: [{ onStart: ({ number }, cancel) => number % 4 === 0 && cancel() }] };`,
    " --workers=2",
    " --json",
  );
  const [{ best, value }, ...reports] = views.map((view) => JSON.parse(view));
  for (const report of reports) {
    expect(report).toMatchObject({ best, value, evaluations: 12, failures: 0, failureCauses: [] });
    expect(report.remarks).toEqual([expect.stringContaining("3 evaluations were pruned")]);
  }
  expect(file("out/evaluations.csv").match(/^\d+,,,,.*,pruned$/gm)).toHaveLength(3);
});

it("tells a module's listeners of a sheet's row once", async () => {
  const module = `import { appendFileSync } from "node:fs";
    export default { space: ${X}, listeners: [{ onEvaluation: () => appendFileSync("heard", "x") }] };`;
  const { pdt, file } = folder({ "p.mjs": module, "sheet.csv": "number,value\n1,5\n" });
  await pdt("ask --space=p.mjs --checkpoint=lab");
  await pdt("tell --checkpoint=lab sheet.csv");
  expect(file("heard")).toBe("x");
});
