import type { Dataset, Split } from "./dataset.ts";
import { trialsIn } from "./groups.ts";
import { meanEstimate, pairedDifference, wilson } from "./interval.ts";
import type { HeldOut } from "./selection.ts";
import { groupRows } from "./split.ts";

/** The accuracy on `test` of always guessing the commonest class of `train`. */
export function chanceOf({ labels }: Dataset, { train, test }: Split): number {
  const commonest = groupRows(labels, train).reduce((a, b) => (b.length > a.length ? b : a));
  return test.filter((row) => labels[row] === labels[commonest[0]]).length / test.length;
}

/** The figures of `split`, from which test rows the `chosen` features and `all` of them got right. */
export function accuracyOf(
  dataset: Dataset,
  split: Split,
  chosen: Uint8Array,
  all: Uint8Array,
): HeldOut {
  const { labels } = dataset;
  const placeOf = new Map(split.test.map((row, i) => [row, i]));
  function figuresOf(
    rows: readonly number[],
  ): Pick<HeldOut, "accuracy" | "allFeatures" | "difference"> {
    const trials = trialsIn(dataset, rows);
    const [a, b] = [chosen, all].map((correct) =>
      Uint8Array.from(rows, (row) => correct[placeOf.get(row) as number]),
    );
    const [accuracy, allFeatures] = [a, b].map((correct) =>
      wilson(correct.filter(Boolean).length / rows.length, trials),
    );
    return { accuracy, allFeatures, difference: pairedDifference(a, b, trials) };
  }
  const classes = groupRows(labels, split.test);
  const byClass = classes.map(figuresOf);
  const recall = new Map(classes.map(([row], c) => [labels[row], byClass[c].accuracy.value]));
  return {
    ...figuresOf(split.test),
    chance: chanceOf(dataset, split),
    balancedAccuracy: meanEstimate(byClass.map((each) => each.accuracy)),
    balanced: {
      allFeatures: meanEstimate(byClass.map((each) => each.allFeatures)),
      difference: meanEstimate(byClass.map((each) => each.difference)),
      chance: 1 / classes.length,
      recall: Array.from(
        { length: 1 + labels.reduce((a, b) => Math.max(a, b)) },
        (_, label) => recall.get(label) ?? null,
      ),
    },
    rows: [...split.test],
  };
}
