import type { Random } from "@pdt-opt/core";
import type { Feature } from "../features.ts";
import type { Columns } from "./columns.ts";
import type { Term } from "./terms.ts";

/** Weighted rows to fit. */
export interface Training {
  readonly features: readonly Feature[];
  readonly columns: Columns;
  readonly weights: Float64Array;
  /** The value of a term in each row. */
  valuesOf(term: Term): Float32Array;
}

/** One of the functions whose sum is a model. */
export interface Component {
  /** The indices of those that it reads. */
  readonly features: readonly number[];
  predict(columns: Columns, row: number): number;
}

/** A model that grows step by step. */
export interface Learner {
  /** Fits more of the residuals, and takes that off them in every row, seen or not. */
  step(): void;
  /** The model as it was after so many steps. */
  components(steps: number): Component[];
}

/** Begins to learn the `residuals` of the rows that are `seen`. */
export type LearnerFactory = (
  training: Training,
  seen: readonly number[],
  residuals: Float64Array,
  random: Random,
) => Learner;
