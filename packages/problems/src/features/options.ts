import {
  type bits,
  checkOptions,
  type OptimizeOptions,
  type OptionRule,
  type Result,
  optionRules as rule,
} from "@pdt-opt/core";
import type { Table } from "@pdt-opt/tables";
import type { Split } from "./dataset.ts";

/** A search over subsets as `optimize` takes it: bit j says whether feature j is in. */
export type SubsetProblem = OptimizeOptions<ReturnType<typeof bits>>;

export const DEFAULT_FOLDS = 5;

const RUN_OPTIONS = [
  "algorithm",
  "seed",
  "maxEvaluations",
  "maxSeconds",
  "patience",
  "signal",
  "batchSize",
  "concurrency",
  "checkpoint",
  "onProgress",
  "onEvaluation",
] as const;

/** What both forms of `selectFeatures` take. The options shared with `optimize` go to it. */
export interface SubsetOptions extends Pick<SubsetProblem, (typeof RUN_OPTIONS)[number]> {
  /** No larger subset is scored. */
  readonly maxFeatures?: number;
  /** The error that using every feature costs; more if they outnumber the rows. Default 0.01. */
  readonly sizePenalty?: number;
  /** Runs each search in place of `optimize`. `repeat` is 0 for the one that gives the result. */
  readonly search?: (problem: SubsetProblem, repeat: number) => Promise<Result<Uint8Array>>;
}

/** Options of `selectFeatures` for a table. */
export interface TableSelectionOptions extends SubsetOptions {
  /** From `readTable`. */
  readonly table: Table;
  /** The column to predict, by name or by number from 1. */
  readonly target: string | number;
  /** Columns that are no features. */
  readonly ignore?: readonly (string | number)[];
  /** A column whose equal values, such as one patient's, keep their rows on one side of every split. */
  readonly group?: string | number;
  /** "balanced" makes every class count the same. By default that is done when they are uneven. */
  readonly classWeight?: "balanced" | "none";
  /** The k of k-nearest neighbours. Default 5, and up to 20 for weighted classes and in regression. */
  readonly neighbors?: number;
  /** Of the cross-validation within the search. Default 5. */
  readonly folds?: number;
  /** The share of the rows that is kept from the search, to measure the result. Default 0.25. */
  readonly holdout?: number;
  /** The most rows that the search uses. By default it depends on the number of features. */
  readonly searchRows?: number;
  /** Further, shorter searches on resampled rows, which give `frequency`. Default 0. */
  readonly repeats?: number;
  /** In place of k-NN: fit `features` on `rows.train`, and give the accuracy, 0 to 1, on `rows.test`. */
  readonly scorer?: (features: string[], rows: Split) => number | PromiseLike<number>;
}

/** Options of `selectFeatures` for a table whose target may be continuous. */
export interface TaskSelectionOptions extends TableSelectionOptions {
  /** "auto" takes a target that looks continuous as regression. Without this, such a target is refused. */
  readonly task?: "classification" | "regression" | "auto";
}

/** Options of `selectFeatures` when the data stay with the caller. */
export interface ScorerSelectionOptions extends SubsetOptions {
  /** The names to choose from. */
  readonly features: readonly string[];
  /** Higher is better. It is never given an empty subset. */
  readonly scorer: (features: string[]) => number | PromiseLike<number>;
}

const isColumn = (value: unknown): boolean => typeof value === "string" || Number.isInteger(value);

const SUBSET_RULES: Record<string, OptionRule> = {
  ...Object.fromEntries(RUN_OPTIONS.map((name) => [name, ["checked by optimize", () => true]])),
  seed: rule.number("a whole number", Number.isSafeInteger),
  maxFeatures: rule.whole(1),
  sizePenalty: rule.number("a number of at least 0", (x) => x >= 0 && Number.isFinite(x)),
  search: rule.function,
  scorer: rule.function,
};

const TABLE_RULES: Record<string, OptionRule> = {
  ...SUBSET_RULES,
  table: ["a table from readTable", (value) => Array.isArray(Object(value).rowNumbers)],
  target: ["a column's name or number", isColumn],
  ignore: ["an array of columns' names or numbers", (x) => Array.isArray(x) && x.every(isColumn)],
  group: ["a column's name or number", isColumn],
  classWeight: rule.oneOf("balanced", "none"),
  task: rule.oneOf("classification", "regression", "auto"),
  neighbors: rule.whole(1, 1000),
  folds: rule.whole(2, 100),
  holdout: rule.number("a number above 0 and at most 0.5", (x) => x > 0 && x <= 0.5),
  searchRows: rule.whole(10),
  repeats: rule.whole(0, 1000),
};

const SCORER_RULES: Record<string, OptionRule> = {
  ...SUBSET_RULES,
  features: [
    "an array of one or more different names",
    (x) =>
      Array.isArray(x) &&
      x.length > 0 &&
      x.every((name) => typeof name === "string") &&
      new Set(x).size === x.length,
  ],
};

/** Throws unless `options` are sound for one of the two forms of `selectFeatures`. */
export function checkSelectionOptions(
  options: TableSelectionOptions | ScorerSelectionOptions,
): void {
  const given = Object(options);
  const ofTable = "table" in given || !("features" in given);
  checkOptions("selectFeatures", options, ofTable ? TABLE_RULES : SCORER_RULES);
  for (const name of ofTable ? ["table", "target"] : ["features", "scorer"]) {
    if (given[name] !== undefined) continue;
    throw new TypeError(
      `selectFeatures: ${name} is missing; give table and target, or features and scorer`,
    );
  }
  if (given.scorer && given.classWeight) {
    throw new TypeError("selectFeatures: classWeight is for k-NN; a scorer weighs classes itself");
  }
  if (ofTable && given.checkpoint && given.seed === undefined) {
    throw new TypeError("selectFeatures: checkpoint needs a seed, which fixes the held-out rows");
  }
}

/** The part of `options` that `optimize` takes as it is. */
export function runOptions(options: SubsetOptions): Omit<SubsetProblem, "space"> {
  return Object.fromEntries(RUN_OPTIONS.map((name) => [name, options[name]]));
}
