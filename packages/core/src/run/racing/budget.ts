import type { StopReason } from "../../result.ts";
import type { Stops } from "../stopping.ts";
import type { Pace } from "../views.ts";

/** How many more evaluations a run can make, and the option that says so. */
export interface Budget {
  readonly left: number;
  readonly reason: StopReason;
}

/** What is under way, and how long an evaluation takes. */
interface Load {
  readonly underWay: number;
  readonly milliseconds: number;
}

/**
 * What is kept in hand of `maxSeconds`, since the pace is only an estimate: a share of it, and the
 * time of so many evaluations, for the last round takes one however many workers share it.
 */
const MARGIN = { share: 0.03, evaluations: 1.5 };

/** Evaluations that are under way have been paid for, and are on average half done. */
export function budgetOf(stops: Stops, numbered: number, pace: Pace, load: Load): Budget {
  const { maxEvaluations, deadline } = stops;
  const byCount = { left: maxEvaluations - numbered, reason: "maxEvaluations" } as const;
  if (deadline === Number.POSITIVE_INFINITY || pace.finished === 0) return byCount;
  const now = performance.now();
  const margin = MARGIN.share * (deadline - pace.began) + MARGIN.evaluations * load.milliseconds;
  const rate = (pace.finished + load.underWay / 2) / (now - pace.began);
  const left = Math.floor((deadline - margin - now) * rate - load.underWay / 2);
  return left < byCount.left ? { left, reason: "maxSeconds" } : byCount;
}

/** The same text for the same stopping options, the deadline aside. */
export function stopsKey({ maxEvaluations, maxIterations, patience, target }: Stops): string {
  return [maxEvaluations, maxIterations, patience, target].join();
}
