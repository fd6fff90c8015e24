import type { FormatOptions } from "../read-table.ts";
import type { Column, Table } from "../table.ts";

/** Options of `readResults`. A column is given by its name or its number from 1. */
export interface ResultsOptions extends FormatOptions {
  /** The column that names the problem, or several that do so together. */
  problem?: string | readonly string[];
  /** The column that names the algorithm. Giving it makes the table a long one. */
  algorithm?: string;
  /** The column of scores. Giving it makes the table a long one. */
  value?: string;
  /** The algorithms to keep: columns of a wide table, or names in a long one. Default all. */
  algorithms?: readonly string[];
  /** How the runs of one algorithm on one problem become one score. Default `"mean"`. */
  aggregate?: "mean" | "median";
  /** The column that numbers the runs, or several, where their names do not say so. */
  run?: string | readonly string[];
  /** Keeps the rows that meet each `"column=value"`. Of several for one column, any will do. */
  where?: string | readonly string[];
  /** A score that is not there is infinitely bad, or is left out. By default it is an error. */
  missing?: "worst" | "skip";
  /** States that higher scores are better. */
  maximize?: boolean;
  /** States that lower scores are better, which is otherwise assumed. */
  minimize?: boolean;
}

/** The result of `readResults`. It is a table that `compareAlgorithms` takes. */
export interface Results {
  algorithms: string[];
  problems: string[];
  /** `values[problem][algorithm]`. A score may be infinite, or NaN where it was skipped. */
  values: number[][];
  /** `runValues[algorithm][run]`, if there is one problem with several runs: for `compareRuns`. */
  runValues?: number[][];
  /** Why the direction may be the wrong one. It is also among the `warnings`. */
  directionDoubt?: string;
  /** For each problem, where an option or the table's `direction` column says. */
  higherIsBetter?: boolean[];
  /** The name of the column of scores, in a long table. */
  valueColumn?: string;
  /** The fewest and most runs behind a score. */
  runs: { min: number; max: number };
  /** Whatever was skipped or guessed. Show these to the user. */
  warnings: string[];
}

/** What a layout makes of a table: each row's problem, and the scores that the rows hold. */
export interface Observations {
  /** The rows that are in use. */
  table: Table;
  problemOfRow: string[];
  /** The name of what is measured in some rows of one problem, if the table tells. */
  measureOf(rows: number[]): string | undefined;
  /** `row` is an index into the table's rows. A run that gave no score is NaN. */
  scores: { row: number; algorithm: string; value: number }[];
  direction?: Column;
  valueColumn?: string;
  warnings: string[];
}
