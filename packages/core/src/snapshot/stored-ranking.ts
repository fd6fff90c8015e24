import type { Found } from "../checkpoint.ts";
import { candidateKey } from "../evaluation/candidate-key.ts";
import type { FrontPoint } from "../evaluation/front.ts";
import { evaluationFromJson, evaluationToJson, toJson } from "../evaluation/json.ts";
import { costsOf, type Goal } from "../evaluation/objectives.ts";
import { Ranking, type RankingState } from "../evaluation/ranking.ts";
import {
  createTally,
  type Estimate,
  type RankedCandidate,
  readEstimate,
  type Tally,
} from "../evaluation/tally.ts";
import { restoreEvidence, storeEvidence } from "./stored-evidence.ts";

/** The fields of a snapshot that hold its ranking. */
export type StoredRanking = Omit<
  Found,
  "iterations" | "pending" | "known" | "initial" | "told" | "instances"
>;

export function storeRanking(ranking: Ranking): StoredRanking {
  const { evaluations, failures, firstFailure, history, goal, paired, leaders, means } = ranking;
  const best = ranking.best && readEstimate(goal, ranking.best);
  const front = paired ? ranking.front : means?.working;
  return toJson({
    evaluations,
    failures,
    firstFailure,
    best: best?.candidate,
    history,
    metrics: best?.metrics,
    values: best?.values,
    front: front && {
      members: front.points.map(({ ranked, corner }) => ({
        ...Object(evaluationToJson(ranked)),
        corner,
      })),
      changed: ranking.frontChanged,
      maxSize: goal.objectives?.maxSize,
    },
    leaders: leaders.list.map((each) => evaluationToJson(readEstimate(goal, each))),
    evidence: paired || leaders.tallies ? storeEvidence(ranking) : undefined,
  });
}

/** Snapshots without `leaders` have the best alone. */
function storedLeaders({
  leaders,
  best,
  history,
  values,
  metrics,
}: StoredRanking): readonly unknown[] {
  if (leaders) return leaders;
  const last = history.slice(-1);
  return last.map(({ evaluations, ...step }) => ({
    ...step,
    number: evaluations,
    candidate: best,
    values,
    metrics,
  }));
}

/** The ranking that `found` holds. It pools the repeats to come only if the goal is `noisy`. */
export function restoreRanking(goal: Goal, found: StoredRanking): Ranking {
  const pools = goal.noisy || goal.instanceCount !== undefined;
  const evidence: Partial<RankingState> =
    pools && found.evidence ? restoreEvidence(found.evidence) : {};
  const tallies = goal.noisy ? (evidence.leaders?.tallies ?? new Map<number, Tally>()) : undefined;
  const estimateOf = (stored: RankedCandidate): Estimate => {
    const { repeats = 1, failures: _, ...evaluation } = stored;
    const { number, violation, candidate } = evaluation;
    const key = tallies ? candidateKey(candidate) : 0;
    const tally = tallies?.get(key) ?? {
      ...createTally(number, costsOf(goal, evaluation), violation),
      count: repeats,
    };
    tallies?.set(key, tally);
    return { key, tally, evaluation };
  };
  const list = storedLeaders(found).map((stored) => estimateOf(evaluationFromJson(stored)));
  const points = found.front?.members.map((stored): FrontPoint => {
    const { corner, ...rest } = Object(stored);
    const ranked = evaluationFromJson(rest);
    return { costs: costsOf(goal, ranked), ranked, corner: corner?.map(Number) };
  });
  // A run that turns noisy has only its front to go by.
  const held = evidence.front ?? {
    held: tallies && points?.map(({ ranked }) => estimateOf(ranked)),
  };
  const history = found.history.map((step) => ({
    evaluations: Number(step.evaluations),
    value: Number(step.value),
    violation: Number(step.violation),
  }));
  const { evaluations, failures, firstFailure } = found;
  return new Ranking(goal, {
    ...{ evaluations, failures, firstFailure, frontChanged: found.front?.changed, history },
    paired: goal.instanceCount === undefined ? undefined : {},
    ...evidence,
    leaders: { ...evidence.leaders, list, tallies },
    front: { ...held, points },
  });
}
