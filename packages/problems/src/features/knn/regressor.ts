import type { Dataset, Split } from "../dataset.ts";
import { findNeighbours, type KernelMaker } from "./neighbours.ts";
import { fitScale } from "./scale.ts";

/** Predicts the test rows of `splits` by the mean target of their `k` nearest training rows. */
export interface Regressor {
  /** Each row's target, in deviations from the mean of the training rows. */
  readonly scaled: Float64Array;
  /** The squared errors on that scale, one split after another. Valid until the next call. */
  errors(subset: readonly number[]): Float64Array;
}

export function knnRegressor(
  dataset: Dataset & { readonly targets: Float64Array },
  splits: readonly Split[],
  k: number,
  createKernel?: KernelMaker,
): Regressor {
  const trained = [...new Set(splits.flatMap(({ train }) => train))];
  // The kernel sums in 32 bits, in which a target such as a timestamp would lose its spread.
  const { place } = fitScale({ kind: "number", values: dataset.targets }, trained);
  const scaled = dataset.targets.map(place);
  const { each, mean } = findNeighbours({ ...dataset, targets: scaled }, splits, k, createKernel);
  const squares = new Float64Array(splits.reduce((sum, { test }) => sum + test.length, 0));
  return {
    scaled,
    errors(subset) {
      let index = 0;
      each(subset, (_, row) => {
        squares[index++] = (mean() - scaled[row]) ** 2;
      });
      return squares;
    },
  };
}
