import type { Random } from "@pdt-opt/core";
import { shuffle } from "../shuffle.ts";
import type { Split } from "./dataset.ts";

/** Class after class, each in random order, so that evenly spaced rows are a stratified sample. */
function stratify(labels: Int32Array, rows: readonly number[], random: Random): number[] {
  return shuffle([...rows], random).sort((a, b) => labels[a] - labels[b]);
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
