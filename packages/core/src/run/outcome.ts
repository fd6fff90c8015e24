import { describe } from "../check-options.ts";
import type { EvaluationState } from "../evaluation/evaluation.ts";
import type { Objectives } from "../evaluation/objectives.ts";
import { detach, limitMessage, limitMetrics, MAX_TEXT } from "../evaluation/size-limit.ts";
import type { Metrics } from "../evaluator.ts";
import { RunError } from "../run-error.ts";

/** An outcome that has been checked. A failure has the value NaN and an `error`. */
export interface CheckedOutcome {
  state: EvaluationState;
  /** With several objectives, the first of `values`. */
  value: number;
  values: readonly number[] | undefined;
  /** The sum of the constraints above 0. */
  violation: number;
  constraints: readonly number[];
  metrics: Metrics | undefined;
  error: string | undefined;
  /** What was thrown. Not saved. */
  cause: unknown;
}

export const NO_CONSTRAINTS: readonly number[] = [];

const DETAILS = ["constraints", "metrics", "error"];
const FIELDS = ["value", "values", ...DETAILS];

export function messageOf(cause: unknown): string {
  if (typeof cause === "string") return cause;
  const { message } = Object(cause);
  return typeof message === "string" && message !== "" ? message : `threw ${describe(cause)}`;
}

/** A copy of one number or a list of them, as a list. */
export function readConstraints(constraints: unknown): readonly number[] {
  if (typeof constraints === "number") return [constraints];
  if (!Array.isArray(constraints) && !ArrayBuffer.isView(constraints)) {
    throw new RunError(`constraints must be numbers, but were ${describe(constraints)}`);
  }
  const given = constraints as ArrayLike<unknown>;
  const list = new Array<number>(given.length);
  for (let i = 0; i < given.length; i++) {
    const each = given[i];
    if (typeof each !== "number") {
      throw new RunError(`constraint ${i} must be a number (met when ≤ 0), not ${describe(each)}`);
    }
    list[i] = each;
  }
  return list;
}

/** The sum of the constraints above 0, or NaN if one is NaN. */
export function violationOf(constraints: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < constraints.length; i++) sum += Math.max(0, constraints[i]);
  return sum;
}

/** Makes `outcome` a failure, unless it is one already. */
export function fail(outcome: CheckedOutcome, cause: unknown): void {
  if (outcome.state !== "finished") return;
  outcome.state = "failed";
  outcome.value = Number.NaN;
  outcome.values = undefined;
  outcome.error = limitMessage(messageOf(cause));
  outcome.cause = cause;
}

export function addConstraints(outcome: CheckedOutcome, constraints: readonly number[]): void {
  const violation = violationOf(constraints);
  if (Number.isNaN(violation)) {
    fail(outcome, "a constraint was NaN");
    return;
  }
  outcome.violation += violation;
  outcome.constraints =
    outcome.constraints.length === 0 ? constraints : [...outcome.constraints, ...constraints];
}

/** A bad metric is no reason to lose the evaluation that came with it. */
function readMetrics(metrics: unknown, warn: (message: string) => void): Metrics | undefined {
  if (typeof metrics !== "object" || Array.isArray(metrics)) {
    warn("metrics must be a record such as { seconds: 3.2 }, and were left out");
    return undefined;
  }
  const kept = Object.entries(metrics as object).filter(([name, value]) => {
    if (["number", "string", "boolean"].includes(typeof value)) return true;
    if (value !== undefined && value !== null) {
      warn(`the metric ${describe(name)} is not a number, string or boolean, and was left out`);
    }
    return false;
  });
  for (const entry of kept) {
    if (typeof entry[1] === "string" && entry[1].length <= MAX_TEXT) entry[1] = detach(entry[1]);
  }
  return limitMetrics(kept.length > 0 ? Object.fromEntries(kept) : undefined, ([name, ...more]) => {
    const others = more.length > 0 ? ` and ${more.length} more were` : " was";
    warn(
      `an evaluation's metrics may hold ${MAX_TEXT} characters, so ${describe(name)}${others} left out; write what is larger to a file, and give its name`,
    );
  });
}

