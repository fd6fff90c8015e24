import { checkOptions, type Result, type StopReason } from "@pdt-opt/core";
import { lineChart } from "../chart/line-chart.ts";
import { counted } from "../format-figure.ts";
import type { Block, Report } from "../report.ts";
import type { Cell, Table } from "../table/table.ts";

const ENDINGS: Record<StopReason, string> = {
  maxEvaluations: "The run used its budget of evaluations.",
  maxIterations: "The run used its budget of iterations.",
  maxSeconds: "The run stopped when its time was up.",
  target: "The run stopped on reaching its target.",
  patience: "The run stopped because it was no longer improving.",
  signal: "The run was interrupted.",
  exhausted: "The run stopped because no new candidate was left to try.",
};

/** A chart is no clearer for more points than this, and its file is larger. */
const MOST_POINTS = 2000;

function inFull(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(12)));
}

function valueCell(value: unknown): Cell {
  if (typeof value === "number") return { value, text: inFull(value) };
  if (value instanceof Uint8Array) return value.join("");
  const lists = (_: string, part: unknown): unknown =>
    part instanceof Uint8Array ? part.join("") : part;
  return typeof value === "string" ? value : JSON.stringify(value, lists);
}

function hasParts(value: unknown): value is object {
  if (typeof value !== "object" || value === null || value instanceof Uint8Array) return false;
  return Object.keys(value).length > 0;
}

/** What lies in an inner record is called by its path, such as `model.depth`. */
function partRows(whole: object, prefix = ""): Cell[][] {
  return Object.entries(whole).flatMap(([name, value]) =>
    hasParts(value) && !Array.isArray(value)
      ? partRows(value, `${prefix}${name}.`)
      : [[prefix + name, valueCell(value)]],
  );
}

function candidateTable(best: unknown): Table {
  return {
    header: ["Variable", "Value"],
    rows: partRows(hasParts(best) ? best : { candidate: best }),
  };
}

/** Until a candidate is feasible it is the violation that improves, so that is what is drawn. */
function convergence({ history, evaluations, feasible }: Result<unknown>): Block {
  const steps = history.filter(({ violation }) => !feasible || violation === 0);
  const stride = Math.ceil(steps.length / MOST_POINTS);
  const drawn = steps.filter((_, i) => i % stride === 0 || i === steps.length - 1);
  const x = [...drawn.map((step) => step.evaluations), evaluations].map((at) => Math.max(1, at));
  const y = [...drawn, ...drawn.slice(-1)].map((step) => (feasible ? step.value : step.violation));
  const sizes = y.filter((value) => value !== 0 && Number.isFinite(value));
  const log = sizes.every((value) => value > 0) && sizes[0] > 1000 * sizes[sizes.length - 1];
  const label = feasible ? "Best value" : "Least violation";
  const from = steps.length < history.length ? ", from the first feasible candidate on" : "";
  return {
    name: "convergence",
    caption: `${label} so far${from}.`,
    chart: lineChart([{ name: label, x: x.slice(0, y.length), y }], {
      x: { label: "Evaluations", log: evaluations > 1000, domain: [1, Math.max(1, evaluations)] },
      y: { label, log },
      step: true,
    }),
  };
}

/** What one run found, with its convergence curve. Add sections of your own to the result. */
export function runReport(
  result: Result<unknown>,
  options: { readonly title?: string } = {},
): Report {
  checkOptions("runReport", options, { title: ["text", (title) => typeof title === "string"] });
  const { value, feasible, violation, evaluations, failures, history, stopReason, seed } = result;
  const at = history.at(-1)?.evaluations;
  const origin = at ? `came at evaluation ${at.toLocaleString("en-US")}` : "is an earlier result";
  return {
    title: options.title ?? "Optimisation run",
    subtitle: `${counted(evaluations, "evaluation")}, seed ${seed}`,
    conclusion: [
      feasible
        ? `The best value found is ${inFull(value)}.`
        : `No candidate met the constraints. The nearest exceeds them by ${inFull(violation)}, and has the value ${inFull(value)}.`,
      `It ${origin}. ${stopReason ? ENDINGS[stopReason] : "The run is still going."}`,
    ],
    warnings:
      failures > 0
        ? [`${counted(failures, "evaluation")} failed; the first: ${result.firstFailure}`]
        : [],
    sections: [
      { title: "Convergence", blocks: [convergence(result)] },
      { title: "Best candidate", blocks: [{ name: "best", table: candidateTable(result.best) }] },
    ],
  };
}
