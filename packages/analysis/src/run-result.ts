import type { Evaluation, FrontMember, ParetoResult, Result } from "@pdt-opt/core";
import { nonDominatedRanks } from "@pdt-opt/core";
import type { Distinct } from "./distinct.ts";
import { costsOf, type LoggedProblem, objectivesOf } from "./objectives.ts";
import type { Records } from "./records.ts";

/** Evaluations alone do not tell the seed or the iterations. */
type Unseeded<R> = Omit<R, "seed" | "iterations"> & { seed?: number; iterations?: number };

export type SingleResult = Unseeded<Result<unknown>>;
export type FrontResult = Unseeded<ParetoResult<unknown, string>>;

/** What a run of one objective or of several found. */
export type RunResult = SingleResult | FrontResult;

function memberOf(evaluation: Evaluation<unknown>): FrontMember<unknown, string> {
  const { candidate, values, metrics } = evaluation;
  return { candidate, values: { ...values }, ...(metrics && { metrics }) };
}

function frontOf(problem: LoggedProblem, distinct: readonly Distinct[]): Distinct[] {
  const objectives = objectivesOf(problem);
  const feasible = distinct
    .map((each) => ({ each, costs: costsOf(objectives, each) }))
    .filter(({ each, costs }) => each.violation === 0 && costs.every(Number.isFinite))
    .sort((a, b) => a.costs[0] - b.costs[0]);
  const ranks = nonDominatedRanks(feasible.map(({ costs }) => costs));
  return feasible.filter((_, i) => ranks[i] === 0).map(({ each }) => each);
}

/** The result that the evaluations add up to. Undefined if none succeeded. */
export function resultOf(
  problem: LoggedProblem,
  records: Records,
  distinct: readonly Distinct[],
): RunResult | undefined {
  const { evaluations, firstFailure, leaders, history } = records;
  const counts = {
    evaluations,
    failures: records.failures.count,
    ...(firstFailure !== undefined && { firstFailure }),
  };
  const { directions } = problem;
  const front = directions ? frontOf(problem, distinct).map(memberOf) : [];
  if (directions && front.length > 0) {
    return { front, directions, feasible: true, violation: 0, ...counts };
  }
  if (leaders.length === 0) return undefined;
  const { candidate: best, value, violation, metrics } = leaders[0];
  const standing = { feasible: violation === 0, violation };
  if (directions)
    return { front, directions, nearest: memberOf(leaders[0]), ...standing, ...counts };
  return {
    best,
    value,
    ...standing,
    ...(metrics && { metrics }),
    ...counts,
    history: [...history],
  };
}
