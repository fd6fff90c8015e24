import type { Codec } from "@pdt-opt/encoding";
import { isBetter, pooledDeviation } from "../evaluation/leaders.ts";
import type { RunData } from "./run-state.ts";
import { createTrial, pointOf, type Trial } from "./trial.ts";

/** One batch in this many is spent on re-evaluations. */
const REEVALUATION_PERIOD = 4;

/** Standard errors allowed for bad luck in a mean. */
const STANDARD_ERRORS = 2;

/** Newcomers arrive all the time with flattering scores, so every other turn is for the first few. */
const FRONT_RUNNERS = 4;

/** Whether the next batch of a noisy run is one of re-evaluations. */
export function isReevaluationDue({ state, ranking }: RunData): boolean {
  return state.batches % REEVALUATION_PERIOD === 1 && ranking.leaders.list.length > 0;
}

/** `count` candidates to score again: those that would be best if their means were unlucky. */
export function planReevaluations(codec: Codec<unknown>, data: RunData, count: number): Trial[] {
  const leaders = data.ranking.leaders.list;
  const margin = STANDARD_ERRORS * pooledDeviation(leaders);
  const planned = leaders.map(({ tally }) => tally.count);
  const bound = (i: number): number => leaders[i].tally.costs[0] - margin / Math.sqrt(planned[i]);
  return Array.from({ length: count }, (_, turn) => {
    const among = Math.min(leaders.length, turn % 2 === 1 ? FRONT_RUNNERS : leaders.length);
    let chosen = 0;
    for (let i = 1; i < among; i++) {
      const [own, other] = [leaders[i].tally.violation, leaders[chosen].tally.violation];
      if (isBetter(bound(i), own, bound(chosen), other)) chosen = i;
    }
    planned[chosen]++;
    const point = pointOf(codec, leaders[chosen].evaluation.candidate, "a leader");
    return Object.assign(createTrial(point.genome, true), point);
  });
}
