import type { FrontMember, ParetoResult } from "../pareto/types.ts";
import type { Result } from "../result.ts";
import { readConfirmation } from "./confirmation.ts";
import type { Ranking } from "./ranking.ts";
import type { Row } from "./row.ts";
import { type Estimate, type RankedCandidate, readEstimate, triesOf } from "./tally.ts";

/** Evaluations alone do not tell the seed or the iterations. */
type Unseeded<R> = Omit<R, "seed" | "iterations"> & { seed?: number; iterations?: number };

/** What evaluations add up to, for one objective or for several. */
export type RankedResult = Unseeded<Result<unknown>> | Unseeded<ParetoResult<unknown, string>>;

/** What a run knows of itself, beyond its evaluations. */
export type RunFacts = Partial<Pick<Result<unknown>, "iterations" | "seed" | "stopReason">>;

type Measured = Pick<Result<unknown>, "value" | "interval" | "repeats" | "evidence">;

/** A mean over every instance is exact, but for the order in which it was summed. */
function roundingInterval({ tally, cells }: Row): [number, number] {
  let error = 0;
  for (const { costs } of cells.values()) error += Number.EPSILON * Math.abs(costs[0] || 0);
  return [tally.costs[0] - error, tally.costs[0] + error];
}

/** The value of the best, and what it rests on. */
export function measure(ranking: Ranking, best: Estimate | Row): Measured {
  const { confirmation, noise, goal } = ranking;
  const { tally } = best;
  const row = "cells" in best ? best : undefined;
  const evaluations = triesOf(tally);
  if (evaluations === 1 && !goal.noisy && !row) return { value: best.evaluation.value };
  const confirmed =
    confirmation?.key === best.key ? readConfirmation(confirmation, noise) : undefined;
  const { cost, count, spikes } = confirmed ?? { ...tally, cost: tally.costs[0] };
  const exact =
    row && !goal.noisy && row.cells.size === goal.instanceCount && Number.isFinite(cost);
  const ends = confirmed ? confirmed.interval?.ends : exact && roundingInterval(row);
  const signed = (each: number): number => goal.sign * each + 0;
  const drift = !row && Boolean(confirmed?.interval?.drift);
  const { failures } = tally;
  return {
    value: signed(cost),
    ...(ends && { interval: ends.map(signed).sort((a, b) => a - b) as [number, number] }),
    repeats: count,
    evidence: {
      confirmed: confirmed !== undefined,
      evaluations,
      failures,
      spikes,
      drift,
      ...(row && { instances: row.cells.size }),
    },
  };
}

/** Undefined until an evaluation has finished. Candidates are given as `copy` returns them. */
export function rankedResult(
  ranking: Ranking,
  facts: RunFacts,
  copy: (candidate: unknown) => unknown,
): RankedResult | undefined {
  const { best, front, evaluations, failures, firstFailure, goal } = ranking;
  if (!best) return undefined;
  const counts = {
    ...(goal.instanceCount !== undefined && { instanceCount: goal.instanceCount }),
    evaluations,
    failures,
    ...(firstFailure !== undefined && { firstFailure }),
  };
  const members = front?.read() ?? [];
  const violation = members.length > 0 ? 0 : best.tally.violation;
  const standing = { feasible: violation === 0, violation };
  if (!front) {
    const { candidate, metrics } = best.evaluation;
    const { value, ...support } = measure(ranking, best);
    const found = { best: copy(candidate), value, ...standing };
    const history = ranking.history.map((step) => ({ ...step }));
    const kept = metrics && { metrics: { ...metrics } };
    return { ...found, ...kept, ...support, ...counts, ...facts, history };
  }
  const memberOf = (ranked: RankedCandidate): FrontMember<unknown, string> => ({
    candidate: copy(ranked.candidate),
    values: { ...ranked.values },
    ...(ranked.metrics && { metrics: { ...ranked.metrics } }),
    ...(ranked.repeats && { repeats: ranked.repeats }),
  });
  return {
    front: members.map(memberOf),
    ...(front.thinned && { thinned: true }),
    ...(ranking.paired && { instancesRun: ranking.paired.instances.length }),
    directions: { ...goal.objectives?.directions },
    ...(members.length === 0 && { nearest: memberOf(readEstimate(goal, best)) }),
    ...standing,
    ...counts,
    ...facts,
  };
}
