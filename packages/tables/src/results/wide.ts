import { checkLimit } from "../limits.ts";
import { isNumber } from "../number.ts";
import { type Column, columnLabel, columnNamed, findColumn, type Table } from "../table.ts";
import { quote, quoteList } from "../wording.ts";
import { askedProblemColumns, columnFor, hasRole, problemAt, runColumns } from "./column-roles.ts";
import { usuallyHigher } from "./measures.ts";
import { checkPooling } from "./pooling.ts";
import type { Observations, ResultsOptions } from "./results.ts";
import { firstRepeat, groupRows } from "./rows.ts";
import { checkPercentages } from "./scales.ts";
import { annotationNotes, isGap, scoreColumn, scoreShare } from "./score-column.ts";
import { isNamedSetting, settingColumns } from "./setting-columns.ts";
import { statisticColumns } from "./statistic-columns.ts";

const NO_ALGORITHM = "it is not taken for an algorithm";
/** The most columns that one algorithm may have. */
const MOST_STATISTICS = 10;
const IF_LONG = "if each row holds one score, set the algorithm option and the value option";

/** Whether a column holds words. Cells such as "1.2x" or "#DIV/0!" are scores gone wrong. */
function isText(column: Column): boolean {
  const present = column.cells.filter((cell) => !isGap(cell));
  const isScore = (cell: string): boolean => isNumber(cell) || /^[+−-]?\d*[.,]?\d|^#/.test(cell);
  if (hasRole(column, "outcome")) return scoreShare(column) === 0;
  return present.length > 0 && !present.some(isScore) && scoreShare(column) === 0;
}

function guessProblemColumn(table: Table, chosen: Column[], runs: Column[]): Column | undefined {
  const free = table.columns.filter((column) => !chosen.includes(column) && !runs.includes(column));
  const [first] = table.columns;
  const named = columnFor(table, "problem", [...chosen, ...runs]);
  const labels = (column: Column): boolean =>
    scoreShare(column) < 0.5 && !column.cells.every(isGap) && !hasRole(column, "measure");
  if (named && (labels(named) || named === first)) return named;
  if (free.includes(first) && labels(first)) return first;
  const unique = (column: Column): boolean => new Set(column.cells).size === column.cells.length;
  const found =
    free.find((c) => labels(c) && unique(c)) ??
    named ??
    free.find((c) => !c.name || hasRole(c, "index"));
  if (
    found ||
    chosen.length > 0 ||
    hasRole(first, "run") ||
    runs.includes(first) ||
    isNamedSetting(first)
  )
    return found;

  const rises = (cell: string, i: number): boolean =>
    /^\d+$/.test(cell) && (i === 0 || Number(cell) > Number(first.cells[i - 1]));
  if (table.columns.length > 2 && first.cells.length > 2 && first.cells.every(rises)) {
    throw new SyntaxError(
      `${columnLabel(first)} may number the problems or hold an algorithm's scores: set the problem option or the algorithms option`,
    );
  }
  return undefined;
}

function checkAlgorithmNames(table: Table, columns: Column[], leftOut: Column[]): void {
  checkLimit("algorithms", columns.length);
  for (const column of columns) {
    if (!column.name) throw new SyntaxError(`${columnLabel(column)} has values but no name`);
    columnNamed(table, column.name);
  }
  if (columns.length < 2) {
    const found = columns.length === 0 ? "none" : `only ${columnLabel(columns[0])}`;
    if (new Set(leftOut.map(({ name }) => name)).size < leftOut.length) {
      throw new SyntaxError(
        `the header repeats its names and has no algorithms in it: write it as one row, such as "GA mean,GA std"`,
      );
    }
    const names = quoteList(leftOut.map(({ name }) => name));
    const choice = leftOut.length > 0 ? `to use any of ${names}, set the algorithms option; ` : "";
    throw new SyntaxError(
      `two or more columns of scores are needed, and there is ${found}: ${choice}${IF_LONG}`,
    );
  }
}

/** What the columns of a wide table hold, apart from names and runs. */
interface Contents {
  scores: Column[];
  settings: Column[];
  /** Why each of the others is not an algorithm's. */
  leftOut: Map<Column, string>;
}

function classifyColumns(table: Table, rest: Column[], names: Column[], runs: Column[]): Contents {
  const leftOut = new Map<Column, string>();
  for (const column of rest) {
    const isIndex = hasRole(column, "index") || (!column.name && column === table.columns[0]);
    if (isText(column)) leftOut.set(column, "it holds text");
    else if (isIndex || hasRole(column, "note")) leftOut.set(column, NO_ALGORITHM);
  }
  const numeric = rest.filter((column) => !leftOut.has(column));
  const repeated = groupRows(table, [...names, ...runs]).length < table.rowNumbers.length;
  const rows = repeated ? "repeated" : "distinct";
  const settings = settingColumns(numeric, names.length === 0 && repeated ? "none" : rows);
  const measured = numeric.filter((column) => !settings.includes(column));
  checkLimit("algorithms", Math.ceil(measured.length / MOST_STATISTICS));
  for (const column of statisticColumns(measured)) {
    leftOut.set(column, "it is taken for a spread or another statistic");
  }
  return { scores: measured.filter((column) => !leftOut.has(column)), settings, leftOut };
}

