import type { Genome } from "@pdt-opt/encoding";
import type { Improvement } from "../result.ts";

/** What a run has found so far. Values have the user's sign. */
export interface Totals {
  /** 1 when minimising, −1 when maximising. */
  readonly sign: number;
  evaluations: number;
  failures: number;
  iterations: number;
  firstFailure: string | undefined;
  /** `best`, `value` and `violation` mean nothing while `history` is empty. */
  readonly best: Genome;
  value: number;
  violation: number;
  readonly history: Improvement[];
}

export function emptyTotals(sign: number, best: Genome): Totals {
  return {
    sign,
    evaluations: 0,
    failures: 0,
    iterations: 0,
    firstFailure: undefined,
    best,
    value: Number.NaN,
    violation: Number.NaN,
    history: [],
  };
}

export function copyTotals(totals: Totals): Totals {
  return { ...totals, best: totals.best.slice(), history: totals.history.slice() };
}

/** Less violation wins, then the better value; an infinitely bad value loses to any other. */
export function beatsBest(totals: Totals, value: number, violation: number): boolean {
  if (totals.history.length === 0) return true;
  const cost = totals.sign * value;
  const bestCost = totals.sign * totals.value;
  const worst = Number.POSITIVE_INFINITY;
  if (violation === totals.violation || (cost === worst) !== (bestCost === worst)) {
    return cost < bestCost;
  }
  return violation < totals.violation;
}

export function setBest(totals: Totals, genome: Genome, value: number, violation: number): void {
  totals.best.set(genome);
  totals.value = value;
  totals.violation = violation;
  totals.history.push({ evaluations: totals.evaluations, value, violation });
}
