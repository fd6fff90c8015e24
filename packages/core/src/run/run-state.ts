import type { Genome } from "@pdt-opt/encoding";
import type { Observation } from "../algorithm.ts";
import type { Ranking } from "../evaluation/ranking.ts";
import type { ScoreCache } from "../score-cache.ts";
import type { RaceState } from "./racing/race-state.ts";
import type { SavedEvaluations } from "./saved-evaluations.ts";
import type { ToldResults } from "./told-results.ts";
import type { Point, Trial } from "./trial.ts";

/** What a run holds, apart from its options: what a snapshot keeps, and a resume starts from. */
export interface RunData {
  readonly state: RunState;
  readonly ranking: Ranking;
  readonly counts: Counts;
  readonly known: Trial[];
  /** The `initial` candidates, of which the first `taken` have been proposed. */
  readonly initial: { readonly points: Point[]; taken: number };
  /** Absent until `askOne` is used. */
  told: ToldResults | undefined;
  readonly saved: SavedEvaluations;
}

/** What stops a run, beyond its ranking. Plain data. */
export interface Counts {
  iterations: number;
  /** Failures that no broken constraint explains. */
  unexplainedFailures: number;
  /** Of the others, the least violation, and the count of evaluations when it came. */
  nearestFailure?: { readonly violation: number; readonly evaluations: number };
}

/** Where the search stands: all that an exact resume needs beyond what was found. Plain data. */
export interface RunState {
  readonly algorithm: unknown;
  /** The genomes of the last `ask`, while `trials` are theirs. Such trials are told together. */
  batch: readonly Genome[] | undefined;
  /** In the order proposed. A batch's stay until the next; others leave once they are recorded. */
  trials: Trial[];
  /** Whether the run has rewritten a genome of the batch. */
  edited: boolean;
  /** Batches so far. Single proposals are counted as batches too, a batch's worth at a time. */
  batches: number;
  singles: number;
  /** Evaluation numbers given out. */
  numbered: number;
  /** Proposals since the last numbered one that were known already, and that broke `allowed`. */
  repeats: number;
  refusals: number;
  /** The best score of a candidate that broke `allowed`. */
  nearestRefusal: number;
  /** The first few candidates that broke it. */
  readonly refused: Point[];
  /** Results to teach an algorithm that has no `tellOne`, in place of its proposals. Next is last. */
  readonly lessons: Observation[];
  /** Scores that the algorithm cannot be relied on to recall: of `known` and off-grid candidates. */
  scores: ScoreCache | undefined;
  /** Under noise and over instances. */
  race: RaceState | undefined;
}

export function createState(algorithm: unknown): RunState {
  return {
    algorithm,
    batch: undefined,
    trials: [],
    edited: false,
    batches: 0,
    singles: 0,
    numbered: 0,
    repeats: 0,
    refusals: 0,
    nearestRefusal: Number.POSITIVE_INFINITY,
    refused: [],
    lessons: [],
    scores: undefined,
    race: undefined,
  };
}
