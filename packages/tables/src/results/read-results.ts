import { checkLimit } from "../limits.ts";
import { isNumber } from "../number.ts";
import { checkOptions, refuseOptions } from "../options.ts";
import { formatChoices, readTable } from "../read-table.ts";
import type { Table } from "../table.ts";
import { looseName, quote, quoteList } from "../wording.ts";
import { aggregateRuns } from "./aggregate.ts";
import { columnFor, problemAt } from "./column-roles.ts";
import { readDirections } from "./directions.ts";
import { algorithmColumn, readLong } from "./long.ts";
import type { Observations, Results, ResultsOptions } from "./results.ts";
import { isSummary, withoutSummaryRows } from "./summary-rows.ts";
import { readWide } from "./wide.ts";

function tableOf(source: Uint8Array | string | Table, options: ResultsOptions): Table {
  const { delimiter, encoding, decimal } = options;
  if (typeof source === "string" || !("columns" in Object(source))) {
    return readTable(source as Uint8Array | string, { delimiter, encoding, decimal, header: true });
  }
  refuseOptions(options, ["delimiter", "encoding", "decimal"], "a table that is already read");
  if ((source as Table).hasHeader) return source as Table;
  throw new RangeError("a table of results needs a header: read it with header: true");
}

/** Throws if the header is missing. Algorithms may be numbers if the problems' column is named. */
function checkHeader(table: Table, options: ResultsOptions): void {
  const names = table.columns.map(({ name }) => name);
  if (names.length < 2) {
    throw new SyntaxError(`the table has one column, ${quote(names[0])}: set the delimiter option`);
  }
  const numbers = names.filter(isNumber).length;
  const recurs = table.columns.some(({ name, cells }) => !isNumber(name) && cells.includes(name));
  const labelled = options.problem || !names[0] || columnFor(table, "problem");
  if (numbers > 0 && !labelled && (recurs || numbers >= names.length - 1)) {
    throw new SyntaxError(
      `the first row (${quoteList(names)}) looks like data: add a header that names the columns, or, if this is one, set the problem option`,
    );
  }
}

/** Why a score may be missing: a name that is spelt in two ways. */
function spellingHint(names: string[]): string | undefined {
  const seen = new Map<string, string>();
  for (const name of names) {
    const twin = seen.get(looseName(name));
    if (twin !== undefined) return `are ${quote(twin)} and ${quote(name)} meant to be the same?`;
    seen.set(looseName(name), name);
  }
  return undefined;
}

/** `runs[problem][algorithm]`, matched by name. Throws if any is empty. */
function groupRuns(
  { table, scores }: Observations,
  problemOfRow: string[],
): Pick<Results, "algorithms" | "problems"> & { runs: number[][][] } {
  const problems = [...new Set(problemOfRow)];
  const algorithms = [...new Set(scores.map(({ algorithm }) => algorithm))];
  if (algorithms.length < 2) {
    throw new SyntaxError(
      `two or more algorithms are needed, and there is only ${quoteList(algorithms)}`,
    );
  }
  checkLimit("algorithms", algorithms.length);
  checkLimit("scores", algorithms.length * problems.length);

  const byProblem = new Map(problems.map((name) => [name, algorithms.map((): number[] => [])]));
  for (const { row, algorithm, value } of scores) {
    byProblem.get(problemOfRow[row])?.[algorithms.indexOf(algorithm)].push(value);
  }
  for (const [problem, runs] of byProblem) {
    const absent = runs.findIndex((values) => values.length === 0);
    if (absent < 0) continue;
    const row = table.rowNumbers[problemOfRow.indexOf(problem)];
    const hint =
      spellingHint(algorithms) ??
      spellingHint(problems) ??
      `it has values only for ${quoteList(algorithms.filter((_, j) => runs[j].length > 0))}; add one, or set the algorithms option`;
    throw new SyntaxError(
      `problem ${quote(problem)} (row ${row}) has no value for algorithm ${quote(algorithms[absent])}: ${hint}`,
    );
  }
  return { algorithms, problems, runs: [...byProblem.values()] };
}

/**
 * Reads the scores of algorithms on problems from a wide table (a problem a row, an algorithm a
 * column) or a long one (problem, algorithm and value, with any number of runs, in any order).
 * `source` is a file as `readTable` takes it, or a table that was read with `header: true`.
 */
export function readResults(
  source: Uint8Array | string | Table,
  options: ResultsOptions = {},
): Results {
  checkOptions(options, {
    ...formatChoices,
    problem: null,
    algorithm: null,
    value: null,
    algorithms: null,
    aggregate: ["mean", "median"],
  });
  const { aggregate = "mean" } = options;
  if (
    options.algorithms !== undefined &&
    !(Array.isArray(options.algorithms) && options.algorithms.length > 1)
  ) {
    throw new RangeError("the algorithms option must list two or more names");
  }
  const whole = tableOf(source, options);
  checkHeader(whole, options);
  const body = withoutSummaryRows(whole);
  const names = algorithmColumn(body, options);
  const observed = names ? readLong(body, names, options) : readWide(body, options);

  const { table, problemColumns, direction, valueColumn } = observed;
  const problemOfRow = table.rowNumbers.map((_, row) => problemAt(table, problemColumns, row));
  const { algorithms, problems, runs } = groupRuns(observed, problemOfRow);
  const counts = runs.flatMap((row) => row.map((values) => values.length));
  const min = counts.reduce((a, b) => Math.min(a, b));
  const max = counts.reduce((a, b) => Math.max(a, b));
  const warnings = [...table.warnings, ...observed.warnings];
  for (const name of problems.filter(isSummary)) {
    const row = table.rowNumbers[problemOfRow.indexOf(name)];
    warnings.push(
      `${quote(name)} (row ${row}) was counted as a problem; remove it if it is a summary`,
    );
  }
  if (min < max) {
    const at = counts.indexOf(min);
    const [algorithm, problem] = [
      algorithms[at % algorithms.length],
      problems[Math.floor(at / algorithms.length)],
    ];
    warnings.push(
      `the number of runs varies: ${quote(algorithm)} has ${min} on ${quote(problem)}, and others have up to ${max}`,
    );
  }
  return {
    algorithms,
    problems,
    values: runs.map((row) => aggregateRuns(row, aggregate)),
    ...(direction && { higherIsBetter: readDirections(table, direction, problemOfRow) }),
    ...(valueColumn !== undefined && { valueColumn }),
    runs: { min, max },
    warnings,
  };
}
