import type { Random } from "@pdt-opt/core";
import type { Columns } from "./columns.ts";
import type { Learner, Training } from "./learner.ts";
import { TREES } from "./tuning.ts";

/** A node of a regression tree. A row goes `within` if its feature lies from `low` to `high`. */
interface Tree {
  /** −1 in a leaf. */
  feature: number;
  low: number;
  high: number;
  within: Tree | undefined;
  outside: Tree | undefined;
  readonly value: number;
}

function predict(tree: Tree, columns: Columns, row: number): number {
  let node = tree;
  while (node.feature >= 0) {
    const x = columns[node.feature][row];
    node = (x >= node.low && x <= node.high ? node.within : node.outside) as Tree;
  }
  return node.value;
}

function addFeatures(node: Tree | undefined, into: Set<number>): Set<number> {
  if (!node || node.feature < 0) return into;
  return addFeatures(node.outside, addFeatures(node.within, into.add(node.feature)));
}

/**
 * Gradient boosting (Friedman, 2001) of trees with random thresholds (Geurts et al., 2006). Features
 * that have helped are tried more often and preferred, which keeps idle ones out of the model.
 */
export function boostedTrees(
  { features, columns, weights }: Training,
  seen: readonly number[],
  residuals: Float64Array,
  random: Random,
): Learner {
  const { leafPrior, newFeature } = TREES;
  const trees: Tree[] = [];
  const tries = Math.min(TREES.mostSplits, Math.max(TREES.leastSplits, features.length));
  const gains = new Float64Array(features.length);
  const chosen: number[] = [];
  let mostGain = 0;

  function grow(rows: Int32Array, depth: number): Tree {
    let [weight, sum] = [0, 0];
    for (let i = 0; i < rows.length; i++) {
      weight += weights[rows[i]];
      sum += weights[rows[i]] * residuals[rows[i]];
    }
    const value = (TREES.learningRate * sum) / (weight + leafPrior);
    const node: Tree = {
      feature: -1,
      low: 0,
      high: 0,
      within: undefined,
      outside: undefined,
      value,
    };
    if (depth === TREES.depth || rows.length < 4) return node;
    let [best, bestGain] = [0, 0];
    for (let attempt = 0; attempt < tries; attempt++) {
      const again = attempt % 2 === 1 && chosen.length > 0;
      const feature = again ? chosen[random.below(chosen.length)] : random.below(features.length);
      const column = columns[feature];
      const x = column[rows[random.below(rows.length)]];
      const { nominal } = features[feature];
      const low = nominal ? x : Number.NEGATIVE_INFINITY;
      const high = nominal ? x : x + random.float() * (column[rows[random.below(rows.length)]] - x);
      let [innerWeight, innerSum] = [0, 0];
      for (let i = 0; i < rows.length; i++) {
        const row = rows[i];
        const inside = +(column[row] >= low) & +(column[row] <= high);
        innerWeight += inside * weights[row];
        innerSum += inside * weights[row] * residuals[row];
      }
      const gain =
        innerSum ** 2 / (innerWeight + leafPrior) +
        (sum - innerSum) ** 2 / (weight - innerWeight + leafPrior) -
        sum ** 2 / (weight + leafPrior);
      const trust = mostGain > 0 ? Math.sqrt(gains[feature] / mostGain) : 1;
      const merit = gain * (newFeature + (1 - newFeature) * trust);
      if (merit <= best) continue;
      [best, bestGain, node.feature, node.low, node.high] = [merit, gain, feature, low, high];
    }
    if (node.feature < 0) return node;
    gains[node.feature] += bestGain;
    mostGain = Math.max(mostGain, gains[node.feature]);
    chosen.push(node.feature);
    let count = 0;
    for (let i = 0, column = columns[node.feature]; i < rows.length; i++) {
      const row = rows[i];
      if (column[row] < node.low || column[row] > node.high) continue;
      rows[i] = rows[count];
      rows[count++] = row;
    }
    node.within = grow(rows.subarray(0, count), depth + 1);
    node.outside = grow(rows.subarray(count), depth + 1);
    return node;
  }
  return {
    step() {
      const tree = grow(Int32Array.from(seen), 0);
      trees.push(tree);
      for (let row = 0; row < residuals.length; row++)
        residuals[row] -= predict(tree, columns, row);
    },
    components: (steps) =>
      trees.slice(0, steps).map((tree) => ({
        features: [...addFeatures(tree, new Set())],
        predict: (table, row) => predict(tree, table, row),
      })),
  };
}
