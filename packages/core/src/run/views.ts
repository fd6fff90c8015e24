import type { Model } from "../algorithm.ts";
import type { Evaluation } from "../evaluation/evaluation.ts";
import { valuesByName } from "../evaluation/objectives.ts";
import { rankedResult } from "../evaluation/ranked-result.ts";
import type { ParetoProgress, ParetoResult } from "../pareto/types.ts";
import type { Progress } from "../result.ts";
import type { RunConfig } from "./config.ts";
import type { RunData, RunState } from "./run-state.ts";
import type { Stops } from "./stopping.ts";
import { candidateOf, copyCandidate, type Trial } from "./trial.ts";

/** The evaluations that have finished since the run was started or resumed, and when that was. */
export interface Pace {
  readonly began: number;
  finished: number;
  /** How many had finished at the last progress report. */
  reported: number;
}

export function readModel(config: RunConfig, state: RunState): Model<unknown> | undefined {
  const model = config.algorithm.model?.(state.algorithm, config.context);
  if (!model) return undefined;
  const population = model.population.map((each) => ({
    ...each,
    member: config.codec.decode(each.member),
  }));
  return { probabilities: model.probabilities, population };
}

function secondsLeft(stops: Stops, pace: Pace, evaluations: number): number | undefined {
  const now = performance.now();
  const each = pace.finished > 0 ? (now - pace.began) / pace.finished : Number.POSITIVE_INFINITY;
  const left = Math.min((stops.maxEvaluations - evaluations) * each || 0, stops.deadline - now);
  return Number.isFinite(left) ? Math.max(0, left) / 1000 : undefined;
}

/** `early` evaluations have finished, but wait to be recorded behind a slower one. */
export function readProgress(
  config: RunConfig,
  { state, ranking, counts }: RunData,
  pace: Pace,
  early: number,
): Progress<unknown> {
  const evaluations = ranking.evaluations + early;
  const { objectives, codec, stops, sign } = config;
  const { failures, best } = ranking;
  const { iterations } = counts;
  const left = (): number | undefined => secondsLeft(stops, pace, evaluations);
  const copy = (candidate: unknown): unknown => copyCandidate(codec, candidate);
  if (objectives) {
    const size = (ranking.paired ? ranking.front : ranking.means?.working)?.points.length ?? 0;
    const progress: ParetoProgress<unknown, string> = {
      evaluations,
      failures,
      iterations,
      feasible: size > 0,
      frontSize: Math.min(size, objectives.maxSize),
      secondsLeft: left,
      front: () => (rankedResult(ranking, {}, copy) as ParetoResult<unknown, string>)?.front ?? [],
    };
    // That is what `onProgress` takes when there are several objectives.
    return progress as never;
  }
  return {
    evaluations,
    failures,
    iterations,
    value: best && sign * best.tally.costs[0] + 0,
    feasible: best?.tally.violation === 0,
    secondsLeft: left,
    best: () => ranking.best && copy(ranking.best.evaluation.candidate),
    model: () => readModel(config, state),
  };
}

export function readEvaluation(
  { codec, objectives }: RunConfig,
  trial: Trial,
): Evaluation<unknown> {
  const { number, state, value, violation, constraints, metrics, error, milliseconds } = trial;
  const evaluation: { -readonly [Key in keyof Evaluation<unknown>]: Evaluation<unknown>[Key] } = {
    number,
    state,
    candidate: candidateOf(codec, trial),
    value,
    violation,
  };
  if (trial.instance !== undefined) evaluation.instance = trial.instance;
  if (trial.confirms) evaluation.confirms = true;
  if (objectives && trial.values) evaluation.values = valuesByName(objectives, trial.values);
  if (constraints.length > 0) evaluation.constraints = constraints.slice();
  if (metrics) evaluation.metrics = { ...metrics };
  if (error !== undefined) evaluation.error = error;
  if (milliseconds >= 0) evaluation.seconds = Math.round(1000 * milliseconds) / 1e6;
  if (trial.ended !== undefined) evaluation.ended = trial.ended;
  return evaluation;
}
