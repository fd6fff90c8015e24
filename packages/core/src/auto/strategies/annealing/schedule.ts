import { TUNING } from "./tuning.ts";

/**
 * A temperature that needs neither a budget nor the scale of the scores. Every step warms it and
 * every accepted move cools it, so it settles where moves are accepted at a wanted rate. That rate
 * falls through a cycle, and each cycle is longer than the last.
 */
export interface Schedule {
  temperature: number;
  /** The steps made in this cycle, and its length, both in sweeps of all moves. */
  done: number;
  length: number;
}

/** The temperature stays within these multiples of a move's typical effect, and starts between. */
const [COLDEST, FIRST, HOTTEST] = [1e-4, 0.01, 10];

export function createSchedule(): Schedule {
  return { temperature: FIRST, done: 0, length: TUNING.firstCycle };
}

function scaleTemperature(schedule: Schedule, logFactor: number, typical: number): void {
  const temperature = schedule.temperature * Math.exp(logFactor);
  schedule.temperature = Math.max(COLDEST * typical, Math.min(HOTTEST * typical, temperature));
}

/** Counts steps that make up `sweeps` of the moves of a group of `parts`, which is one of `groups`. */
export function warm(
  schedule: Schedule,
  sweeps: number,
  parts: number,
  groups: number,
  typical: number,
): void {
  const { firstRate, lastRate, usualParts, sizeExponent, cooling, cycleGrowth } = TUNING;
  const rate = firstRate * (lastRate / firstRate) ** (schedule.done / schedule.length);
  const wanted = rate * sweeps * parts * Math.min(1, usualParts / parts) ** sizeExponent;
  scaleTemperature(schedule, cooling * wanted, typical);
  schedule.done += sweeps / groups;
  if (schedule.done < schedule.length) return;
  schedule.done = 0;
  schedule.length *= cycleGrowth;
}

export function cool(schedule: Schedule, reach: number, typical: number): void {
  scaleTemperature(schedule, -TUNING.cooling * reach, typical);
}
