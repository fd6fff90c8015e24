import { quote } from "../quote.ts";
import type { TargetClass } from "./columns/read-target.ts";
import { counted } from "./columns/wording.ts";

// Tuned on UCI tables. Where many classes have a handful of rows, weights cost more than they gain.
/** Classes are uneven when one has this many times the rows of another. */
const UNEVEN_RATIO = 3;
/** With fewer rows than these, a class is hard to learn, and cannot be learnt. */
const SMALL_CLASS = 10;
const TINY_CLASS = 6;
/** With more than this share of small classes, only one that dominates the table calls for weights. */
const MOST_SMALL_CLASSES = 1 / 3;
const DOMINANT_SHARE = 0.75;
/** A class weighs as if it had at least so many rows, lest one stray label outweigh all the others. */
const LEAST_WEIGHED_ROWS = 3;

/** The weight of each row of a class of so many. */
export function classWeight(rows: number): number {
  return 1 / Math.max(rows, LEAST_WEIGHED_ROWS);
}

/** Whether to weigh `classes` unasked. */
export function needWeights(classes: readonly TargetClass[]): boolean {
  const sizes = classes.map(({ rows }) => rows).sort((a, b) => b - a);
  if (sizes[0] >= DOMINANT_SHARE * sizes.reduce((sum, rows) => sum + rows)) return true;
  const small = sizes.filter((rows) => rows < SMALL_CLASS).length;
  if (small > MOST_SMALL_CLASSES * sizes.length) return false;
  return sizes.some((rows) => rows >= TINY_CLASS && UNEVEN_RATIO * rows <= sizes[0]);
}

/** The largest and the smallest of `classes`, in words, if they are uneven. */
export function unevenness(classes: readonly TargetClass[]): string | undefined {
  const sorted = classes.toSorted((a, b) => b.rows - a.rows);
  const [large, small] = [sorted[0], sorted[sorted.length - 1]];
  if (large.rows < UNEVEN_RATIO * small.rows) return undefined;
  return [large, small]
    .map(({ name, rows }) => `${quote(name)} has ${counted(rows, "row")}`)
    .join(", ");
}
