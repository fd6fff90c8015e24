import type { Genome } from "@pdt-opt/encoding";
import type { CheckedOutcome } from "./outcome.ts";
import type { Contender } from "./reevaluation.ts";

/** A slot that costs no evaluation: its score is remembered, or is that of an earlier slot. */
export type Free = { readonly score: number } | { readonly twin: number };

/** A genome that takes the place of the algorithm's next proposal. With a score, it is free. */
export interface Substitute {
  readonly genome: Genome;
  readonly score?: number;
}

/**
 * The batch in progress, and all else that an exact resume needs. Plain data.
 *
 * Slots are prepared and committed in order, whatever the order in which their outcomes arrive,
 * so `committed` ≤ `prepared` ≤ `genomes.length`.
 */
export interface SearchState {
  readonly algorithm: unknown;
  genomes: readonly Genome[];
  scores: Float64Array;
  /** The evaluation number of each prepared slot that is not free. */
  numbers: Float64Array;
  /** What is known of each slot that waits for an earlier one. */
  known: (CheckedOutcome | Free | undefined)[];
  prepared: number;
  committed: number;
  edited: boolean;
  /** Whether the batch is a noisy run's own, and not the algorithm's. */
  retrial: boolean;
  batches: number;
  /** Evaluation numbers given out. */
  numbered: number;
  repeatsInARow: number;
  /** The next one is last. */
  readonly substitutes: Substitute[];
  readonly contenders: Contender[];
}

export function freshState(
  algorithm: unknown,
  substitutes: Substitute[],
  numbered: number,
): SearchState {
  return {
    algorithm,
    genomes: [],
    scores: new Float64Array(0),
    numbers: new Float64Array(0),
    known: [],
    prepared: 0,
    committed: 0,
    edited: false,
    retrial: false,
    batches: 0,
    numbered,
    repeatsInARow: 0,
    substitutes: substitutes.reverse(),
    contenders: [],
  };
}

export function beginBatch(state: SearchState, genomes: readonly Genome[], retrial: boolean): void {
  if (genomes.length !== state.scores.length) {
    state.scores = new Float64Array(genomes.length);
    state.numbers = new Float64Array(genomes.length);
    state.known = new Array(genomes.length).fill(undefined);
  }
  state.genomes = genomes;
  state.prepared = 0;
  state.committed = 0;
  state.edited = false;
  state.retrial = retrial;
}
