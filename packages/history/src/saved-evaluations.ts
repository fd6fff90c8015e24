import { type Evaluation, evaluationFromJson, type SavedRun } from "@pdt-opt/core";
import type { Warn } from "./problem.ts";
import { sizeLimit } from "./size-limit.ts";

/** The results that a saved run was given, with the number 0, and then each of its own, once. */
export function* savedEvaluations(
  { snapshot, evaluations = [] }: SavedRun,
  warn: Warn | undefined,
): Generator<Evaluation<unknown>> {
  const [limit, seen] = [sizeLimit(warn), new Set<number>()];
  for (const stored of snapshot.found.known ?? []) {
    yield limit({ ...evaluationFromJson(stored), number: 0 });
  }
  for (const evaluation of evaluations) {
    if (!seen.has(evaluation.number)) yield limit(evaluation);
    seen.add(evaluation.number);
  }
}
