import type { Layout } from "@pdt-opt/encoding";
import { type Demand, NO_DEMAND, type Result, type StrategyContext } from "../../strategy.ts";
import { featureSpaceOf } from "./feature-space.ts";
import { MOST_PENDING } from "./proposer.ts";
import { TUNED } from "./tuning.ts";

/** What decides the surrogate's share of the proposals. */
export interface Schedule {
  /** The number of evaluations at which its share has fallen to nothing. */
  readonly horizon: number;
  /** Proposals that have come back with a cost, and how many of them since the last gain. */
  evaluations: number;
  stalled: number;
  /** Proposals in a row that have come back without one: repeats, refusals and failures. */
  wasted: number;
}

/** Past this many variables a proposal takes tens of milliseconds, and gains little. */
const MOST_VARIABLES = 64;

/** No variable has more genes than this. */
const MOST_GENES = 48;

/** So many wasted proposals in a row halve its share. However many follow, it makes few more. */
const WASTE_HALVING = 5;

export function suits(layout: Layout): boolean {
  if (layout.length > MOST_VARIABLES * MOST_GENES) return false;
  const { dimension } = featureSpaceOf(layout);
  return dimension > 0 && dimension <= MOST_VARIABLES;
}

export function createSchedule(effort: number): Schedule {
  return { horizon: effort * TUNED.horizon, evaluations: 0, stalled: 0, wasted: 0 };
}

export function noteResult(schedule: Schedule, { proposed, costs }: Result, gained: boolean): void {
  if (!proposed) return;
  if (Number.isNaN(costs[0])) {
    schedule.wasted++;
  } else {
    schedule.wasted = 0;
    schedule.evaluations++;
    schedule.stalled = gained ? 0 : schedule.stalled + 1;
  }
}

export function isOver({ evaluations, horizon }: Schedule): boolean {
  return evaluations >= horizon;
}

/** Everything at first. Under noise a stall is chance, and does not count against it. */
export function demandOf(schedule: Schedule, { layout, noisy, pending }: StrategyContext): Demand {
  if (isOver(schedule) || pending.count >= MOST_PENDING) return NO_DEMAND;
  const { horizon, evaluations, stalled, wasted } = schedule;
  const { fading, stall } = TUNED;
  const faded = Math.min(1, (1 - evaluations / horizon) / fading);
  const patience = featureSpaceOf(layout).fineAxes.length > 0 ? stall.fine : stall.coarse;
  const gaining = noisy ? 1 : Math.max(stall.least, Math.min(1, 1.5 - stalled / patience));
  const reserved = (faded * gaining) / (1 + (wasted / WASTE_HALVING) ** 2);
  return { ...NO_DEMAND, reserved };
}
