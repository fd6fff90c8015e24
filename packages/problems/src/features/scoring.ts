import type { Dataset, Split } from "./dataset.ts";
import { trialsIn } from "./groups.ts";
import { accuracyOf, chanceOf } from "./held-out-accuracy.ts";
import { rSquaredOf } from "./held-out-r-squared.ts";
import { unpairedDifference, wilson } from "./interval.ts";
import { knnClassifier } from "./knn/classifier.ts";
import { knnRegressor } from "./knn/regressor.ts";
import type { TableSelectionOptions } from "./options.ts";
import type { SubsetError } from "./search-subsets.ts";
import type { HeldOut, HeldOutRegression } from "./selection.ts";

/** A model, as the search and the final test use it. */
export interface Scoring {
  /** The error of a subset over `folds`. */
  crossValidate(folds: Split[]): SubsetError;
  /** How `subset` and all features fare on `split`. */
  test(subset: number[], split: Split): Promise<HeldOut | HeldOutRegression>;
}

/** k-NN. Its error is the Brier score of the votes, which has fewer ties and less noise than a count. */
export function classifierScoring(dataset: Dataset, k: number): Scoring {
  return {
    crossValidate(folds) {
      const classify = knnClassifier(dataset, folds, k);
      return (subset) => classify(subset).brier;
    },
    async test(subset, split) {
      const classify = knnClassifier(dataset, [split], k);
      const chosen = classify(subset).correct.slice();
      return accuracyOf(dataset, split, chosen, classify([...dataset.features.keys()]).correct);
    },
  };
}

/** k-NN. Its error is the mean squared error over the target's variance, which is about 1 − R². */
export function regressorScoring(dataset: Dataset & { targets: Float64Array }, k: number): Scoring {
  return {
    crossValidate(folds) {
      const { errors } = knnRegressor(dataset, folds, k);
      return (subset) => {
        const squares = errors(subset);
        return squares.reduce((sum, square) => sum + square) / squares.length;
      };
    },
    async test(subset, split) {
      const { scaled, errors } = knnRegressor(dataset, [split], k);
      const chosen = errors(subset).slice();
      const all = errors([...dataset.features.keys()]);
      return rSquaredOf({ ...dataset, targets: scaled }, split.test, chosen, all);
    },
  };
}

/** What the user's scorer gave, which must be a number. */
export function checkScore(score: unknown): number {
  if (typeof score === "number") return score;
  throw new TypeError(
    `the scorer must return a number, not ${score === null ? null : typeof score}`,
  );
}

/** The user's classifier. Its error is the share of rows that it gets wrong. */
export function userScoring(
  dataset: Dataset,
  scorer: NonNullable<TableSelectionOptions["scorer"]>,
): Scoring {
  const { features } = dataset;
  async function score(subset: number[], { train, test }: Split): Promise<number> {
    const names = subset.map((j) => features[j].name);
    const accuracy = checkScore(await scorer(names, { train: [...train], test: [...test] }));
    if (accuracy >= 0 && accuracy <= 1) return accuracy;
    throw new RangeError(`the scorer must return an accuracy from 0 to 1, not ${accuracy}`);
  }
  return {
    crossValidate: (folds) => async (subset) => {
      let wrong = 0;
      let rows = 0;
      for (const fold of folds) {
        wrong += (1 - (await score(subset, fold))) * fold.test.length;
        rows += fold.test.length;
      }
      return wrong / rows;
    },
    async test(subset, split) {
      const trials = trialsIn(dataset, split.test);
      const accuracy = wilson(await score(subset, split), trials);
      const allFeatures = wilson(await score([...features.keys()], split), trials);
      const difference = unpairedDifference(accuracy, allFeatures);
      const chance = chanceOf(dataset, split);
      return { accuracy, allFeatures, difference, chance, rows: [...split.test] };
    },
  };
}
