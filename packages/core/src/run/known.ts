import { checkOptions, describe, type OptionRule, optionRules } from "../check-options.ts";
import type { RunConfig } from "./config.ts";
import { addConstraints, checkOutcome, messageOf, readConstraints } from "./outcome.ts";
import { nameIn } from "./racing/instances.ts";
import { teacherOf } from "./racing/teacher.ts";
import type { RunData, RunState } from "./run-state.ts";
import { keepScore } from "./screening.ts";
import { tellSingle } from "./tell.ts";
import {
  candidateOf,
  createTrial,
  markFinished,
  type Point,
  pointKey,
  pointOf,
  type Trial,
} from "./trial.ts";
import { checkAllowed } from "./user-rules.ts";
import { readEvaluation } from "./views.ts";

const ANYTHING: OptionRule = ["anything", () => true];

/** With `number`, `state` and the times, so that a run's own evaluations can be passed on as they are. */
const RULES: Record<string, OptionRule> = {
  candidate: ANYTHING,
  value: optionRules.number("a number", () => true),
  values: ANYTHING,
  constraints: ANYTHING,
  violation: optionRules.number("a number of at least 0", (violation) => violation >= 0),
  metrics: ANYTHING,
  error: ANYTHING,
  instance: ANYTHING,
  confirms: ANYTHING,
  number: ANYTHING,
  state: optionRules.oneOf("running", "finished", "failed", "pruned", "withdrawn"),
  seconds: ANYTHING,
  ended: ANYTHING,
};

function endsWith(list: readonly number[], end: readonly number[]): boolean {
  return end.every((each, i) => each === list[list.length - end.length + i]);
}

function trialOfKnown(config: RunConfig, point: Point, entry: Record<string, unknown>): Trial {
  const { options, codec } = config;
  const { value, values, constraints, violation = 0, metrics, state } = entry;
  const error = entry.error ?? (state === "failed" ? "it failed" : undefined);
  const outcome = checkOutcome(
    { ...(values ? { values } : { value }), constraints, metrics, error },
    config,
  );
  if (options.constraints) {
    const computed = readConstraints(options.constraints(candidateOf(codec, point)));
    // An earlier run of this problem has them in its record already.
    if (!endsWith(outcome.constraints, computed)) addConstraints(outcome, computed);
  }
  outcome.violation = Math.max(outcome.violation, violation as number);
  const trial = Object.assign(createTrial(point.genome), point, outcome);
  markFinished(trial, config);
  return trial;
}

/**
 * The `known` results as finished trials. Those that lie outside the space or break `allowed` are
 * left out with a warning, for that is how a space is narrowed; but one at least must be of use.
 */
function readKnown(config: RunConfig): Trial[] {
  const { known = [] } = config.options;
  const valueField = config.objectives ? "values" : "value";
  const trials: Trial[] = [];
  let firstFault: string | undefined;
  for (const [i, entry] of known.entries()) {
    const name = `known[${i}]`;
    checkOptions(name, entry, RULES);
    const { state = "finished" } = Object(entry);
    if (state !== "finished" && state !== "failed") {
      config.warn(`known evaluations that are ${state} have no result, and were left out`);
      continue;
    }
    if (entry.candidate === undefined || (Object(entry)[valueField] ?? entry.error) === undefined) {
      throw new TypeError(
        `${name} must be like { candidate, ${valueField} }, not ${describe(entry)}`,
      );
    }
    const instance = nameIn(config.instances, entry.instance);
    if (config.instances ? instance === undefined : entry.instance !== undefined) {
      const fault = config.instances ? "is not among this run's" : "needs a run that has instances";
      firstFault ??=
        entry.instance === undefined
          ? `${name} names no instance`
          : `the instance ${describe(entry.instance)} of ${name} ${fault}`;
      continue;
    }
    let point: Point;
    try {
      point = pointOf(config.codec, entry.candidate, `${name}.candidate`);
    } catch (error) {
      firstFault ??= messageOf(error);
      continue;
    }
    if (checkAllowed(config, point) !== undefined) {
      firstFault ??= `${name}.candidate is not allowed`;
      continue;
    }
    try {
      trials.push(Object.assign(trialOfKnown(config, point, { ...entry }), { instance }));
    } catch (cause) {
      throw new RangeError(`${name}: ${messageOf(cause)}`, { cause });
    }
  }
  if (firstFault === undefined) return trials;
  if (trials.length === 0) throw new RangeError(`no known result can be used: ${firstFault}`);
  config.warn(
    `${known.length - trials.length} of ${known.length} known results were skipped, as outside the space${config.instances ? " or its instances," : ""} or not allowed; the first: ${firstFault}`,
  );
  return trials;
}

/** Teaches the algorithm a result that it did not propose, which is then not evaluated again. */
export function learnKnown(config: RunConfig, state: RunState, trial: Trial): void {
  tellSingle(config, state, trial);
  keepScore(config, state, trial, trial.score);
  if (trial.offGrid === undefined) return;
  keepScore(config, state, { genome: trial.genome, offGrid: undefined }, trial.score);
}

/** Takes in the `known` results that the run does not hold yet. */
export function addKnown(config: RunConfig, data: RunData): void {
  if (!config.options.known) return;
  const { state, ranking, known } = data;
  const keyOf = (trial: Trial): string =>
    `${pointKey(trial)} ${trial.values ?? trial.value} ${trial.instance}`;
  const held = new Set(known.map(keyOf));
  const added = readKnown(config).filter((trial) => !held.has(keyOf(trial)));
  for (const trial of added) {
    known.push(trial);
    if (config.races) ranking.add(readEvaluation(config, trial));
  }
  const teach = teacherOf(config, ranking);
  for (const trial of added) teach(trial, (lesson) => learnKnown(config, state, lesson));
  // A run that takes its own values to be exact still judges repeated earlier results by their means.
  if (!config.races && added.length > 0)
    ranking.merge(known.map((each) => readEvaluation(config, each)));
}
