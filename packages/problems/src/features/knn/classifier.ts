import { classWeight } from "../class-weights.ts";
import type { Dataset, Split } from "../dataset.ts";
import { groupRows } from "../split.ts";
import { type Fold, findNeighbours, type KernelMaker } from "./neighbours.ts";

/** How the test rows of every split fared, one split after another. Valid until the next call. */
export interface Votes {
  /** 1 where the class with most votes is the true one. */
  readonly correct: Uint8Array;
  /** The mean of ½ Σ (a class's share of the votes − 1 if it is the true one)², from 0 to 1. */
  readonly brier: number;
}

function weighVotes(shares: Float64Array, { classes }: Fold): void {
  let total = 0;
  for (let c = 0; c < classes.length; c++) {
    shares[c] *= classWeight(classes[c].end - classes[c].start);
    total += shares[c];
  }
  for (let c = 0; c < classes.length; c++) shares[c] /= total;
}

/**
 * Classifies the test rows of `splits` by the vote of their `k` nearest training rows; a tied vote
 * goes to the larger class. With weighted classes, both the votes and the mean score are weighted.
 */
export function knnClassifier(
  dataset: Dataset,
  splits: readonly Split[],
  k: number,
  createKernel?: KernelMaker,
): (subset: readonly number[]) => Votes {
  const { labels, weighted } = dataset;
  const { each, shares } = findNeighbours(dataset, splits, k, createKernel);
  const tested = splits.flatMap(({ test }) => test);
  const weights: number[] = [];
  for (const rows of groupRows(labels, tested)) {
    weights[labels[rows[0]]] = weighted ? classWeight(rows.length) : 1;
  }
  const total = tested.reduce((sum, row) => sum + weights[labels[row]], 0);
  const correct = new Uint8Array(tested.length);

  return (subset) => {
    let index = 0;
    let sum = 0;
    each(subset, (fold, row) => {
      if (weighted) weighVotes(shares, fold);
      let most = 0;
      let brier = 1;
      for (let c = 0; c < fold.classes.length; c++) {
        const right = fold.classes[c].label === labels[row] ? 1 : 0;
        brier += shares[c] * (shares[c] - 2 * right);
        if (shares[c] > most) {
          most = shares[c];
          correct[index] = right;
        }
      }
      sum += (weights[labels[row]] * brier) / 2;
      index++;
    });
    return { correct, brier: sum / total };
  };
}
