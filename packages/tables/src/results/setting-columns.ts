// A wide table may describe each problem in columns of numbers: a size, a radius, a noise level.
import { bareScore } from "../bare-score.ts";
import { parseNumber } from "../number.ts";
import { type Column, columnLabel } from "../table.ts";
import { hasRole } from "./column-roles.ts";

/** Whether the table's names and runs tell its rows apart, or it names no problem at all. */
type RowNames = "distinct" | "repeated" | "none";

/** Whether a column's name says that it describes the problem. */
export function isNamedSetting(column: Column): boolean {
  return hasRole(column, "variant") || hasRole(column, "setting");
}

function rangeOf({ cells, decimal = "." }: Column): { least: number; most: number } {
  const values = cells.map((cell) => parseNumber(bareScore(cell), decimal)).filter(Number.isFinite);
  return {
    least: values.reduce((a, b) => Math.min(a, b), Infinity),
    most: values.reduce((a, b) => Math.max(a, b), -Infinity),
  };
}

/** Whether a column has fewer values than `scores`, each coming again, evenly or in blocks. */
function hasLevels({ cells }: Column, scores: Column): boolean {
  const counts = new Map<string, number>();
  for (const cell of cells) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const sizes = [...counts.values()];
  if (sizes.length < 2 || sizes.length >= new Set(scores.cells).size) return false;
  const blocks = cells.filter((cell, row) => cell !== cells[row - 1]).length;
  return !sizes.includes(1) && (blocks === sizes.length || sizes.every((n) => n === sizes[0]));
}

const isWhole = ({ cells }: Column): boolean => cells.every((cell) => /^\d+$/.test(cell));

function rises({ cells, decimal = "." }: Column): boolean {
  const values = cells.map((cell) => parseNumber(cell, decimal));
  return values.length > 3 && values.every((value, i) => i === 0 || value > values[i - 1]);
}

function isCounter(column: Column): boolean {
  const { least, most } = rangeOf(column);
  return isWhole(column) && least <= 1 && most - least + 1 === new Set(column.cells).size;
}

/** Whether a column that stands before all scores is a setting. Throws if it may be either. */
function isLeadingSetting(column: Column, scores: Column, rows: RowNames, first: boolean): boolean {
  const [own, other] = [column, scores].map(rangeOf);
  const apart = own.most < other.least || own.least > other.most;
  const levels = hasLevels(column, scores);
  // "D" or "Alpha" may be an algorithm too, so its values must differ in kind from the scores.
  const unlike = levels || apart || (isWhole(column) && !isWhole(scores));
  if (hasRole(column, "symbol") && unlike) return true;
  const unlabelled = rows === "none" && first;
  if (apart && (levels ? rows === "distinct" : unlabelled && rises(column))) {
    throw new SyntaxError(
      `${columnLabel(column)} may describe the problems or hold an algorithm's scores: add it to the problem option, or set the algorithms option`,
    );
  }
  if (!levels || rows === "distinct") return false;
  if (unlabelled) return apart || isCounter(column);
  if (!isCounter(column)) return true;
  throw new SyntaxError(
    `${columnLabel(column)} may be part of the problem or count its runs: add it to the problem option, or set the run option`,
  );
}

/** Those of the numeric `columns` that describe the problem, by their names or their values. */
export function settingColumns(columns: Column[], rows: RowNames): Column[] {
  const scores = columns.findLast((column) => !isNamedSetting(column));
  let leading = 0;
  // Two columns at least must be left for the scores.
  while (scores && leading < columns.length - 2) {
    const column = columns[leading];
    if (!isNamedSetting(column) && !isLeadingSetting(column, scores, rows, leading === 0)) break;
    leading++;
  }
  return columns.filter((column, j) => j < leading || isNamedSetting(column));
}