/** An outcome's `values` in the order of the objectives. `warn` hears of any others. */
function readValues(
  { names }: Objectives,
  values: unknown,
  warn: (message: string) => void,
): number[] {
  const record = Object(values);
  for (const name in record) {
    if (names.includes(name) || Array.isArray(values)) continue;
    warn(
      `the value ${describe(name)} is not in directions, and was left out; metrics would keep it`,
    );
  }
  return names.map((name) => {
    if (typeof record[name] === "number") return record[name];
    const given = Object.hasOwn(record, name)
      ? `${name} was ${describe(record[name])}`
      : `it lacks ${name}`;
    throw new RunError(
      `the objective must return { values: { ${names.join(", ")} } }, each a number, but ${given}`,
    );
  });
}

/** Beside a value, `error: null` says that all went well, and `error: 0.03` is a measurement. */
function namesFailure(error: unknown): boolean {
  if (typeof error === "object") return error !== null;
  return error === true || (typeof error === "string" && error !== "");
}

/** Whether a run will count `outcome` as a failed evaluation: for an evaluator that tries again. */
export function isFailure(outcome: unknown): boolean {
  if (typeof outcome !== "object" || outcome === null) return Number.isNaN(outcome);
  const { value, values, constraints, error } = outcome as Record<string, unknown>;
  if (value === undefined && values === undefined) return "error" in outcome;
  if (Number.isNaN(value) || namesFailure(error)) return true;
  if (value === undefined && Object.values(Object(values)).some(Number.isNaN)) return true;
  const list = typeof constraints === "number" ? [constraints] : Object(constraints);
  return Array.prototype.some.call(list, Number.isNaN);
}

/**
 * The fields that an evaluator must copy to send `outcome` elsewhere: its own, and those that a run
 * reads even where they are inherited, as the getters of a class are.
 */
export function outcomeFields(outcome: object): string[] {
  return [...new Set([...Object.keys(outcome), ...FIELDS.filter((name) => name in outcome)])];
}

function refuseOutcome(outcome: unknown, objectives: Objectives | undefined): never {
  const wanted = objectives ? `{ values: { ${objectives.names.join(", ")} } }` : "a number";
  const hint =
    !objectives && Object(outcome).values?.constructor === Object
      ? "; several values need directions, and optimizePareto"
      : "";
  throw new RunError(
    `the objective must return ${wanted}, but returned ${describe(outcome)}${hint}`,
  );
}

/** Reads what an objective returned or an evaluator reported. `warn` hears of what is left out. */
export function checkOutcome(
  outcome: unknown,
  { objectives, warn }: { objectives: Objectives | undefined; warn: (message: string) => void },
): CheckedOutcome {
  const fields = typeof outcome === "object" && outcome !== null ? outcome : { value: outcome };
  const record = fields as Record<string, unknown>;
  const { constraints, metrics, error } = record;
  const key = objectives && !Number.isNaN(record.value) ? "values" : "value";
  const given = record[key];
  // An objective may throw anything, even undefined.
  const failed = given === undefined ? "error" in fields : namesFailure(error);
  if (!failed && (given === null || typeof given !== (key === "value" ? "number" : "object"))) {
    refuseOutcome(outcome, objectives);
  }
  const values =
    objectives && key === "values" && !failed ? readValues(objectives, given, warn) : undefined;
  const checked: CheckedOutcome = {
    state: "finished",
    value: failed ? Number.NaN : (values?.[0] ?? (given as number)),
    values,
    violation: 0,
    constraints: NO_CONSTRAINTS,
    metrics: metrics === undefined || metrics === null ? undefined : readMetrics(metrics, warn),
    error: undefined,
    cause: undefined,
  };
  if (failed) fail(checked, error);
  else if (Number.isNaN(checked.value) || values?.some(Number.isNaN)) {
    fail(checked, "the objective returned NaN");
  }
  if (constraints !== undefined && constraints !== null) {
    addConstraints(checked, readConstraints(constraints));
  }
  for (const name in fields) {
    if (name === key || (DETAILS.includes(name) && (name !== "error" || failed || !error)))
      continue;
    if (record[name] === undefined) continue;
    warn(
      `an outcome's field ${describe(name)} is not used; give ${key}, constraints, and metrics for whatever else is to be kept`,
    );
  }
  return checked;
}
