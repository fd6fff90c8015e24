import type { Model } from "../algorithm.ts";
import type { Evaluation, Progress, Result, StopReason } from "../result.ts";
import type { RunConfig } from "./config.ts";
import type { CheckedOutcome } from "./outcome.ts";
import type { SearchState } from "./search-state.ts";
import type { Totals } from "./totals.ts";

export function readResult(
  { codec, seed }: RunConfig,
  totals: Totals,
  stopReason: StopReason | undefined,
): Result<unknown> {
  const { value, violation, evaluations, failures, firstFailure, iterations } = totals;
  return {
    best: codec.decode(totals.best),
    value,
    feasible: violation === 0,
    violation,
    evaluations,
    failures,
    ...(firstFailure !== undefined && { firstFailure }),
    iterations,
    seed,
    ...(stopReason && { stopReason }),
    history: totals.history.map((step) => ({ ...step })),
  };
}

export function readModel(config: RunConfig, state: SearchState): Model<unknown> | undefined {
  const model = config.algorithm.model?.(state.algorithm, config.context);
  if (!model) return undefined;
  const population = model.population.map((each) => ({
    ...each,
    member: config.codec.decode(each.member),
  }));
  return { probabilities: model.probabilities, population };
}

export function readProgress(
  config: RunConfig,
  totals: Totals,
  state: SearchState,
): Progress<unknown> {
  const found = totals.history.length > 0;
  return {
    evaluations: totals.evaluations,
    failures: totals.failures,
    iterations: totals.iterations,
    value: found ? totals.value : undefined,
    feasible: totals.violation === 0,
    best: () => (found ? config.codec.decode(totals.best) : undefined),
    model: () => readModel(config, state),
  };
}

export function readEvaluation(
  { codec }: RunConfig,
  state: SearchState,
  slot: number,
  { value, violation, error }: CheckedOutcome,
): Evaluation<unknown> {
  const candidate = codec.decode(state.genomes[slot]);
  const evaluation = { number: state.numbers[slot], candidate, value, violation };
  return error === undefined ? evaluation : { ...evaluation, error };
}
