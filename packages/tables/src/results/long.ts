import { type Column, columnLabel, columnNamed, findColumn, type Table } from "../table.ts";
import { looseName, quote, quoteList } from "../wording.ts";
import {
  askedProblemColumns,
  columnFor,
  hasRole,
  nameAt,
  problemAt,
  runColumns,
} from "./column-roles.ts";
import { measureOfEqualColumn, usuallyHigher } from "./measures.ts";
import { checkPooling } from "./pooling.ts";
import type { Observations, ResultsOptions } from "./results.ts";
import { filterRows } from "./rows.ts";
import { annotationNotes, scoreColumn, scoreShare } from "./score-column.ts";

/** The column of algorithm names, or undefined if the table is a wide one. */
export function algorithmColumn(table: Table, options: ResultsOptions): Column | undefined {
  if (options.algorithm !== undefined) return findColumn(table, options.algorithm);
  const taken = askedProblemColumns(table, options);
  if (options.value !== undefined) {
    return columnFor(table, "algorithm", taken) ?? unknownColumn("algorithm", table.columns);
  }
  // An algorithm of a wide table may itself be called "Model" or "Heuristic".
  const scores = table.columns.filter(
    (c) => hasRole(c, "algorithm") && looseName(c.name) !== "algorithm" && scoreShare(c) >= 0.5,
  );
  return columnFor(table, "algorithm", [...taken, ...scores]);
}

function unknownColumn(role: string, candidates: Column[]): never {
  const names = quoteList(candidates.map(({ name, position }) => name || String(position)));
  const remedy = candidates.length > 0 ? `set the ${role} option to one of ${names}` : "add one";
  throw new SyntaxError(`no column is called "${role}": ${remedy}`);
}

/** The column that names the problem; none if the rows can only be runs on one. */
function problemColumn(table: Table, algorithm: Column, free: Column[]): Column[] {
  const named = columnFor({ ...table, columns: free }, "problem");
  // An "id" that differs in every row counts the rows.
  const counts =
    named && hasRole(named, "index") && new Set(named.cells).size === named.cells.length;
  if (named && !counts) return [named];
  const texts = free.filter(
    (c) => c.name && scoreShare(c) < 0.5 && !hasRole(c, "measure") && !hasRole(c, "outcome"),
  );
  if (texts.length === 1) return texts;
  if (texts.length > 1) return unknownColumn("problem", texts);
  if (new Set(algorithm.cells).size < algorithm.cells.length) return [];
  throw new SyntaxError(
    `${columnLabel(algorithm)} gives each algorithm one row, and no column names a problem: put problems in rows and algorithms in columns`,
  );
}

/** The column of scores: by its name, or else as the only one of numbers that may be. */
function valueColumn(table: Table, free: Column[]): Column {
  const named = columnFor({ ...table, columns: free }, "value");
  if (named) return named;
  const numeric = free.filter((c) => c.name && scoreShare(c) > 0);
  const fitting = numeric.filter(
    (c) => !(["index", "variant", "setting"] as const).some((role) => hasRole(c, role)),
  );
  const [only, ...more] = fitting.length > 0 ? fitting : numeric;
  if (only && more.length === 0) return only;
  return unknownColumn("value", only ? numeric : free.filter((c) => c.name));
}

function keepAlgorithms(table: Table, column: Column, wanted: readonly string[]): Table {
  const present = [...new Set(column.cells)];
  const kept = wanted.map((name) => {
    const match =
      present.find((p) => p === name) ?? present.find((p) => looseName(p) === looseName(name));
    if (match !== undefined) return match;
    throw new RangeError(
      `there is no algorithm ${quote(name)}: ${columnLabel(column)} holds ${quoteList(present)}`,
    );
  });
  return filterRows(table, (row) => kept.includes(column.cells[row]));
}

/** Reads a table with one score a row. */
export function readLong(whole: Table, names: Column, options: ResultsOptions): Observations {
  const table = options.algorithms ? keepAlgorithms(whole, names, options.algorithms) : whole;
  const algorithm = findColumn(table, names.position);
  const direction = columnNamed(table, "direction");
  const askedValue = options.value === undefined ? [] : [findColumn(table, options.value)];
  const problem = askedProblemColumns(table, options);
  const asked = [algorithm, ...problem, ...askedValue];
  const twice = asked.find((column, i) => asked.indexOf(column) < i);
  if (twice) {
    throw new RangeError(`${columnLabel(twice)} can be only one of problem, algorithm and value`);
  }
  const runs = runColumns(table, options, asked);
  const free = (): Column[] =>
    table.columns.filter((c) => c !== direction && ![asked, problem, runs].flat().includes(c));
  if (problem.length === 0) problem.push(...problemColumn(table, algorithm, free()));
  const value = askedValue[0] ?? valueColumn(table, free());
  const others = free().filter((column) => column !== value);
  const warnings = [
    ...checkPooling(table, { problem, algorithm, runs, others }),
    ...annotationNotes(table, [value]),
    ...(problem.length > 0
      ? []
      : ["no column names a problem, so all rows are taken for runs on one"]),
  ];

  const scores = Array.from(scoreColumn(table, value, options), (score, row) => ({
    row,
    algorithm: nameAt(table, algorithm, row, "algorithm"),
    value: score,
  }));
  const metric = [...others, ...problem].find((column) => hasRole(column, "measure"));
  const measureOf = (rows: number[]): string | undefined =>
    usuallyHigher(value.name) === undefined
      ? (metric?.cells[rows[0]] ?? measureOfEqualColumn(value, others, rows))
      : value.name;
  // Beside a column called "value", the direction is that column's: an error is never maximised.
  const directed = (columnNamed(table, "value") ?? value) === value;
  return {
    table,
    problemOfRow: table.rowNumbers.map((_, row) => problemAt(table, problem, row)),
    measureOf,
    scores,
    direction: directed ? direction : undefined,
    valueColumn: value.name,
    warnings,
  };
}
