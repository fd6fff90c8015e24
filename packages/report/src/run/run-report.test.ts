import { bits, choice, int, optimizePareto, optimizeSync, real, variant } from "@pdt-opt/core";
import { parseHTML } from "linkedom";
import { expect, it } from "vitest";
import { formatRounded } from "../format-figure.ts";
import { createRunLog, renderReport, runReport } from "../index.ts";

const NAME = '</svg><img src="x">&';
const SETTINGS = { maxEvaluations: 100, expensive: false, seed: 1 };

async function open(result, analysis) {
  // The demo sends an analysis from its worker.
  const files = await renderReport(runReport(result, { analysis: structuredClone(analysis) }));
  const page = parseHTML(files["report.html"]).document;
  expect(page.querySelectorAll("img, script, link, [src], [href]")).toHaveLength(0);
  expect(files["report.html"]).not.toMatch(/NaN|undefined/);
  const figures = Array.from(page.querySelectorAll("figure"), ({ id }) => id).join(" ");
  return { files, figures, text: page.querySelector("main").textContent };
}

function openRun(problem, logged = Infinity) {
  const log = createRunLog(problem);
  const onEvaluation = (each) => each.number <= logged && log.add(each);
  const result = optimizeSync({ ...SETTINGS, ...problem, onEvaluation });
  return open(result, log.analyze(result));
}

it("shows all that a run learnt, with users' text as text", async () => {
  const { files, figures, text } = await openRun({
    space: {
      [NAME]: choice([NAME, "b", "c"]),
      rate: real(1e-4, 1, { log: true }),
      model: variant({ tree: { depth: int(1, 9) }, flat: {} }),
    },
    objective(x) {
      if (x[NAME] === "c") throw new Error(NAME);
      const value = Math.log10(x.rate) ** 2 + (x[NAME] === "b" ? 9 : Math.PI);
      return { value, constraints: [1e-3 - x.rate], metrics: { [NAME]: NAME } };
    },
  });
  expect(figures).toBe(
    "best best-metrics importance dependence top parallel-coordinates convergence failures",
  );
  expect(text).toContain("The best value found is 3.14159.");
  expect(files["top.csv"]).toContain("3.141592653589793");
  expect(files["top.csv"].trim().split("\n")).toHaveLength(11);
  for (const name of ["Infeasible", "Failed"]) expect(files["dependence.svg"]).toContain(name);
});

it("says when it has only some of the evaluations", async () => {
  const { text } = await openRun({ space: real(0, 1), objective: (x) => (x - 0.3) ** 2 }, 30);
  expect(text).toContain("Only 30 of the 100 evaluations");
});

it.each([
  ["one evaluation", { objective: () => 1, maxEvaluations: 1 }],
  ["a constant", { objective: () => 0 }],
  ["nothing feasible", { objective: (x) => x[0], constraints: (x) => 1 + x[1] }],
  ["infinite values", { objective: (x) => (x[0] ? Infinity : x[1] ? -Infinity : 1) }],
  ["huge values", { objective: (x) => (x[0] ? 1e308 : -1e308) }],
])("draws a run of %s", async (_, problem) => {
  const { figures } = await openRun({ space: bits(12), ...problem });
  expect(figures).toContain("convergence");
});

it.each([
  [2, "front-plot top convergence"],
  [3, "front-plot parallel-coordinates top convergence"],
  [5, "parallel-coordinates top convergence"],
])("draws a front of %i objectives", async (count, expected) => {
  const names = [NAME, "b", "c", "d", "e"].slice(0, count);
  const each = (make) => Object.fromEntries(names.map((name, k) => [name, make(k)]));
  const problem = { space: { x: real(0, 5), y: real(0, 1) }, directions: each(() => "minimize") };
  const log = createRunLog(problem);
  const objective = ({ x, y }) => ({ values: each((k) => (x - k) ** 2 + y) });
  const result = await optimizePareto({
    ...SETTINGS,
    ...problem,
    objective,
    onEvaluation: log.add,
  });
  const { figures, text } = await open(result, log.analyze(result));
  expect(figures.split(" importance")[0]).toBe(expected);
  expect(text).toContain(`The front has ${result.front.length} candidates`);
  expect((await open(result, undefined)).figures).toBe(expected.split(" top")[0]);
});

it("rounds figures as a person would write them", () => {
  const figures = [0.30000000004, 1234567.8, 1200, 2e-7, -0.0012345, 1.5e20, 100.04];
  expect(figures.map((figure) => formatRounded(figure)).join(" ")).toBe(
    "0.3 1,234,568 1200 2e-7 -0.001234 1.5e20 100",
  );
});

it("blames no constraint for a front that infinite values leave empty", async () => {
  const result = await optimizePareto({
    ...SETTINGS,
    space: { x: int(0, 5) },
    directions: { a: "minimize", b: "minimize" },
    objective: ({ x }) => ({ values: { a: x, b: Infinity } }),
  });
  expect(runReport(result).conclusion[0]).toContain("infinitely bad value");
});
