import { createHash } from "node:crypto";
import { closeSync, fstatSync, ftruncateSync, openSync, readSync, writeFileSync } from "node:fs";
import {
  countedIn,
  type Evaluation,
  evaluationState,
  parseSpace,
  type RunListener,
  type Snapshot,
} from "@pdt-opt/core";
import { type CsvValue, writeCsv } from "@pdt-opt/tables";
import { candidateColumns } from "../candidate-columns.ts";
import { CONSTRAINT_PREFIX, leadingColumnNames, METRIC_PREFIX } from "../outcome-columns.ts";
import type { Problem, Warn, WarningOptions } from "../problem.ts";
import { addColumns } from "./add-columns.ts";

const FLUSH_ROWS = 1000;
const FLUSH_MILLISECONDS = 200;
const TAIL_BYTES = 4096;

/** Of metrics, and of constraints. */
const MAX_COLUMNS = 200;

type Found = Snapshot["found"];

/** How far a table had come when a snapshot was taken, and how to know that table again. */
export type Bookmark = {
  /** Withdrawn evaluations are not among them, as a run does not count those. */
  readonly rows: number;
  /** It holds no number above this, and none of `pending`. */
  readonly last: number;
  readonly pending?: number[];
  /** The columns after the variables. */
  readonly details?: string[];
  readonly bytes: number;
  readonly tail: string;
};

/**
 * evaluations.csv, written as the run goes. The file is not touched before there is a row for it.
 * After the variables come the instance, times, constraints, metrics, the state of those that were
 * cut short and the mark of those that confirm the winner, each from when it first appears.
 */
class TableWriter implements RunListener<unknown> {
  readonly #path: string;
  readonly #variables: ReturnType<typeof candidateColumns>;
  /** The names of the columns that follow the variables, which give way to variables. */
  readonly #ownColumns: string[];
  readonly #objectives: string[] | undefined;
  /** The columns before the variables. */
  readonly #leading: string[];
  /** The place of each column after the variables. */
  #details = new Map<string, number>();
  #descriptor: number | undefined;
  #waiting: Evaluation<unknown>[] = [];
  #rows = 0;
  #due = 0;
  #warn: Warn | undefined;

  constructor(path: string, { space, directions }: Problem, warn: Warn | undefined) {
    this.#warn = warn;
    this.#path = path;
    this.#objectives = directions && Object.keys(directions);
    this.#leading = leadingColumnNames(directions);
    const isTaken = (name: string): boolean =>
      this.#leading.includes(name) ||
      [METRIC_PREFIX, CONSTRAINT_PREFIX].some((prefix) => name.startsWith(prefix));
    this.#variables = candidateColumns(parseSpace(space), isTaken);
    this.#ownColumns = ["seconds", "ended", "state", "instance", "confirms"].map((name) =>
      [...this.#leading, ...this.#variables.names].includes(name) ? `evaluation.${name}` : name,
    );
  }

