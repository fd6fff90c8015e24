import { checkLimit } from "../limits.ts";
import { isNumber } from "../number.ts";
import { checkOptions, refuseOptions } from "../options.ts";
import { formatChoices, readTable } from "../read-table.ts";
import type { Table } from "../table.ts";
import { quote, quoteList } from "../wording.ts";
import { aggregateRuns } from "./aggregate.ts";
import { checkInfiniteRuns, runWarnings } from "./check-runs.ts";
import { columnFor } from "./column-roles.ts";
import { statedDirections } from "./directions.ts";
import { type ProblemRuns, resolveGaps } from "./gaps.ts";
import { algorithmColumn, readLong } from "./long.ts";
import { directionDoubt } from "./measures.ts";
import type { Observations, Results, ResultsOptions } from "./results.ts";
import { scaleWarnings } from "./scales.ts";
import { withoutRules, withoutSummaryRows } from "./summary-rows.ts";
import { conditionsOf, rowsWhere } from "./where.ts";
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

function observe(whole: Table, options: ResultsOptions): Observations {
  checkHeader(whole, options);
  const body = withoutSummaryRows(withoutRules(whole));
  const conditions = conditionsOf(body, options);
  const table = rowsWhere(body, conditions);
  const names = algorithmColumn(table, options);
  const filtered = [...conditions.keys()].map(({ position }) => position);
  return names ? readLong(table, names, options) : readWide(table, options, filtered);
}

function algorithmsOf({ scores }: Observations): string[] {
  const algorithms = [...new Set(scores.map(({ algorithm }) => algorithm))];
  checkLimit("algorithms", algorithms.length);
  if (algorithms.length > 1) return algorithms;
  throw new SyntaxError(
    `two or more algorithms are needed, and there is only ${quoteList(algorithms)}`,
  );
}

/** Each problem's rows, in the order in which the problems first come. */
function rowsByProblem({ problemOfRow }: Observations): Map<string, number[]> {
  const rows = new Map(problemOfRow.map((name): [string, number[]] => [name, []]));
  for (const [row, name] of problemOfRow.entries()) rows.get(name)?.push(row);
  return rows;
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
    run: null,
    where: null,
    missing: ["worst", "skip"],
    maximize: [true, false],
    minimize: [true, false],
  });
  const { aggregate = "mean" } = options;
  if (
    options.algorithms !== undefined &&
    !(Array.isArray(options.algorithms) && options.algorithms.length > 1)
  ) {
    throw new RangeError("the algorithms option must list two or more names");
  }
  const observed = observe(tableOf(source, options), options);
  const { table, scores, problemOfRow, direction, valueColumn } = observed;
  const algorithms = algorithmsOf(observed);
  const rows = rowsByProblem(observed);
  checkLimit("scores", algorithms.length * rows.size);
  const stated = statedDirections(observed, [...rows.keys()], options);
  const all = new Map(
    [...rows].map(([name, [first]], i): [string, ProblemRuns] => [
      name,
      {
        name,
        row: table.rowNumbers[first],
        higherIsBetter: stated?.[i] ?? false,
        runs: algorithms.map(() => []),
      },
    ]),
  );
  for (const { row, algorithm, value } of scores) {
    all.get(problemOfRow[row])?.runs[algorithms.indexOf(algorithm)].push(value);
  }
  const { problems, warnings: gaps } = resolveGaps([...all.values()], algorithms, options.missing);
  checkInfiniteRuns(problems, algorithms);

  const values = problems.map(({ runs }) => aggregateRuns(runs, aggregate));
  const counts = problems.flatMap(({ runs }) => runs.map(({ length }) => length)).filter(Boolean);
  const [min, max] = [Math.min, Math.max].map((pick) => counts.reduce((a, b) => pick(a, b)));
  const measures = [...rows.values()].map(observed.measureOf);
  const doubt = direction ? undefined : directionDoubt(measures, values, stated !== undefined);
  return {
    algorithms,
    problems: problems.map(({ name }) => name),
    values,
    ...(problems.length === 1 && max > 1 && { runValues: problems[0].runs }),
    ...(stated && { higherIsBetter: problems.map(({ higherIsBetter }) => higherIsBetter) }),
    ...(doubt && { directionDoubt: doubt }),
    ...(valueColumn !== undefined && { valueColumn }),
    runs: { min, max },
    warnings: [
      ...table.warnings,
      ...observed.warnings,
      ...gaps,
      ...runWarnings(problems, algorithms, options),
      ...scaleWarnings({ algorithms, values }),
      ...(doubt ? [doubt] : []),
    ],
  };
}
