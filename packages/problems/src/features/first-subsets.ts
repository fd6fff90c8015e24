import type { Dataset, Feature } from "./dataset.ts";

const BINS = 6;

/** For each of `rows`: its category, or which sixth of the ranks its value starts in. */
function binsOf({ kind, values }: Feature, rows: readonly number[]): number[] {
  const own = rows.map((row) => values[row]);
  if (kind === "category") return own;
  const binOf = new Map<number, number>();
  for (const [rank, value] of Float64Array.from(own).sort().entries()) {
    if (!binOf.has(value)) binOf.set(value, Math.floor((BINS * rank) / own.length));
  }
  return own.map((value) => binOf.get(value) as number);
}

/** Gini impurity within the bins, over its degrees of freedom, so that more bins gain nothing by chance. */
function impurity(bins: number[], labels: number[]): number {
  const groups = new Map<number, number[]>();
  for (const [i, bin] of bins.entries()) {
    const counts = groups.get(bin) ?? [];
    counts[labels[i]] = (counts[labels[i]] ?? 0) + 1;
    groups.set(bin, counts);
  }
  let sum = bins.length;
  for (const counts of groups.values()) {
    sum -= counts.reduce((s, count) => s + count * count, 0) / counts.reduce((s, n) => s + n, 0);
  }
  return groups.size < bins.length ? sum / (bins.length - groups.size) : 1;
}

/** The same for a continuous target: its variance within the bins. */
function variance(bins: number[], targets: number[]): number {
  const groups = new Map<number, { count: number; mean: number }>();
  let squares = 0;
  for (const [i, bin] of bins.entries()) {
    const group = groups.get(bin) ?? { count: 0, mean: 0 };
    const step = targets[i] - group.mean;
    group.mean += step / ++group.count;
    squares += step * (targets[i] - group.mean);
    groups.set(bin, group);
  }
  return groups.size < bins.length ? squares / (bins.length - groups.size) : Number.MAX_VALUE;
}

/**
 * Subsets to start from: the 1, 2, 3, 5, 8, … features that tell most about the target on their
 * own, in `rows`. Without them a search of a wide table spends its budget shedding noise.
 */
export function firstSubsets(
  { features, labels, targets }: Dataset,
  rows: readonly number[],
  most = features.length,
): Uint8Array[] {
  const truth = rows.map((row) => (targets ?? labels)[row]);
  const spread = targets ? variance : impurity;
  const scores = features.map((feature) => spread(binsOf(feature, rows), truth));
  const ranked = [...scores.keys()].sort((a, b) => scores[a] - scores[b]);
  const masks: Uint8Array[] = [];
  for (let size = 1; size <= Math.min(most, features.length); size = Math.ceil(1.5 * size)) {
    const mask = new Uint8Array(features.length);
    for (const j of ranked.slice(0, size)) mask[j] = 1;
    masks.push(mask);
  }
  return masks;
}
