import type { Random } from "@pdt-opt/core";
import type { Split } from "./dataset.ts";

/** `rows` by their key, in the order of the keys. */
export function groupRows(keys: Int32Array, rows: readonly number[]): number[][] {
  const groups: number[][] = [];
  for (const row of rows) {
    groups[keys[row]] ??= [];
    groups[keys[row]].push(row);
  }
  return groups.filter(Boolean);
}

/** Class after class, each in random order, so that evenly spaced rows are a stratified sample. */
function stratify(labels: Int32Array, rows: readonly number[], random: Random): number[] {
  return random.shuffle([...rows]).sort((a, b) => labels[a] - labels[b]);
}

/** Puts `count` of `rows` in `test`, each class within one row of its share, and the rest in `train`. */
export function holdOut(
  labels: Int32Array,
  rows: readonly number[],
  count: number,
  random: Random,
): Split {
  const train: number[] = [];
  const test: number[] = [];
  let due = random.below(rows.length);
  for (const row of stratify(labels, rows, random)) {
    due += count;
    (due >= rows.length ? test : train).push(row);
    due %= rows.length;
  }
  const rising = (a: number, b: number): number => a - b;
  return { train: train.sort(rising), test: test.sort(rising) };
}

/** A stratified sample of at most `count` rows. */
export function subsample(
  labels: Int32Array,
  rows: readonly number[],
  count: number,
  random: Random,
): readonly number[] {
  return count >= rows.length ? rows : holdOut(labels, rows, count, random).test;
}

/** A sample of at most `count` rows that has all of a rare class, and equally many of the others. */
export function undersample(
  labels: Int32Array,
  rows: readonly number[],
  count: number,
  random: Random,
): readonly number[] {
  if (count >= rows.length) return rows;
  const classes = groupRows(labels, rows).sort((a, b) => a.length - b.length);
  let left = count;
  const sample = classes.flatMap((members, c) => {
    const taken = random.shuffle(members).slice(0, Math.ceil(left / (classes.length - c)));
    left -= taken.length;
    return taken;
  });
  return sample.sort((a, b) => a - b);
}

/** Stratified cross-validation: each of `rows` is tested once. */
export function crossValidation(
  labels: Int32Array,
  rows: readonly number[],
  folds: number,
  random: Random,
): Split[] {
  const order = stratify(labels, rows, random);
  return Array.from({ length: folds }, (_, fold) => ({
    train: order.filter((_, i) => i % folds !== fold),
    test: order.filter((_, i) => i % folds === fold),
  }));
}