/** Those of `settings` that tell apart problems to which `names` gives one name. */
function distinguishing(table: Table, names: Column[], settings: Column[]): Column[] {
  const count = groupRows(table, names).length;
  return settings.filter((column) => groupRows(table, [...names, column]).length > count);
}

/** Throws if a problem comes again without being another run. Says so if all problems come again. */
function checkRepeats(table: Table, problem: Column[], runs: Column[], others: Column[]): string[] {
  const pooled = checkPooling(table, { problem, runs, others });
  const repeat = firstRepeat(table, (row) => [...problem, ...runs].map(({ cells }) => cells[row]));
  if (!repeat) return pooled;
  const groups = groupRows(table, problem);
  // Text that varies among a problem's rows may name the algorithms of a long table.
  const labelled = distinguishing(table, problem, others.filter(isText)).length > 0;
  if (runs.length === 0 && !labelled && groups.every(({ length }) => length > 2)) {
    return [...pooled, "the rows that have the same problem are taken for runs"];
  }
  const [earlier, later] = repeat.map((row) => table.rowNumbers[row]);
  throw new SyntaxError(
    `row ${later}, ${columnLabel(problem[0])}: problem ${quote(problemAt(table, problem, repeat[0]))} is also in row ${earlier}; number its runs in a column called "run", give the problem option more columns, or, ${IF_LONG}`,
  );
}

/**
 * Reads a table with a problem a row and an algorithm a column; a run column lets rows repeat.
 * The columns at the positions `filtered` have chosen the rows, and hold no scores.
 */
export function readWide(table: Table, options: ResultsOptions, filtered: number[]): Observations {
  const chosen = [...new Set(options.algorithms?.map((name) => findColumn(table, name)))];
  const asked = askedProblemColumns(table, options);
  const direction = columnNamed(table, "direction");
  const askedRuns = [options.run ?? []].flat().map((name) => findColumn(table, name));
  const guess = asked.length > 0 ? undefined : guessProblemColumn(table, chosen, askedRuns);
  const names = guess ? [guess] : asked;
  const runs = runColumns(table, options, [...names, ...chosen]);
  const rest = table.columns.filter(
    (c) => c !== direction && ![names, runs, chosen].flat().includes(c),
  );
  const fixed = rest.filter((column) => filtered.includes(column.position));
  const free = rest.filter((column) => !fixed.includes(column));
  const {
    scores: columns,
    settings,
    leftOut,
  } = options.algorithms
    ? { scores: chosen, settings: free.filter(isNamedSetting), leftOut: new Map<Column, string>() }
    : classifyColumns(table, free, names, runs);

  const joined =
    asked.length > 0
      ? []
      : distinguishing(table, names, [...settings, ...fixed.filter((c) => !isText(c))]);
  const problem = [...names, ...joined];
  const named = problem.length > 0 || askedRuns.length > 0;
  const hasRuns = named && groupRows(table, problem).length < table.rowNumbers.length;
  for (const column of [...settings, ...(hasRuns ? [] : runs)]) {
    if (!joined.includes(column) && !options.algorithms) leftOut.set(column, NO_ALGORITHM);
  }
  const warnings = [...leftOut]
    .sort(([a], [b]) => a.position - b.position)
    .map(
      ([column, why]) =>
        `left out ${columnLabel(column)}: ${why}; to choose, set the algorithms option`,
    );
  const numbers = guess && hasRole(guess, "functionNumber") ? [guess] : [];
  if (joined.length + numbers.length > 0) {
    warnings.push(
      `problems are named by ${quoteList(problem.map(({ name, position }) => name || String(position)))}; to choose, set the problem option`,
    );
  }

  const unused = options.algorithms
    ? free.filter((c) => isText(c) || settings.includes(c))
    : [...leftOut.keys()];
  const others = [...unused, ...fixed].filter((c) => !problem.includes(c) && !runs.includes(c));
  if (problem.length > 0) warnings.push(...checkRepeats(table, problem, runs, others));
  else
    checkPooling(table, {
      problem,
      runs,
      others: others.filter((c) => named || hasRole(c, "measure")),
    });
  if (!named) {
    const remedy = runs.map(
      ({ name }) => `; if they are runs on one, give the run option ${quote(name)}`,
    );
    warnings.push(`no column names the problems, so each row is taken for one${remedy[0] ?? ""}`);
  }
  checkAlgorithmNames(
    table,
    columns,
    [...leftOut.keys()].filter((column) => !isText(column)),
  );
  const values = columns.map((column) => scoreColumn(table, column, options));
  checkPercentages(columns, values);

  const metric = [...others, ...problem].find((column) => hasRole(column, "measure"));
  const ways = new Set(columns.map(({ name }) => usuallyHigher(name)));
  const heading = ways.size === 1 && !ways.has(undefined) ? columns[0].name : undefined;
  return {
    table,
    problemOfRow: table.rowNumbers.map((number, row) =>
      named ? problemAt(table, problem, row) : `row ${number}`,
    ),
    measureOf: (rows) => metric?.cells[rows[0]] ?? heading ?? table.columns[0].name,
    scores: columns.flatMap(({ name }, j) =>
      Array.from(values[j], (value, row) => ({ row, algorithm: name, value })),
    ),
    direction,
    warnings: [...warnings, ...annotationNotes(table, columns)],
  };
}
