import { benchmark, paperProtocol, runExperiment } from "@pdt-opt/benchmarks";
import { bits, choice, optimizeSync, pdt } from "@pdt-opt/core";
import { compareAlgorithms } from "@pdt-opt/stats";
import { parseHTML } from "linkedom";
import { expect, it } from "vitest";
import {
  comparisonReport,
  experimentReport,
  iohanalyzerFiles,
  type Report,
  renderReport,
  reproductionReport,
  runReport,
} from "./index.ts";

const NAME = '</svg><img src="x">&\u0000';
const SHOWN = '</svg><img src="x">&\ufffd';

async function open(report: Report): Promise<{ files: Record<string, string>; page: Document }> {
  const files = await renderReport(report);
  const page = parseHTML(files["report.html"]).document;
  expect(page.querySelectorAll("img, script, link, [src], [href]")).toHaveLength(0);
  expect(files["report.html"]).not.toMatch(/NaN|undefined/);
  return { files, page };
}

it("leads a comparison with its verdict, and saves each chart and table", async () => {
  const values = Array.from({ length: 8 }, (_, i) => [i + 1, 0]);
  const table = { algorithms: [NAME, "b"], problems: values.map((_, i) => `p${i}`), values };
  const higherIsBetter = true;
  const comparison = compareAlgorithms(table, { higherIsBetter });
  const { files, page } = await open(comparisonReport(comparison, { ...table, higherIsBetter }));
  expect(page.querySelector(".conclusion p")?.textContent).toContain(
    `${SHOWN} is significantly better than b`,
  );
  expect(page.querySelector("#scores .strong")?.textContent).toBe("1");
  expect(files["critical-difference.svg"]).toContain(
    "&lt;/svg&gt;&lt;img src=&quot;x&quot;&gt;&amp;",
  );
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining(["scores.csv", "scores.md", "scores.tex"]),
  );
});

it("shows gaps, infinite scores, differences and chances", async () => {
  const values = Array.from({ length: 8 }, (_, i) => [i ? 1 : Number.NaN, 3, i ? 4 : Infinity]);
  const table = { algorithms: ["a", "b", "c"], problems: values.map((_, i) => `p${i}`), values };
  const comparison = compareAlgorithms(table, { missing: "skip", rope: 0.5 });
  const { files } = await open(comparisonReport(comparison, table));
  expect(files["tests.md"]).toContain("Skillings–Mack");
  expect(files["scores.md"]).toContain("| p0 |  | **3** | ∞ |");
  expect(files["differences.md"]).toContain("| a | b | 2 | 2 | 2 | 100.0% | 0.0% | 0.0% |");
});

it("reports a run, and says so when nothing was feasible", async () => {
  const run = { space: { [NAME]: choice([NAME]), x: bits(4) }, objective: () => 7, seed: 1 };
  const { page } = await open(runReport(optimizeSync(run), { title: NAME }));
  expect(page.querySelector("h1")?.textContent).toBe(SHOWN);
  expect(page.querySelector(".conclusion p")?.textContent).toBe("The best value found is 7.");
  expect(page.querySelector("#best td")?.textContent).toBe(SHOWN);
  const unmet = await open(runReport(optimizeSync({ ...run, constraints: () => 2 })));
  expect(unmet.page.querySelector(".conclusion p")?.textContent).toMatch(
    /^No candidate met.* by 2/,
  );
});

it("refuses an exhibit whose name is no plain file name, or is taken", async () => {
  const table = { header: [], rows: [] };
  for (const names of [["../x"], ["a", "a"]]) {
    const sections = [{ title: "", blocks: names.map((name) => ({ name, table })) }];
    await expect(renderReport({ title: "", conclusion: [], sections })).rejects.toThrow(
      /name of its own/,
    );
  }
});

const experiment = await runExperiment({
  problems: [1, 18].map((problem) => benchmark("pbo", problem, { dimension: 16, instance: 2 })),
  algorithms: ["random", { name: `../${NAME}`, algorithm: pdt() }],
  runs: 3,
  maxEvaluations: 500,
});