  /**
   * Restores the rows that `found` counts: from the file, if it is the one that `bookmark` was
   * taken of, and then from `saved`. Returns how many neither holds.
   */
  resume(found: Found, saved: Iterable<Evaluation<unknown>>, bookmark?: Bookmark): number {
    this.#descriptor = openSync(this.#path, "a+");
    const same =
      bookmark &&
      bookmark.rows <= found.evaluations &&
      this.#tail(bookmark.bytes) === bookmark.tail;
    ftruncateSync(this.#descriptor, same ? bookmark.bytes : 0);
    if (same) {
      this.#rows = bookmark.rows;
      this.#details = new Map(bookmark.details?.map((name, place) => [name, place]));
    } else {
      this.#write(this.#header());
    }
    if (this.#rows === found.evaluations) return 0;
    const [counted, pending] = [countedIn(found), new Set(bookmark?.pending)];
    const missing = new Map<number, Evaluation<unknown>>();
    for (const each of saved) {
      const written = same && each.number <= bookmark.last && !pending.has(each.number);
      if (counted(each.number) && !written) missing.set(each.number, each);
    }
    for (const each of [...missing.values()].sort((a, b) => a.number - b.number)) {
      this.onEvaluation(each);
      this.onProgress();
    }
    this.flush();
    return found.evaluations - this.#rows;
  }

  onEvaluation(evaluation: Evaluation<unknown>): void {
    this.#waiting.push(evaluation);
  }

  /** Writes the rows that wait, once they are many or have waited long. */
  onProgress(): void {
    if (this.#waiting.length >= FLUSH_ROWS || performance.now() >= this.#due) this.flush();
  }

  /** Writes the rows that wait, or those of them whose number is `wanted`. */
  flush(wanted: (number: number) => boolean = () => true): void {
    const ready = this.#waiting.filter(({ number }) => wanted(number));
    if (ready.length === 0) return;
    this.#waiting = this.#waiting.filter(({ number }) => !wanted(number));
    const before = this.#details.size;
    const details = ready.map((evaluation) => this.#detailsOf(evaluation));
    this.#makeRoom(this.#details.size - before);
    const rows = ready.map((evaluation, i) => {
      const { number, candidate, value, values, violation, error } = evaluation;
      const state = evaluationState(evaluation);
      // Only NaN says that it failed, if no error does.
      const blank = state === "failed" ? error !== undefined : state !== "finished";
      const numbers = this.#objectives?.map((name) => values?.[name]) ?? [blank ? "" : value];
      const outcome = [...numbers, blank ? violation || "" : violation, error];
      details[i].length = this.#details.size;
      return [number, ...outcome, ...this.#variables.cellsOf(candidate), ...details[i]];
    });
    this.#write(writeCsv(rows));
    this.#rows += ready.filter(({ state }) => state !== "withdrawn").length;
    this.#due = performance.now() + FLUSH_MILLISECONDS;
  }

  /** Writes the rows that `found` counts, and marks the place. */
  bookmark(found: Found): Bookmark | undefined {
    this.flush(countedIn(found));
    if (this.#descriptor === undefined) return undefined;
    const bytes = fstatSync(this.#descriptor).size;
    const pending = (found.pending ?? []).map(({ number }) => number);
    const [last, details] = [found.evaluations + pending.length, [...this.#details.keys()]];
    return { rows: this.#rows, last, pending, details, bytes, tail: this.#tail(bytes) };
  }

  close(): void {
    this.flush();
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  #tail(end: number): string {
    const buffer = Buffer.alloc(Math.min(end, TAIL_BYTES));
    readSync(this.#descriptor as number, buffer, 0, buffer.length, end - buffer.length);
    return createHash("sha256").update(buffer).update("\0").digest("hex").slice(0, 16);
  }

  /** Its cells after the variables. A name that is new gets the next column. */
  #detailsOf(evaluation: Evaluation<unknown>): CsvValue[] {
    const {
      seconds,
      ended,
      state,
      instance,
      confirms,
      constraints = [],
      metrics = {},
    } = evaluation;
    const cells: CsvValue[] = [];
    const put = (name: string, value: CsvValue, hasRoom: boolean): void => {
      if (hasRoom && !this.#details.has(name)) this.#details.set(name, this.#details.size);
      const place = this.#details.get(name);
      if (place !== undefined) cells[place] = value;
      else {
        this.#warn?.(`${this.#path} has no room for the column ${name}, nor for more`);
        this.#warn = undefined;
      }
    };
    if (instance !== undefined) put(this.#ownColumns[3], instance, true);
    if (confirms) put(this.#ownColumns[4], true, true);
    put(this.#ownColumns[0], seconds, true);
    if (ended !== undefined) put(this.#ownColumns[1], ended, true);
    if (state === "pruned" || state === "withdrawn") put(this.#ownColumns[2], state, true);
    for (const [i, each] of constraints.slice(0, MAX_COLUMNS + 1).entries()) {
      put(`${CONSTRAINT_PREFIX}${i + 1}`, each, i < MAX_COLUMNS);
    }
    for (const [name, each] of Object.entries(metrics)) {
      put(METRIC_PREFIX + name, each, this.#details.size <= 2 * MAX_COLUMNS);
    }
    return cells;
  }

  #header(): string {
    return writeCsv([[...this.#leading, ...this.#variables.names, ...this.#details.keys()]]);
  }

  /** Begins the file if need be, or gives it the columns that were `added`. */
  #makeRoom(added: number): void {
    if (this.#descriptor === undefined) {
      this.#descriptor = openSync(this.#path, "w+");
      this.#write(this.#header());
    } else if (added > 0) {
      closeSync(this.#descriptor);
      try {
        this.#writing(() => addColumns(this.#path, this.#header(), added));
      } finally {
        this.#descriptor = openSync(this.#path, "a+");
      }
    }
  }

  #write(text: string): void {
    this.#writing(() => writeFileSync(this.#descriptor as number, text));
  }

  #writing(action: () => void): void {
    try {
      action();
    } catch (error) {
      throw new Error(`cannot write ${this.#path}: ${(error as Error).message}`);
    }
  }
}

/** A table of a run's evaluations. Give it to the run as one of its `listeners`, and then close it. */
export type EvaluationsFile = TableWriter;

/** Writes one. */
export function evaluationsFile(
  path: string,
  problem: Problem,
  options: WarningOptions = {},
): EvaluationsFile {
  return new TableWriter(path, problem, options.onWarning);
}
