import type { Metrics } from "../evaluator.ts";
import type { Costs } from "../pareto/dominance.ts";
import type { Improvement } from "../result.ts";
import type { RunConfig } from "./config.ts";
import type { FrontPoint } from "./front.ts";
import type { Contender } from "./reevaluation.ts";
import { copyPoint, type Point } from "./trial.ts";

/** The best candidate. Its value has the user's sign, and in a noisy run is a mean. */
interface Best extends Point {
  value: number;
  /** With several objectives, those of the first feasible candidate, or of the nearest to that. */
  costs: Costs;
  violation: number;
  metrics: Metrics | undefined;
}

/** What a run has found so far. Plain data. */
export interface Totals {
  evaluations: number;
  failures: number;
  /** Failures that no broken constraint explains. */
  unexplainedFailures: number;
  iterations: number;
  firstFailure: string | undefined;
  /** Means nothing while `history` is empty. */
  best: Best;
  readonly history: Improvement[];
  contenders: Contender[];
  /** With several objectives, and the count of evaluations when it last gained. */
  front: FrontPoint[];
  frontChanged: number;
}

export function emptyTotals({ codec }: RunConfig): Totals {
  return {
    evaluations: 0,
    failures: 0,
    unexplainedFailures: 0,
    iterations: 0,
    firstFailure: undefined,
    best: {
      genome: codec.allocate(),
      offGrid: undefined,
      value: Number.NaN,
      costs: [],
      violation: Number.NaN,
      metrics: undefined,
    },
    history: [],
    contenders: [],
    front: [],
    frontChanged: 0,
  };
}

/** A copy that may go on counting, and leaves `totals` as they were. */
export function copyTotals(totals: Totals): Totals {
  const { best, history, front, contenders } = totals;
  return {
    ...totals,
    best: { ...best, ...copyPoint(best) },
    history: history.slice(),
    front: front.slice(),
    contenders: contenders.map((each) => ({ ...each })),
  };
}
