import type { Result, StrategyContext } from "./strategy.ts";

/** The proposals that a strategy hears of before it takes its next step, such as a generation. */
export interface Round {
  pending: number;
  evaluated: number;
  /** The serial number of its last proposal. */
  last: number;
}

/** A round stops waiting once a proposal this much later than its last is back: a result may never come. */
const MOST_OVERTAKERS = 256;

export function createRound(): Round {
  return { pending: 0, evaluated: 0, last: 0 };
}

export function noteAsked(round: Round, { pending }: StrategyContext): Round {
  round.pending++;
  round.last = pending.asked;
  return round;
}

export function noteTold(round: Round, result: Result | undefined): void {
  round.pending--;
  if (result && !result.known) round.evaluated++;
}

export function isOvertaken({ last }: Round, { pending }: StrategyContext): boolean {
  return pending.latestTold - last > MOST_OVERTAKERS;
}

/** Whether half of it is back, which is enough to go on without the stragglers. */
export function hasQuorum(round: Round, context: StrategyContext): boolean {
  return round.evaluated >= round.pending || isOvertaken(round, context);
}
