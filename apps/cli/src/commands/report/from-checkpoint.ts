import { createRunLog, type RunAnalysis } from "@pdt-opt/analysis";
import { rankSavedRun } from "@pdt-opt/core";
import { readEvaluations } from "@pdt-opt/history";
import { readCheckpoint } from "@pdt-opt/node";
import { naming } from "../../evaluations-source.ts";

/** A run's analysis, and the numbers of the candidates that wait for a result. */
export interface Reading {
  readonly analysis: RunAnalysis;
  readonly pending: readonly number[];
}

export function analyzeCheckpoint(path: string): Reading {
  const saved = readCheckpoint(path);
  const { snapshot } = saved;
  const log = createRunLog({ ...snapshot, maxFrontSize: snapshot.found.front?.maxSize });
  const pending = new Set(snapshot.found.pending?.map(({ number }) => number));
  naming(path, (onWarning) => {
    for (const evaluation of readEvaluations(saved, snapshot, { onWarning })) {
      pending.delete(evaluation.number);
      log.add(evaluation);
    }
  });
  return { analysis: log.analyze(rankSavedRun(saved).result()), pending: [...pending] };
}
