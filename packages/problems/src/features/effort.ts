import type { Dataset } from "./dataset.ts";
import { groupRows } from "./split.ts";

// A search's size follows from the table's, never from the clock, so that a seed repeats a run.

/** The most rows that are held out, and that the final model learns from. */
export const MOST_TEST_ROWS = 10_000;
export const MOST_TRAIN_ROWS = 20_000;

/** The most rows by which features are ranked for the first subsets. */
export const MOST_RANKED_ROWS = 5000;

/** The most rows in a search for `frequency`. */
export const MOST_REPEAT_ROWS = 500;

/** The work of a default search on a large table, in rows² × features × evaluations. */
const WORK = 3e11;

const USUAL_NEIGHBORS = 5;
const MOST_NEIGHBORS = 20;

/** Finding the usual number of nearest among the distances costs about as much as this many more features. */
const OVERHEAD = 12;

function clamp(value: number, least: number, most: number): number {
  return Math.round(Math.max(least, Math.min(most, value)));
}

export function defaultEvaluations(features: number): number {
  return clamp(50 * features, 1000, 5000);
}

/** How many rows a default search can afford. */
export function defaultSearchRows(features: number, neighbors = USUAL_NEIGHBORS): number {
  const overhead = (OVERHEAD * neighbors) / USUAL_NEIGHBORS;
  return clamp(Math.sqrt(WORK / defaultEvaluations(features) / (features + overhead)), 300, 3000);
}

/**
 * The default k. A mean of few numbers is noisy, and so is a weighted vote that one row of a rare
 * class can carry, so both take more neighbours where `rows` have enough of the scarcest kind.
 */
export function defaultNeighbors(
  { labels, targets, weighted }: Dataset,
  rows: readonly number[],
): number {
  if (targets) return clamp(Math.sqrt(rows.length) / 2, USUAL_NEIGHBORS, MOST_NEIGHBORS);
  if (!weighted) return USUAL_NEIGHBORS;
  const sizes = groupRows(labels, rows)
    .map(({ length }) => length)
    .filter((size) => size >= USUAL_NEIGHBORS);
  if (sizes.length < 2) return USUAL_NEIGHBORS;
  const wanted = USUAL_NEIGHBORS * Math.sqrt(Math.max(...sizes) / Math.min(...sizes));
  return clamp(Math.min(wanted, ...sizes), USUAL_NEIGHBORS, MOST_NEIGHBORS);
}
