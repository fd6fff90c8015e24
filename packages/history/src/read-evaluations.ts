import {
  type Evaluation,
  type EvaluationState,
  evaluationState,
  type SavedRun,
} from "@pdt-opt/core";
import { candidateCheck } from "./candidate-check.ts";
import type { Problem, ReadOptions } from "./problem.ts";
import { savedEvaluations } from "./saved-evaluations.ts";
import { type Row, type Tables, tableRows } from "./table-rows.ts";
import { describeSkipped, rowCount } from "./wording.ts";

type Parse = (key: string, row: number) => unknown;

/** Parsing takes most of a table's time, and few of a million candidates are ever looked at. */
class TableEvaluation implements Evaluation<unknown> {
  readonly number: number;
  readonly state: EvaluationState;
  readonly value: number;
  readonly violation: number;
  readonly #key: string;
  readonly #row: number;
  readonly #parse: Parse;
  #candidate: unknown;

  constructor(row: Row, number: number, parse: Parse) {
    const { outcome = {}, seconds, ended } = row;
    const broken = (outcome.constraints ?? []).reduce((sum, each) => sum + Math.max(0, each), 0);
    this.number = number;
    this.value = outcome.value ?? Object.values(outcome.values ?? {})[0] ?? Number.NaN;
    this.violation = row.violation ?? broken;
    Object.assign(this, outcome, { seconds, ended }, row.marks);
    this.state = row.state ?? evaluationState(this);
    this.#key = row.key;
    this.#row = row.row;
    this.#parse = parse;
  }

  /** Names the candidate to a ranking, which then need not read it. */
  get candidateText(): string {
    return this.#key;
  }

  get candidate(): unknown {
    this.#candidate ??= this.#parse(this.#key, this.#row);
    return this.#candidate;
  }

  parsed(): Evaluation<unknown> {
    return { ...this, candidate: this.candidate };
  }
}

/**
 * The evaluations of a saved run, or of a table that has a column for each variable. Rows outside the
 * space are skipped. Of a table in parts, a candidate is parsed only when it is read, and throws then
 * if it is outside.
 */
export function* readEvaluations(
  source: Tables | SavedRun,
  problem: Problem,
  options: ReadOptions = {},
): Generator<Evaluation<unknown>> {
  if ("snapshot" in source) return yield* savedEvaluations(source, options.onWarning);
  const check = candidateCheck(problem.space);
  const faults: string[] = [];
  let parse: Parse | undefined;
  let [rows, count] = [0, 0];
  for (const row of tableRows(source, problem, options)) {
    rows++;
    if (!row.outcome && !row.state) continue;
    parse ??= (key, place) => check(row.parse(key, place), `row ${place}`);
    const lazy = new TableEvaluation(row, row.number ?? count + 1, parse);
    let evaluation: Evaluation<unknown> = lazy;
    try {
      if ("columns" in source) evaluation = lazy.parsed();
    } catch (error) {
      faults.push((error as Error).message);
      continue;
    }
    count++;
    yield evaluation;
  }
  if (count === 0) {
    throw new RangeError(
      faults.length > 0 ? `no row fits the space; ${faults[0]}` : "no row has a value",
    );
  }
  const blank = rows - count - faults.length;
  if (blank > 0) options.onWarning?.(`left out ${rowCount(blank)} with no value`);
  if (faults.length > 0) options.onWarning?.(describeSkipped(faults, rows, "outside the space"));
}
