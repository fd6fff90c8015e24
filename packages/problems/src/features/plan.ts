import { Random } from "@pdt-opt/core";
import type { DescribedDataset } from "./columns/read-dataset.ts";
import { counted } from "./columns/wording.ts";
import type { Split } from "./dataset.ts";
import {
  defaultNeighbors,
  defaultSearchRows,
  MOST_RANKED_ROWS,
  MOST_REPEAT_ROWS,
  MOST_TEST_ROWS,
  MOST_TRAIN_ROWS,
} from "./effort.ts";
import { firstSubsets } from "./first-subsets.ts";
import { foldsOf, holdOutShare } from "./groups.ts";
import { DEFAULT_FOLDS, type TaskSelectionOptions } from "./options.ts";
import { classifierScoring, regressorScoring, type Scoring, userScoring } from "./scoring.ts";
import type { SubsetTask } from "./search-subsets.ts";
import { subsample, undersample } from "./split.ts";

/** Keeps the draws that split the rows apart from those of the search, which has the same seed. */
const SPLIT_STREAM = 0x5e1ec7;

/** The share of the search's rows that each repeat draws. */
const REPEAT_SHARE = 0.8;

/** All that the seed settles before a search: which rows serve for what, and how a subset is scored. */
export interface Plan {
  readonly dataset: DescribedDataset;
  readonly scoring: Scoring;
  readonly neighbors: number | undefined;
  /** The rows of the final test. */
  readonly split: Split;
  readonly task: SubsetTask & { readonly rows: number };
  /** The same task on a new sample of the rows that are not held out. */
  resample(): SubsetTask;
  /** Goes on from the draws that made the plan. */
  readonly random: Random;
}

function scoringOf(
  dataset: DescribedDataset,
  { scorer }: TaskSelectionOptions,
  k: number,
): Scoring {
  const { targets } = dataset;
  if (scorer) return userScoring(dataset, scorer);
  return targets ? regressorScoring({ ...dataset, targets }, k) : classifierScoring(dataset, k);
}

/** The order of the draws is kept for good: a checkpoint's scores hold only on the same folds. */
export function makePlan(
  dataset: DescribedDataset,
  options: TaskSelectionOptions,
  seed: number,
): Plan {
  const { folds = DEFAULT_FOLDS, holdout = 0.25, scorer } = options;
  const { features, labels, rows, weighted } = dataset;
  const random = new Random(seed ^ SPLIT_STREAM);
  const { train: open, test } = holdOutShare(dataset, rows, holdout, MOST_TEST_ROWS, random);
  const sample = (count: number): readonly number[] =>
    (weighted ? undersample : subsample)(labels, open, count, random);
  const usual = defaultNeighbors(dataset, open);
  const neighbors = options.neighbors ?? usual;
  const scoring = scoringOf(dataset, options, neighbors);
  const searched = sample(
    options.searchRows ?? (scorer ? open.length : defaultSearchRows(features.length, usual)),
  );
  const train = scorer ? open : sample(MOST_TRAIN_ROWS);
  if (searched.length < open.length) {
    const size = counted(searched.length, "row");
    const used = weighted
      ? `a sample of ${size} that spares the rare classes`
      : `a stratified sample of ${size}`;
    dataset.notes.push(
      `Large table: the search used ${used}; the final ${dataset.targets ? "model" : "classifier"} learnt from ${counted(train.length, "row")}.`,
    );
  }
  const taskOn = (own: readonly number[], ranked = own): Plan["task"] => ({
    count: features.length,
    rows: own.length,
    error: scoring.crossValidate(foldsOf(dataset, own, folds, random)),
    initial: firstSubsets(dataset, ranked, options.maxFeatures),
  });
  const repeatRows = Math.min(Math.ceil(REPEAT_SHARE * searched.length), MOST_REPEAT_ROWS);
  return {
    dataset,
    scoring,
    neighbors: scorer ? undefined : neighbors,
    split: { train, test },
    task: taskOn(searched, sample(MOST_RANKED_ROWS)),
    resample: () => taskOn(sample(repeatRows)),
    random,
  };
}
