import { checkOptions, describe, type OptionRule, optionRules } from "../check-options.ts";
import type { RunConfig } from "./config.ts";
import { addConstraints, checkOutcome, messageOf, readConstraints } from "./outcome.ts";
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
      trials.push(trialOfKnown(config, point, { ...entry }));
    } catch (cause) {
      throw new RangeError(`${name}: ${messageOf(cause)}`, { cause });
    }
  }
  if (firstFault === undefined) return trials;
  if (trials.length === 0) throw new RangeError(`no known result can be used: ${firstFault}`);
  config.warn(
    `${known.length - trials.length} of ${known.length} known results were skipped, as outside the space or not allowed; the first: ${firstFault}`,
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
  const keyOf = (trial: Trial): string => `${pointKey(trial)} ${trial.values ?? trial.value}`;
  const held = new Set(data.known.map(keyOf));
  const added = readKnown(config).filter((trial) => !held.has(keyOf(trial)));
  for (const trial of added) {
    data.known.push(trial);
    learnKnown(config, data.state, trial);
  }
  if (config.context.noisy)
    for (const trial of added) data.ranking.add(readEvaluation(config, trial));
  // A run that takes its own values to be exact still judges repeated earlier results by their means.
  else if (added.length > 0)
    data.ranking.merge(data.known.map((each) => readEvaluation(config, each)));
}
