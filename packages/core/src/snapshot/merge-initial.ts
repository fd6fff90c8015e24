import { countedIn, type SavedRun } from "../checkpoint.ts";
import type { RunConfig } from "../run/config.ts";
import type { RunData, RunState } from "../run/run-state.ts";
import { readInitial } from "../run/start.ts";
import { type Point, pointKey, pointOf } from "../run/trial.ts";
import { hasRevision } from "./take-snapshot.ts";

/** The saved run's `initial` candidates, and after them those given now that it has not tried. */
export function mergeInitial(
  config: RunConfig,
  { snapshot: { found, search }, evaluations }: SavedRun,
  state: RunState,
): RunData["initial"] {
  const pointAt = (candidate: unknown): Point =>
    pointOf(config.codec, candidate, "saved candidate");
  const points = (found.initial?.candidates ?? []).map(pointAt);
  const taken = found.initial?.taken ?? 0;
  const held = new Set(points.map(pointKey));
  const given = readInitial(config).filter((point) => !held.has(pointKey(point)));
  if (given.length === 0) return { points, taken };

  // A state of revision 1 did not list them, and had moved their reals to the grid.
  const unlisted = hasRevision(search.algorithm, 1);
  if (unlisted && !evaluations && state.batches > 0) return { points: given, taken: given.length };
  const keyOf = unlisted ? ({ genome }: Point): string => String(genome) : pointKey;
  const untried = new Set(given.map(keyOf));
  const counted = countedIn(found);
  for (const { number, candidate } of evaluations ?? []) {
    if (counted(number)) untried.delete(keyOf(pointAt(candidate)));
  }
  for (const trial of state.trials) if (trial.stage !== "proposed") untried.delete(keyOf(trial));
  if (found.best !== undefined) untried.delete(keyOf(pointAt(found.best)));
  if (untried.size > 0) state.repeats = state.refusals = 0;
  return { points: [...points, ...given.filter((point) => untried.has(keyOf(point)))], taken };
}
