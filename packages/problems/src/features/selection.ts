import type { Result } from "@pdt-opt/core";
import type { TargetClass } from "./columns/read-target.ts";
import type { Estimate } from "./interval.ts";

/**
 * The search's result, with the chosen names. `value` is what the search minimised: it is the
 * lowest of many tries on the same rows, and so is no estimate of the error on new ones.
 */
export interface Selection extends Result<Uint8Array> {
  features: string[];
  /** All that could be chosen: one for each bit of `best`. */
  candidates: string[];
}

/** Accuracies on rows that the search, scaling and imputation never saw. */
export interface HeldOut {
  /** With the chosen features. */
  accuracy: Estimate;
  /** With all the candidates. */
  allFeatures: Estimate;
  /** `accuracy` − `allFeatures`. */
  difference: Estimate;
  /** Of always guessing the commonest class of the other rows. */
  chance: number;
  /** The mean over the held-out classes of the share of each that is found. Absent with a `scorer`. */
  balancedAccuracy?: Estimate;
  /** What goes with `balancedAccuracy`. `recall` is by class: null for one with no held-out row. */
  balanced?: {
    allFeatures: Estimate;
    difference: Estimate;
    chance: number;
    recall: (number | null)[];
  };
  /** As indexes into a column's `cells`. */
  rows: number[];
}

/** R² on rows that the search, scaling and imputation never saw. */
export interface HeldOutRegression {
  /** With the chosen features. */
  r2: Estimate;
  /** With all the candidates. */
  allFeatures: Estimate;
  /** `r2` − `allFeatures`. */
  difference: Estimate;
  /** Of always guessing the mean of the other rows. */
  chance: number;
  /** As indexes into a column's `cells`. */
  rows: number[];
}

/** The result of `selectFeatures` for a table of classes. Plain data. */
export interface TableSelection extends Selection {
  task: "classification";
  /** The numbers, from 1, of the chosen features' columns. */
  columns: number[];
  target: { name: string; column: number; classes: TargetClass[] };
  heldOut: HeldOut;
  /** Whether every class counted the same, in the votes and in the search. */
  weighted: boolean;
  /** The k of k-nearest neighbours. Absent with a `scorer`. */
  neighbors?: number;
  /** How many rows the search used. */
  searchRows: number;
  /** With `repeats`: how many of them were completed, and how many chose each candidate. */
  frequency?: { searches: number; counts: number[] };
  /** What was done with each unusual part of the table. Show these to the user. */
  notes: string[];
  /** What may be wrong with the table. Show these to the user. */
  warnings: string[];
}

/** The result of `selectFeatures` for a continuous target, which has no classes. Plain data. */
export interface RegressionSelection extends Omit<TableSelection, "task" | "heldOut"> {
  task: "regression";
  heldOut: HeldOutRegression;
}
