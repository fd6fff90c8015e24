import type { InstanceName } from "../../evaluation/evaluation.ts";
import type { Estimate } from "../../evaluation/tally.ts";

/** Where one evaluation is to run. Undefined in a run without instances. */
export type Slot = InstanceName | undefined;

/** Evaluations that a candidate of the ranking is to have. */
export interface Request {
  readonly key: number;
  readonly candidate: unknown;
  readonly slots: readonly Slot[];
  /** The first so many of them do not confirm it. Absent before the end. */
  readonly unmarked?: number;
}

export function requestOf({ key, evaluation }: Estimate, slots: readonly Slot[]): Request {
  return { key, candidate: evaluation.candidate, slots };
}

/** The slots that are planned or under way for a candidate. */
export type PendingSlots = (key: number) => readonly Slot[];

/** What an algorithm is to hear of a candidate. */
export interface Verdict {
  readonly costs: number[];
  readonly violation: number;
}

/** Less doubt is let pass in each: as the search goes on, as its budget ends, and once it has nothing left to propose. */
export type Phase = "searching" | "closing" | "exhausted";

/** Where a race spends its evaluations: by repeats alone, or over instances. Methods change nothing but the random state. */
export interface Rules {
  /** How many of so many evaluations may go to the leaders while the search goes on. */
  allowance(evaluations: number): number;
  /** Where a proposal runs first. None if nothing is left to learn of it. */
  first(key: number): Slot[];
  /** Where a challenger runs next. None once it has won, lost, or cannot be told from the leader. */
  next(key: number): Slot[];
  /** Undefined if it counts as a failure. */
  verdict(key: number): Verdict | undefined;
  /** What would best separate the leaders. None if they are not in doubt. */
  leaders(phase: Phase): Request[];
  /** Whether the best has had enough evaluations to be said to meet a target. */
  isEstablished(): boolean;
  /** More evaluations of the best. */
  establish(): Request[];
  /** How many of a `budget` are for the search's last choice, and how many for measuring the winner. */
  reserve(budget: number): { readonly choice: number; readonly confirmation: number };
  /** At most `count` evaluations that measure the winner. */
  confirm(count: number): Request[];
}

/** A twentieth of the budget, or more of a small one. An interval narrows little past 30. */
export function confirmationsFor(budget: number): number {
  return Math.floor(Math.min(30, Math.max(Math.sqrt(budget) / 2, budget / 20)));
}
