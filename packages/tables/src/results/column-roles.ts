import {
  type Column,
  cellLabel,
  columnLabel,
  columnNamed,
  findColumn,
  type Table,
} from "../table.ts";
import { looseName } from "../wording.ts";
import type { ResultsOptions } from "./results.ts";

const list = (words: string): string[] => words.trim().split(/\s+/);

/** The names under which each kind of column is found unaided, the likeliest first. */
const NAMES = {
  problem: list(`problem function dataset benchmark instance task testcase case name id
    fid func fun prob testfunction environment env`),
  /** Short enough to be an algorithm's name too. */
  functionNumber: list("fid func fun prob"),
  algorithm: list(`algorithm algo alg method solver optimizer optimiser classifier model heuristic
    framework approach technique learner estimator`),
  value: list("value score result"),
  run: list(`run seed fold trial repeat repetition replicate rep replication execution resample
    randomseed randomstate cvfold`),
  /** What counts the rows. pandas writes "Unnamed: 0". */
  index: list("id no nr number index row # unnamed0"),
  /** What can tell apart problems of one name. */
  variant: list("dimension dimensions dim dims size instance iid budget"),
  instance: list("instance iid"),
  /** What else describes a problem, or the conditions of a run. */
  setting: list(`radius density noise nodes vertices edges items jobs machines cities variables vars
    clauses constraints objectives obj samples instances examples features attributes classes rows
    columns capacity horizon popsize population split subset phase epoch epochs generation nobj nvar |v| |e|`),
  /** A setting's symbol. */
  symbol: list("n m d k p alpha beta gamma epsilon eps lambda rho sigma"),
  /** What says which quantity a row holds. */
  measure: list("metric metrics measure measurement indicator criterion statistic stat variable"),
  /** What a run leaves beside its score. */
  outcome: list(`status success solved feasible converged info message note notes comment time
    runtime seconds duration evaluations evals error host hostname date`),
  /** Numbers that stand beside the scores of a wide table. */
  note: list(`optimum optimal opt bestknown bks lowerbound upperbound lb ub rank mean average avg
    median total best worst min max pvalue pval gap time runtime runs improvement difference diff
    speedup ratio`),
};

type Role = keyof typeof NAMES;

/** Whether the column's name is one that `role` goes by, perhaps as in "run id" or "n_nodes". */
export function hasRole({ name }: Column, role: Role): boolean {
  // A unit may follow, as in "Time (s)".
  const plain = looseName(name.replace(/(?<=\S) ?[([](?:%|m?s|sec|min|h)[)\]]$/, ""));
  const whole = plain.replace(/(?<=.)(?:name|id|idx|index|no|nr|num|number)$/, "");
  const counted = plain.replace(/^(?:number|num|nb|no|n)(?:of)?/, "");
  const isCount = role === "setting" || role === "variant";
  return [plain, whole, isCount ? counted : whole].some((n) => NAMES[role].includes(n));
}

/** The column, other than those `taken`, whose name best says that it has `role`. */
export function columnFor(table: Table, role: Role, taken: Column[] = []): Column | undefined {
  const free = table.columns.filter((column) => !taken.includes(column));
  for (const name of NAMES[role]) {
    const column = columnNamed({ ...table, columns: free }, name);
    if (column) return column;
  }
  return free.find((column) => hasRole(column, role));
}

/** The columns that the `problem` option names, if it is given. */
export function askedProblemColumns(table: Table, { problem = [] }: ResultsOptions): Column[] {
  return [problem].flat().map((name) => findColumn(table, name));
}

/** The columns that number the runs: those that the `run` option names, and others called so. */
export function runColumns(table: Table, { run = [] }: ResultsOptions, taken: Column[]): Column[] {
  const asked = [run].flat().map((name) => findColumn(table, name));
  const twice = asked.find((column) => taken.includes(column));
  if (twice)
    throw new RangeError(`${columnLabel(twice)} has another use, and cannot number the runs`);
  return table.columns.filter(
    (c) => asked.includes(c) || (hasRole(c, "run") && !taken.includes(c)),
  );
}

/** The name in a cell, which must not be empty. */
export function nameAt(table: Table, column: Column, row: number, what: string): string {
  if (column.cells[row]) return column.cells[row];
  const merged =
    "; if it is that of the row above, repeat it, or choose rows with the where option";
  throw new SyntaxError(
    `${cellLabel(table, column, row)}: the ${what} has no name${row > 0 ? merged : ""}`,
  );
}

/** The problem of a row, by its names in `columns`. With none, the table has one problem. */
export function problemAt(table: Table, columns: Column[], row: number): string {
  if (columns.length === 0) return "all rows";
  return columns.map((column) => nameAt(table, column, row, "problem")).join(" / ");
}
