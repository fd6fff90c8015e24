import { createRunLog, type RunAnalysis } from "@pdt-opt/analysis";
import { parseSpace } from "@pdt-opt/core";
import { readEvaluations } from "@pdt-opt/history";
import { applyFlags } from "../../apply-flags.ts";
import { naming, openTable } from "../../evaluations-source.ts";
import { note } from "../../output.ts";
import { readSpace } from "../optimize/read-space.ts";
import type { ReportFlags } from "./flags.ts";

/** The analysis of a table of evaluations, such as evaluations.csv. */
export async function analyzeTable(
  path: string,
  spacePath: string,
  flags: ReportFlags,
): Promise<RunAnalysis> {
  const given = applyFlags(await readSpace(spacePath), flags);
  const problem = { ...given, space: parseSpace(given.space) };
  if (!given.direction && !given.directions && !flags.json) {
    note("Lower values are taken to be better; add --maximize if higher ones are.");
  }
  const table = await openTable(path, problem, flags);
  return naming(path, (onWarning) => {
    // Rows that repeat a candidate are repeats, whatever a module given as --space says.
    const log = createRunLog({ ...problem, noisy: true });
    const options = { valueColumn: flags.valueColumn, onWarning };
    for (const evaluation of readEvaluations(table, problem, options)) log.add(evaluation);
    return log.analyze();
  });
}
