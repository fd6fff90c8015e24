import type { Found } from "../checkpoint.ts";
import { candidateKey } from "../evaluation/candidate-key.ts";
import type { FrontPoint } from "../evaluation/front.ts";
import { evaluationFromJson, evaluationToJson, toJson } from "../evaluation/json.ts";
import { costsOf, type Goal } from "../evaluation/objectives.ts";
import { Ranking } from "../evaluation/ranking.ts";
import {
  createTally,
  type Estimate,
  type RankedCandidate,
  readEstimate,
  type Tally,
} from "../evaluation/tally.ts";

/** The fields of a snapshot that hold its ranking. */
export type StoredRanking = Omit<Found, "iterations" | "pending" | "known" | "initial" | "told">;

export function storeRanking(ranking: Ranking): StoredRanking {
  const { evaluations, failures, firstFailure, history, best, front, tallies, goal } = ranking;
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
    leaders: ranking.leaders.list.map((each) => evaluationToJson(readEstimate(goal, each))),
    tallies:
      tallies &&
      Array.from(tallies, ([key, { number, count, costs, violation, squares }]) => [
        key,
        number,
        count,
        costs[0],
        violation,
        squares,
      ]),
  });
}

function restoreTally(stored: unknown): [number, Tally] {
  const [key, number, count, cost, violation, squares] = (stored as unknown[]).map(Number);
  return [key, { number, count, costs: [cost], violation, squares }];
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

/** The ranking that `found` holds. It pools the repeats to come only if it is `noisy`. */
export function restoreRanking(goal: Goal, found: StoredRanking, noisy: boolean): Ranking {
  const tallies = noisy ? new Map(found.tallies?.map(restoreTally)) : undefined;
  const leaders = storedLeaders(found).map((stored): Estimate => {
    const { repeats = 1, ...evaluation }: RankedCandidate = evaluationFromJson(stored);
    const key = tallies ? candidateKey(evaluation.candidate) : 0;
    const tally = tallies?.get(key) ?? {
      ...createTally(evaluation, costsOf(goal, evaluation)),
      count: repeats,
    };
    tallies?.set(key, tally);
    return { tally, evaluation };
  });
  const front = found.front?.members.map((stored): FrontPoint => {
    const { corner, ...rest } = Object(stored);
    const ranked = evaluationFromJson(rest);
    return { costs: costsOf(goal, ranked), ranked, corner: corner?.map(Number) };
  });
  const history = found.history.map((step) => ({
    evaluations: Number(step.evaluations),
    value: Number(step.value),
    violation: Number(step.violation),
  }));
  const { evaluations, failures, firstFailure } = found;
  const counts = { evaluations, failures, firstFailure, frontChanged: found.front?.changed };
  return new Ranking(goal, { ...counts, history, leaders, front, tallies });
}
