import type { SavedRun } from "@pdt-opt/core";
import { readDataset } from "./columns/read-dataset.ts";
import type { TaskSelectionOptions } from "./options.ts";
import { makePlan, type Plan } from "./plan.ts";
import { subsetObjective } from "./search-subsets.ts";

function scoredSubset({ snapshot, evaluations = [] }: SavedRun): [Uint8Array, number] | undefined {
  const maskOf = (candidate: unknown): Uint8Array => Uint8Array.from(candidate as number[]);
  const last = snapshot.found.history.at(-1);
  if (last) return [maskOf(snapshot.found.best), Number(last.value)];
  for (const { candidate, value, error } of evaluations) {
    if (error === undefined) return [maskOf(candidate), value];
  }
  return undefined;
}

/**
 * The plan that `saved` was begun under. The first release weighed no classes and kept a row index
 * that had gaps; a checkpoint does not say so, but the length and the score of a subset in it do.
 */
export function resumePlan(
  plan: Plan,
  saved: SavedRun,
  options: TaskSelectionOptions,
  seed: number,
): Plan {
  const { weighted, targets, groups } = plan.dataset;
  const known = scoredSubset(saved);
  if (!known || targets || groups) return plan;
  const [mask, value] = known;
  // Unweighted, both plans score alike; and a user's scorer, which is never weighted, is not called.
  const fits = ({ task }: Plan): boolean =>
    task.count === mask.length && (!weighted || subsetObjective(task, options)(mask) === value);
  if (fits(plan)) return plan;
  const unweighted = weighted ? { ...options, classWeight: "none" as const } : options;
  const earlier = makePlan(readDataset(unweighted, true), options, seed);
  if (!fits(earlier)) return plan;
  const kept = earlier.task.count > plan.task.count;
  const how = [weighted && "without class weights", kept && "with the row index as a feature"];
  earlier.dataset.warnings.push(
    `the checkpoint was begun ${how.filter(Boolean).join(" and ")}, and goes on so; a new one would not`,
  );
  return earlier;
}
