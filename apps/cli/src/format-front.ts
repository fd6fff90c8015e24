import { frontHighlights } from "@pdt-opt/core";
import {
  counted,
  fieldRows,
  formatCount,
  formatNumber,
  formatResult,
  formatRows,
  formatValue,
  isRecord,
  runRows,
} from "./format-result.ts";
import { paint, printable } from "./output.ts";
import { type AnyResult, type FrontResult, hasFront } from "./problem.ts";

const DIGITS = 6;
const CELL_WIDTH = 32;
const LEAST_LINE_WIDTH = 100;

function rounded(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(rounded);
  if (isRecord(value))
    return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, rounded(part)]));
  return typeof value === "number" && !Number.isInteger(value)
    ? Number(value.toPrecision(DIGITS))
    : value;
}

/** For each variable's path, its value as text. */
function variablesOf(candidate: unknown): Map<string, string> {
  const short = rounded(candidate);
  const rows = isRecord(short) ? fieldRows(short) : [["candidate", formatValue(short)]];
  const cut = (text: string): string =>
    text.length > CELL_WIDTH ? `${text.slice(0, CELL_WIDTH - 1)}…` : text;
  return new Map(rows.map(([name, text]) => [name.trim(), cut(text)]));
}

/** The ends, the knee and a spread between them, with as many variables as fit a line. */
function frontTable(result: FrontResult): string[] {
  const { nearest, directions } = result;
  const shown = nearest
    ? [{ member: nearest, bestIn: [], isKnee: false }]
    : frontHighlights(result);
  const labels = shown.map(({ bestIn, isKnee }) =>
    isKnee ? "knee" : bestIn.length > 0 ? printable(`best ${bestIn.join(", ")}`) : "",
  );
  const variables = shown.map(({ member }) => variablesOf(member.candidate));
  const objectives = Object.keys(directions).map((name) => [
    `${printable(name)} ${directions[name] === "maximize" ? "↑" : "↓"}`,
    ...shown.map(({ member }) => formatValue(rounded(member.values[name]))),
  ]);
  const settings = [...new Set(variables.flatMap((each) => [...each.keys()]))].map((name) => [
    name,
    ...variables.map((each) => each.get(name) ?? ""),
  ]);
  const widthOf = (column: string[]): number => 2 + Math.max(...column.map((cell) => cell.length));
  const counts = shown.map(({ member }) => formatCount(member.repeats ?? 1));
  const means = shown.some(({ member }) => member.repeats) ? [["mean of", ...counts]] : [];
  const columns = [["", ...labels], ...objectives, ...means];
  let room =
    Math.max(LEAST_LINE_WIDTH, process.stdout.columns ?? 0) -
    columns.reduce((sum, each) => sum + widthOf(each), 0);
  const fitting = settings.filter((column) => {
    room -= widthOf(column);
    return room >= 0;
  });
  const lines = columns[0].map((_, row) =>
    [...columns, ...fitting]
      .map((column) => column[row].padEnd(widthOf(column)))
      .join("")
      .trimEnd(),
  );
  const hidden = settings.length - fitting.length;
  const parts = [
    ...(result.front.length > shown.length ? [`${shown.length} of them`] : []),
    ...(hidden > 0 ? [`without ${counted(hidden, "variable")}`] : []),
  ];
  const note = parts.length > 0 ? [`(${parts.join(", ")}; --json gives the whole result)`] : [];
  return [paint("dim", lines[0]), ...lines.slice(1), ...note];
}

function headingOf({ front, thinned, feasible, violation }: FrontResult): string {
  const from = thinned ? ", thinned evenly from a larger one" : "";
  if (front.length > 0) return `Front of ${counted(front.length, "candidate")}${from}`;
  return feasible
    ? "No front: every feasible candidate has an infinitely bad value, as this one does"
    : `No front: the nearest candidate exceeds the constraints by ${formatNumber(violation)}`;
}

function formatFront(result: FrontResult): string {
  return [headingOf(result), ...frontTable(result), "", formatRows(runRows(result))].join("\n");
}

export function formatAnyResult(result: AnyResult, byMeans?: boolean): string {
  return hasFront(result) ? formatFront(result) : formatResult(result, byMeans);
}