it("reports an experiment with ranks, an ECDF, convergence and tests", async () => {
  const { page } = await open(experimentReport(experiment));
  expect(Array.from(page.querySelectorAll("figure"), ({ id }) => id).join(" ")).toBe(
    "critical-difference overview means ecdf convergence tests pairs measurements",
  );
  expect(page.querySelector(".conclusion p")?.textContent).toMatch(/the best mean rank/);
});

it("tests the runs themselves when there is one problem", () => {
  const { conclusion } = experimentReport({
    ...experiment,
    problems: experiment.problems.slice(0, 1),
  });
  expect(conclusion[0]).toMatch(/has the best mean value on f1: 16\.$/);
  expect(conclusion[1]).toMatch(/from random.*Mann–Whitney/);
});

it("exports IOHanalyzer's format, inside a folder for each algorithm", () => {
  const files = iohanalyzerFiles(experiment);
  expect(new Set(Object.keys(files).map((path) => path.split("/")[0]))).toEqual(
    new Set(["random", "svg-img-src-x"]),
  );
  const index = JSON.parse(files["random/IOHprofiler_f18_LABS.json"]);
  expect(index).toMatchObject({
    suite: "PBO",
    function_id: 18,
    maximization: true,
    algorithm: { name: "random" },
  });
  const [{ path, runs }] = index.scenarios;
  expect(path).toBe("data_f18_LABS/IOHprofiler_f18_DIM16.dat");
  const blocks = files[`random/${path}`].split("evaluations raw_y\n").slice(1);
  expect(blocks).toHaveLength(3);
  for (const [i, { evals, instance, best }] of runs.entries()) {
    expect([evals, instance]).toEqual([500, 2]);
    expect(blocks[i].endsWith(`${best.evals} ${best.y}\n500 ${best.y}\n`)).toBe(true);
    const { problem, raw } = benchmark("pbo", 18, { dimension: 16, instance });
    expect(raw(problem().objective(Uint8Array.from(best.x)))).toBe(best.y);
  }
});

it("starts every exported run at evaluation 1, where readers look for it", () => {
  const records = experiment.records.map((record) => ({
    ...record,
    history: { evaluations: [40, 90], values: [record.value - 1, record.value] },
  }));
  const data = iohanalyzerFiles({ ...experiment, records })[
    "random/data_f18_LABS/IOHprofiler_f18_DIM16.dat"
  ];
  const starts = [...data.matchAll(/raw_y\n1 (\S+)\n40 /g)].map(([, value]) => Number(value));
  expect(starts).toHaveLength(3);
  const reached = records.filter(({ problem }) => problem === "f18").map(({ value }) => value - 1);
  expect(reached.length).toBeGreaterThan(3);
  expect(Math.max(...starts)).toBeLessThan(Math.min(...reached));
});

it("shows the paper's tables and figures, and says where a run departs from it", async () => {
  const short = await runExperiment({
    ...paperProtocol(),
    runs: 2,
    maxEvaluations: 90,
    code: "gray",
  });
  const report = reproductionReport(short);
  const { files, page } = await open(report);
  expect(report.warnings).toEqual([expect.stringMatching(/2 runs/), expect.stringMatching(/Gray/)]);
  expect(report.conclusion.some((line) => line.startsWith("Not supported"))).toBe(true);
  expect(page.querySelectorAll("#table1 tbody tr")).toHaveLength(18);
  expect(page.querySelectorAll('#functions [aria-label="contour"]')).toHaveLength(18);
  expect(files["table4-e.csv"]).toMatch(
    /^f1,[\d.]+,0\.000047,[\d.]+,0\.005349,[\d.]+,27\.845964$/m,
  );
  expect(files["table1.tex"].replace(/[–½]/g, "")).toMatch(/^[ -~\n]+$/);
});
