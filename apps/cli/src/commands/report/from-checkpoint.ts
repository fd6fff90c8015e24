import { createRunLog, type RunAnalysis } from "@pdt-opt/analysis";
import type { Evaluation, FrontMember, Metrics, Snapshot } from "@pdt-opt/core";
import { readCheckpoint } from "@pdt-opt/node";
import { logSaved, restoreValues } from "../../analysis/log-saved.ts";

/** A run's analysis, and the numbers of the candidates that wait for a result. */
export interface Reading {
  readonly analysis: RunAnalysis;
  readonly pending: readonly number[];
}

/** The result that a snapshot holds. */
function resultIn({ found, seed, directions }: Snapshot): RunAnalysis["result"] {
  const restore = (candidate: unknown): unknown => candidate;
  const { evaluations, failures, firstFailure, iterations } = found;
  const history = found.history.map((step) => ({
    evaluations: Number(step.evaluations),
    value: Number(step.value),
    violation: Number(step.violation),
  }));
  if (history.length === 0) return undefined;
  const { value, violation } = history[history.length - 1];
  const metrics = found.metrics as Metrics | undefined;
  const counts = { evaluations, failures, firstFailure, iterations, seed };
  const common = { feasible: violation === 0, violation, ...counts };
  if (!directions) return { best: restore(found.best), value, metrics, ...common, history };
  const memberOf = (stored: unknown): FrontMember<unknown, string> => {
    const { candidate, values, metrics } = stored as FrontMember<unknown, string>;
    return { candidate: restore(candidate), values: restoreValues(values), metrics };
  };
  const [[first, direction]] = Object.entries(directions);
  const front = (found.front?.members ?? [])
    .map(memberOf)
    .sort((a, b) => (direction === "minimize" ? 1 : -1) * (a.values[first] - b.values[first]));
  if (front.length > 0) return { front, directions, ...common };
  const nearest = memberOf({ candidate: found.best, values: found.values, metrics });
  return { front, directions, nearest, ...common };
}

export function analyzeCheckpoint(path: string): Reading {
  const saved = readCheckpoint(path);
  const { snapshot } = saved;
  const log = createRunLog(snapshot);
  const pending = new Set(snapshot.found.pending?.map(({ number }) => number));
  const add = (evaluation: Evaluation<unknown>): void => {
    pending.delete(evaluation.number);
    log.add(evaluation);
  };
  logSaved(add, saved, false);
  return { analysis: log.analyze(resultIn(snapshot)), pending: [...pending] };
}
