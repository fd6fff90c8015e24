import type { Json, Space } from "@pdt-opt/encoding";
import type { Direction } from "./direction.ts";
import type { Evaluation, InstanceName } from "./evaluation/evaluation.ts";
import type { Improvement } from "./result.ts";

/** A run between two evaluations, as data that JSON carries unchanged. */
export interface Snapshot {
  readonly version: 1;
  readonly space: Space;
  /** With several objectives, that of the first. */
  readonly direction: Direction;
  readonly directions?: Readonly<Record<string, Direction>>;
  readonly seed: number;
  /** What has been found, in the user's terms. Every later release reads it. */
  readonly found: Found;
  /** Where the search stands. Of use only to the same algorithm with the same settings. */
  readonly search: {
    readonly algorithm: string;
    readonly state: Json;
    /** The option, which a resume keeps. Absent in snapshots of release 1. */
    readonly expensive?: boolean;
    /** As in `AlgorithmContext`. Absent in snapshots of releases 1 and 2. */
    readonly effort?: number;
  };
}

/** JSON has no infinities, so they are spelt out. */
export type StoredNumber = number | "Infinity" | "-Infinity";

/** The counts and the best candidate of a snapshot. */
export interface Found {
  readonly evaluations: number;
  readonly failures: number;
  readonly iterations: number;
  readonly firstFailure?: string;
  /** Bits are an array of 0 and 1. Absent until an evaluation succeeds. */
  readonly best?: Json;
  readonly history: readonly { readonly [Key in keyof Improvement]: StoredNumber }[];
  /** Those of `best`. */
  readonly metrics?: Json;
  /**
   * With several objectives: the front as evaluations, not yet thinned to its
   * size, and the count of evaluations when it last gained. `best` is then the first feasible
   * candidate, or the nearest to that, and `values` are its values.
   */
  readonly front?: {
    readonly members: readonly Json[];
    readonly changed: number;
    readonly maxSize?: number;
  };
  readonly values?: Json;
  /** The best candidates as evaluations with their means, `best` first. Absent in releases 1 and 2. */
  readonly leaders?: readonly Json[];
  /** Under noise or over instances, what the evaluations of each candidate add up to. */
  readonly evidence?: Json;
  /** The names of the run's instances, or N for 1 to N. */
  readonly instances?: number | readonly InstanceName[];
  /** Candidates that have a number, and are not among the `evaluations` counted. */
  readonly pending?: readonly {
    readonly number: number;
    readonly candidate: Json;
    readonly instance?: InstanceName;
  }[];
  /** The `known` results that the run has taken in, with NaN and infinities spelt as strings. */
  readonly known?: readonly Json[];
  /** The `initial` candidates that the run was given, and how many of them it has proposed. */
  readonly initial?: { readonly candidates: readonly Json[]; readonly taken: number };
  /** Present once `askOne` has been used: the latest results, to tell a repeat from a conflict. */
  readonly told?: readonly Json[];
}

/** Whether the evaluation of a number is counted in `found`. If not, a resume replays it. */
export function countedIn({ evaluations, pending = [] }: Found): (number: number) => boolean {
  const waiting = new Set(pending.map(({ number }) => number));
  return (number) => number <= evaluations + waiting.size && !waiting.has(number);
}

/** What a checkpoint kept of a run. */
export interface SavedRun {
  readonly snapshot: Snapshot;
  /**
   * In any order, with gaps allowed. Those that the snapshot does not count are replayed, not paid for again.
   * The rest are used only when the algorithm has changed, to teach the new one.
   */
  readonly evaluations?: Iterable<Evaluation<unknown>>;
}

/** The run as its checkpoint sees it. */
export interface CheckpointedRun {
  snapshot(): Snapshot;
  /** The evaluation being announced by `arrived`, decoded on demand. */
  arrival(): Evaluation<unknown>;
}

/** Keeps a run as it goes. The run calls `load`, `begin`, `arrived` many times, then `close`. */
export interface Checkpoint {
  /** The run kept so far, if there is one. */
  load(): SavedRun | undefined;
  /** What was loaded has been accepted; nothing may be written before this. */
  begin(run: CheckpointedRun): void;
  /** An evaluation has just ended, having taken at most `milliseconds`. */
  arrived(milliseconds: number): void;
  /** Called however the run ends, once `load` has returned, even if `begin` never came. */
  close(): void;
}
