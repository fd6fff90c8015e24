import { statSync } from "node:fs";
import type { Evaluation, Metrics } from "@pdt-opt/core";
import { readTable, type Table, writeCsv } from "@pdt-opt/tables";
import { findVariableColumns, readCandidate } from "../../candidates/candidate-columns.ts";
import {
  findOutcomeColumns,
  readOutcome,
  valueColumnNames,
} from "../../candidates/outcome-columns.ts";
import { aboutFile } from "../../input-file.ts";
import type { Problem } from "../../problem.ts";
import { candidateCheck } from "./candidate-check.ts";
import { readRows } from "./read-rows.ts";

/** A larger file would take more than a second or two to parse in full. */
const LARGE_BYTES = 4 << 20;

const FORMAT = { delimiter: ",", decimal: "." } as const;

interface Parsed {
  readonly candidate: unknown;
  readonly metrics: Metrics | undefined;
}

/** Whether `path` is an evaluations.csv as a run wrote it, and too large to parse in full. */
export function isLargeTable(path: string, { directions }: Problem): boolean {
  const size = path === "-" ? 0 : (statSync(path, { throwIfNoEntry: false })?.size ?? 0);
  if (size < LARGE_BYTES) return false;
  const [header] = readRows(path);
  const leading = writeCsv([["evaluation", ...valueColumnNames(directions), "violation", "error"]]);
  return header?.startsWith(leading.replace(/\n$/, ",")) ?? false;
}

/** An evaluation that parses its candidate and metrics only if they are read. */
class LazyRow implements Evaluation<unknown> {
  number = 0;
  value = Number.NaN;
  values: Record<string, number> | undefined;
  violation = 0;
  error: string | undefined;
  seconds: number | undefined;
  ended: number | undefined;
  #source: Parsed | (() => Parsed);

  constructor(parse: () => Parsed) {
    this.#source = parse;
  }

  get #parsed(): Parsed {
    if (typeof this.#source === "function") this.#source = this.#source();
    return this.#source;
  }

  get candidate(): unknown {
    return this.#parsed.candidate;
  }

  get metrics(): Metrics | undefined {
    return this.#parsed.metrics;
  }
}

/** Parses one row after another into the cells of `header`, which has one row. */
function rowParser(header: Table, { space }: Problem): (text: string, row: number) => Parsed {
  const variables = findVariableColumns(header, space);
  const taken = new Set(variables.values());
  const others = header.columns.filter((column) => !taken.has(column));
  const { outcome } = findOutcomeColumns(others, [others[0]], undefined);
  const measures = { ...outcome, error: undefined, constraints: [] };
  const check = candidateCheck(space);
  return (text, row) => {
    const cells = /["']/.test(text) ? [] : text.split(",");
    if (cells.length === 0) {
      const { columns } = readTable(text, { ...FORMAT, header: false });
      for (const column of columns) cells[column.position - 1] = column.cells[0];
    }
    for (const column of header.columns) column.cells[0] = cells[column.position - 1]?.trim() ?? "";
    const table = { ...header, rowNumbers: [row] };
    const given = readCandidate(space, (name) => {
      const column = variables.get(name);
      return column && { table, column, row: 0 };
    });
    return {
      candidate: check(given, `row ${row}`),
      metrics: readOutcome(table, measures, 0)?.metrics,
    };
  };
}

/** Gives `add` every row of a large evaluations.csv, of which only the outcome has been parsed. */
export function readLargeTable(
  path: string,
  problem: Problem,
  add: (evaluation: Evaluation<unknown>) => void,
): void {
  const [names, first] = readRows(path);
  const header = readTable(`${names}\n${first}`, { ...FORMAT, header: true });
  const parse = rowParser(header, problem);
  const objectives = problem.directions && Object.keys(problem.directions);
  const head = new RegExp(
    `^(\\d+),((?:[^,]*,){${objectives?.length ?? 1}})([^,]*),("(?:[^"]|"")*"|[^,]*),`,
  );
  const backwards = header.columns.map(({ name }) => name).reverse();
  const ended = backwards.indexOf("ended");
  const timed = ended >= 0 && backwards[ended + 1] === "seconds";
  let count = 0;
  for (const text of readRows(path)) {
    const place = ++count;
    if (place === 1) continue;
    const [, number, values = "", violation, error] = head.exec(text) ?? [];
    const numbers = values
      .split(",")
      .slice(0, -1)
      .map((cell) => (cell ? Number(cell) : Number.NaN));
    if (!number || (!error && numbers.some(Number.isNaN))) {
      throw new SyntaxError(aboutFile(path, `row ${place} has neither a value nor an error`));
    }
    const row = new LazyRow(() => parse(text, place));
    row.number = Number(number);
    row.violation = Number(violation);
    if (error) {
      row.error = error.startsWith('"') ? error.slice(1, -1).replaceAll('""', '"') : error;
    } else {
      row.value = numbers[0];
      row.values =
        objectives && Object.fromEntries(objectives.map((name, k) => [name, numbers[k]]));
    }
    const tail = timed ? text.split(",").slice(-ended - 2) : [];
    if (tail[1] && !tail.some((cell) => cell.includes('"'))) {
      row.seconds = Number(tail[0]);
      row.ended = Number(tail[1]);
    }
    add(row);
  }
}
