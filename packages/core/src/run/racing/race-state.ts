import type { Genome } from "@pdt-opt/encoding";
import type { Observation } from "../../algorithm.ts";
import type { StopReason } from "../../result.ts";
import type { Point } from "../trial.ts";
import type { Slot } from "./rules.ts";

/** A proposal that the algorithm has yet to hear of. Its `genome` is the algorithm's own array. */
export interface Challenger extends Point, Observation {
  genome: Genome;
  score: number;
  costs: number[];
  /** Those of its evaluation that broke them most. */
  constraints: readonly number[];
  violation: number;
  /** Whether one of its evaluations was cancelled, which ends its race. */
  pruned?: boolean;
  /** Its place in the generation, or −1. */
  readonly place: number;
}

/** An evaluation that waits for its number. */
export interface Planned {
  readonly key: number;
  readonly point: Point;
  readonly instance: Slot;
  readonly confirms: boolean;
}

/** The batch of an algorithm that must hear of a whole one at once. */
export interface Generation {
  readonly genomes: readonly Genome[];
  /** Those that have been handed out, in order. */
  readonly members: Challenger[];
  settled: number;
}

/** The last evaluations of a run, which measure its winner. */
export interface Ending {
  readonly reason: StopReason;
  /** The stopping options that it was planned for. Under others, a resume goes on searching. */
  readonly stops: string;
  /** The number of the last evaluation, and the winner's key. */
  readonly until: number;
  winner: number | undefined;
}

/** Where a race stands. Plain data. */
export interface RaceState {
  /** By `candidateKey`. An algorithm may propose a candidate again before it has heard of it. */
  readonly challengers: Record<string, Challenger[]>;
  /** Keys of the challengers whose evaluations are all back, and proposals that needed none. */
  readonly arrived: number[];
  readonly skipped: Challenger[];
  planned: Planned[];
  generation: Generation | undefined;
  /** Evaluations that the leaders have had out of their share. */
  spent: number;
  ending: Ending | undefined;
}

export function createRaceState(): RaceState {
  return {
    challengers: {},
    arrived: [],
    skipped: [],
    planned: [],
    generation: undefined,
    spent: 0,
    ending: undefined,
  };
}
