import type { Layout } from "@pdt-opt/encoding";
import { type FeatureSpace, featureSpaceOf } from "./feature-space.ts";
import { TUNED } from "./tuning.ts";

/** What decides the surrogate's share of the proposals. Plain data. */
export interface Schedule {
  /** Proposals that have come back with a cost, and how many of them since the best score. */
  evaluations: number;
  stalled: number;
  best: number;
  /** Proposals in a row that have come back without one: repeats, refusals and failures. */
  wasted: number;
  /** Its shares so far, less the turns that it has taken. */
  credit: number;
}

/** Past this many variables a proposal takes tens of milliseconds, and gains little. */
const MOST_VARIABLES = 64;

/** No variable has more genes than this. */
const MOST_GENES = 48;

/** So many wasted proposals in a row halve its share. However many follow, it takes under 10 turns. */
const WASTE_HALVING = 5;

export function suits(layout: Layout): boolean {
  if (layout.length > MOST_VARIABLES * MOST_GENES) return false;
  const { dimension } = featureSpaceOf(layout);
  return dimension > 0 && dimension <= MOST_VARIABLES;
}

export function createSchedule(): Schedule {
  return { evaluations: 0, stalled: 0, best: Number.POSITIVE_INFINITY, wasted: 0, credit: 0 };
}

/** Hears a result, which may answer a proposal of this run, and may have come with a cost. */
export function noteResult(
  schedule: Schedule,
  score: number,
  { proposed, measured }: { proposed: boolean; measured: boolean },
): void {
  if (proposed) schedule.wasted = measured ? 0 : schedule.wasted + 1;
  if (proposed && measured) {
    schedule.evaluations++;
    schedule.stalled = score < schedule.best ? 0 : schedule.stalled + 1;
  }
  schedule.best = Math.min(schedule.best, score);
}

export function isOver({ evaluations }: Schedule): boolean {
  return evaluations >= TUNED.fading.to;
}

/** Whether the next proposal is the surrogate's. Under noise a stall is chance, and does not count. */
export function takesTurn(schedule: Schedule, space: FeatureSpace, noisy: boolean): boolean {
  const { evaluations, stalled, wasted } = schedule;
  const { fading, stall } = TUNED;
  const faded = Math.max(0, Math.min(1, (fading.to - evaluations) / (fading.to - fading.from)));
  const patience = space.fineAxes.length > 0 ? stall.fine : stall.coarse;
  const gaining = noisy ? 1 : Math.max(stall.least, Math.min(1, 1.5 - stalled / patience));
  schedule.credit += (faded * gaining) / (1 + (wasted / WASTE_HALVING) ** 2);
  if (schedule.credit < 0.5) return false;
  schedule.credit--;
  return true;
}
