// The rows of one algorithm on one problem are averaged. That is right only if they are runs.
import { isMissing } from "../number.ts";
import { type Column, columnLabel, type Table } from "../table.ts";
import { quoteList } from "../wording.ts";
import { hasRole } from "./column-roles.ts";
import { firstRepeat, groupRows } from "./rows.ts";
import { scoreShare } from "./score-column.ts";
import { whereRemedy } from "./where.ts";

/** The columns of a table that matter to whether its rows are runs. */
interface ColumnRoles {
  problem: Column[];
  /** Of a long table. */
  algorithm?: Column;
  runs: Column[];
  /** Those that hold neither names, runs nor the scores. */
  others: Column[];
}

/** The distinct cells of `column` in each group of rows. */
function levelsOf({ cells }: Column, groups: number[][]): string[][] {
  return groups.map((rows) => [...new Set(rows.map((row) => cells[row]))].sort());
}

/** Whether most groups in which the column varies have just the values of another group. */
function hasSharedLevels(levels: string[][]): boolean {
  const varying = levels.filter((values) => values.length > 1).map((values) => values.join("\0"));
  const counts = new Map<string, number>();
  for (const key of varying) counts.set(key, (counts.get(key) ?? 0) + 1);
  const shared = varying.filter((key) => counts.get(key) !== 1).length;
  return 2 * shared > varying.length && 4 * varying.length >= levels.length;
}

/** Whether a column that varies within groups sets what a row measures, and is no outcome of it. */
function isFactor(column: Column, levels: string[][], numbered: boolean): boolean {
  const present = column.cells.filter((cell) => !isMissing(cell));
  const recurs = 2 * new Set(present).size <= present.length;
  const text = scoreShare(column) < 0.5;
  // Benchmark suites vary a function's instance from run to run.
  if (numbered && hasRole(column, "instance") && !text) return false;
  if (hasRole(column, "measure") || (hasRole(column, "variant") && recurs)) return true;
  if (numbered) return text && recurs && hasRole(column, "setting");
  if (hasRole(column, "outcome"))
    return hasSharedLevels(levels) && levels.every((l) => l.length > 1) && !text;
  return hasSharedLevels(levels) || (recurs && (text || hasRole(column, "setting")));
}

function refuse(
  column: Column,
  levels: string[][],
  scope: string,
  { problem }: ColumnRoles,
): never {
  const values = quoteList((levels.find((each) => each.length > 1) ?? []).slice(0, 4));
  const columns = [...problem, column].map(({ name, position }) =>
    name ? name.replaceAll(",", "\\,") : String(position),
  );
  const remedies = [`give ${whereRemedy(column)} to choose one`];
  // Different measures are neither problems nor runs.
  if (!hasRole(column, "measure")) {
    remedies.push(
      `the problem option ${JSON.stringify(columns.join(","))} to make each a problem`,
      `or the run option ${JSON.stringify(columns.at(-1))} if they are runs`,
    );
  }
  throw new SyntaxError(
    `${columnLabel(column)} varies (${values}) among the rows of ${scope}, so they are not runs to be averaged: ${remedies.join(", ")}`,
  );
}

/** Throws if rows that would be averaged differ in a metric or a setting, and warns if in doubt. */
export function checkPooling(table: Table, roles: ColumnRoles): string[] {
  const { problem, algorithm, runs, others } = roles;
  const keys = algorithm ? [...problem, algorithm] : problem;
  for (const column of others.filter((each) => hasRole(each, "measure"))) {
    const levels = levelsOf(column, groupRows(table, problem));
    if (levels.some(({ length }) => length > 1)) refuse(column, levels, "one problem", roles);
  }
  const groups = groupRows(table, keys);
  if (groups.length === table.rowNumbers.length) return [];
  const repeat = firstRepeat(table, (row) => [...keys, ...runs].map(({ cells }) => cells[row]));

  const warnings: string[] = [];
  for (const column of others) {
    const levels = levelsOf(column, groups);
    if (levels.every(({ length }) => length === 1)) continue;
    if (isFactor(column, levels, !repeat)) {
      refuse(column, levels, algorithm ? "one algorithm on one problem" : "one problem", roles);
    }
    const named = hasRole(column, "variant") || hasRole(column, "setting");
    const labels = scoreShare(column) < 0.5 && !hasRole(column, "outcome");
    if (hasRole(column, "instance") || ((named || labels) && hasSharedLevels(levels))) {
      warnings.push(
        `rows that differ in ${columnLabel(column)} were pooled as runs; to keep problems apart, give the problem option all the columns that name one`,
      );
    }
  }
  if (!repeat || runs.length === 0) return warnings;
  const [earlier, later] = repeat.map((row) => table.rowNumbers[row]);
  return [
    ...warnings,
    `rows ${earlier} and ${later} have the same problem, algorithm and ${runs[0].name}, and both were counted; to keep problems apart, give the problem option all the columns that name one`,
  ];
}
