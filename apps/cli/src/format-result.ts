import type { Result, StopReason } from "@pdt-opt/core";
import { paint, printable } from "./output.ts";
import type { AnyResult } from "./problem.ts";

export const STOPPED: Record<StopReason, string> = {
  maxEvaluations: "the budget of evaluations was used",
  maxIterations: "the budget of iterations was used",
  maxSeconds: "time was up",
  target: "the target was reached",
  patience: "it had stopped improving",
  signal: "interrupted; this is the best so far",
  exhausted: "no new candidate was left to try",
};

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** `1 item`, `1,200 items`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** Whole numbers in full, others to twelve significant digits. */
export function formatNumber(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(12)));
}

/** `40 s`, `12 min`, `3 h 5 min`, `4 days`. */
export function formatDuration(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  if (minutes < 100) return `${minutes} min`;
  if (minutes < 48 * 60) return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
  return counted(Math.round(minutes / (24 * 60)), "day");
}

/** Labelled lines, with the values lined up. */
export function formatRows(rows: readonly (readonly [label: string, text: string])[]): string {
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows
    .map(([label, text]) => `${paint("dim", label.padEnd(width))}  ${text}`.trimEnd())
    .join("\n");
}

export function isRecord(value: unknown): value is object {
  return (
    typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

export function formatValue(value: unknown): string {
  if (value instanceof Uint8Array) return value.join("");
  if (Array.isArray(value)) return `[${value.map(formatValue).join(", ")}]`;
  if (typeof value === "number") return formatNumber(value);
  const bitsAsText = (_: string, part: unknown): unknown =>
    part instanceof Uint8Array ? part.join("") : part;
  return printable(typeof value === "string" ? value : JSON.stringify(value, bitsAsText));
}

/** What lies in an inner record is called by its path, such as `model.depth`. */
export function fieldRows(record: object, prefix = ""): [string, string][] {
  return Object.entries(record).flatMap(([name, value]): [string, string][] =>
    isRecord(value) && Object.keys(value).length > 0
      ? fieldRows(value, `${prefix}${name}.`)
      : [[`  ${printable(prefix + name)}`, formatValue(value)]],
  );
}

/** A record gets a row for each variable; any other candidate fits on one. */
function candidateRows(best: unknown): [string, string][] {
  if (!isRecord(best)) return [["Best", formatValue(best)]];
  return [["Best", ""], ...fieldRows(best)];
}

/**
 * The rows that every run ends with: its cost, why it stopped, and how to repeat it.
 * A candidate that is ranked `byMeans` may take the lead long after it was found.
 */
export function runRows(result: AnyResult, byMeans = false): [string, string][] {
  const { evaluations, failures, stopReason, seed } = result;
  const notes = failures > 0 ? [`${formatCount(failures)} failed`] : [];
  if ("history" in result) {
    const at = result.history.at(-1)?.evaluations;
    const how = byMeans || result.repeats ? "best since" : "best found at";
    notes.unshift(at ? `${how} ${formatCount(at)}` : "the best is an earlier result");
  }
  const rows: [string, string][] = [
    ["Evaluations", formatCount(evaluations) + (notes.length > 0 ? ` (${notes.join(", ")})` : "")],
  ];
  // A table of evaluations tells neither.
  if (seed === undefined) return rows;
  return [
    ...rows,
    ["Stopped", stopReason ? STOPPED[stopReason] : "not yet"],
    ["Seed", String(seed)],
  ];
}

/** No more digits than the interval's width leaves a meaning to. */
function formatEstimate({ value, interval, repeats = 1, evidence }: Result<unknown>): string {
  const basis = `${repeats > 1 && !evidence?.instances ? "the mean of" : "from"} ${counted(repeats, "evaluation")}`;
  const [low, high] = interval ?? [value, value];
  const digits = Math.ceil(Math.log10(Math.max(Math.abs(low), Math.abs(high)) / (high - low))) + 2;
  if (!(digits <= 12)) return paint("bold", formatNumber(value)) + (evidence ? ` (${basis})` : "");
  const rounded = (each: number): string =>
    formatNumber(Number(each.toPrecision(Math.max(3, digits))));
  return `${paint("bold", rounded(value))} (95% interval ${rounded(low)} to ${rounded(high)}; ${basis})`;
}

export function formatResult(result: Result<unknown>, byMeans?: boolean): string {
  const value = formatEstimate(result);
  const violation = ` (infeasible: the constraints are exceeded by ${formatNumber(result.violation)})`;
  return formatRows([
    ...candidateRows(result.best),
    ["Value", result.feasible ? value : value + violation],
    ...(result.metrics ? [["Metrics", ""] as const, ...fieldRows(result.metrics)] : []),
    ...runRows(result, byMeans),
  ]);
}
