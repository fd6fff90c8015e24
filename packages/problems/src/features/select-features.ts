import {
  checkSelectionOptions,
  type ScorerSelectionOptions,
  type TableSelectionOptions,
  type TaskSelectionOptions,
} from "./options.ts";
import { checkScore } from "./scoring.ts";
import { searchSubsets, subsetOf } from "./search-subsets.ts";
import { selectFromTable } from "./select-from-table.ts";
import type { RegressionSelection, Selection, TableSelection } from "./selection.ts";

/**
 * Chooses few columns of `table` that predict its `target` well, by k-nearest neighbours or by
 * `scorer` under stratified cross-validation, and measures the choice on rows that were held out.
 */
export function selectFeatures(
  options: TableSelectionOptions & { readonly task?: "classification" },
): Promise<TableSelection>;
/** The same for a target that may be continuous, which is then measured by R². */
export function selectFeatures(
  options: TaskSelectionOptions,
): Promise<TableSelection | RegressionSelection>;
/** Chooses few of `features` that `scorer` rates highly. Holding rows out is left to the caller. */
export function selectFeatures(options: ScorerSelectionOptions): Promise<Selection>;
export async function selectFeatures(
  options: TaskSelectionOptions | ScorerSelectionOptions,
): Promise<Selection> {
  checkSelectionOptions(options);
  if ("table" in options) return selectFromTable(options);
  const candidates = [...options.features];
  const named = (subset: number[]): string[] => subset.map((j) => candidates[j]);
  const error = async (subset: number[]): Promise<number> =>
    1 - checkScore(await options.scorer(named(subset)));
  const result = await searchSubsets({ count: candidates.length, error }, options);
  return { ...result, features: named(subsetOf(result.best)), candidates };
}
