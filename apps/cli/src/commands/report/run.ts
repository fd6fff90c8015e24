import { statSync } from "node:fs";
import { join } from "node:path";
import type { RunAnalysis } from "@pdt-opt/analysis";
import { printSentences } from "../../analysis/print-analysis.ts";
import { problemName } from "../../analysis/problem-name.ts";
import { isCheckpoint } from "../../evaluations-source.ts";
import { TABLE_FLAGS } from "../../flags.ts";
import { formatAnyResult } from "../../format-front.ts";
import { counted, formatCount } from "../../format-result.ts";
import { aboutFile } from "../../input-file.ts";
import { prepareOutFolder, sameFile, writeOutFiles } from "../../out-folder.ts";
import { note, print, printable, toJson, warn } from "../../output.ts";
import type { ReportFlags } from "./flags.ts";
import { analyzeCheckpoint, type Reading } from "./from-checkpoint.ts";

const CAUSES_SHOWN = 5;

async function read(path: string, flags: ReportFlags): Promise<Reading> {
  if (isCheckpoint(path)) {
    const names = ["space", "maximize", "directions", "valueColumn", ...TABLE_FLAGS] as const;
    const idle = names.find((name) => flags[name] !== undefined);
    if (idle === undefined) return analyzeCheckpoint(path);
    const flag = idle === "valueColumn" ? "value-column" : idle;
    throw new RangeError(
      `--${flag} is for a table; ${path} is a checkpoint, which knows its problem`,
    );
  }
  if (flags.space !== undefined) {
    const { analyzeTable } = await import("./from-table.ts");
    return { analysis: await analyzeTable(path, flags.space, flags), pending: [] };
  }
  const stats = path === "-" ? undefined : statSync(path, { throwIfNoEntry: false });
  let fault =
    "this is not a checkpoint; if it is a table of evaluations, give its variables with --space";
  if (!stats && path !== "-") fault = "there is no such file";
  else if (stats?.isDirectory())
    fault = "this is a folder; name a checkpoint or a table of evaluations";
  throw new RangeError(aboutFile(path, fault));
}

async function writeReport(out: string, path: string, analysis: RunAnalysis): Promise<void> {
  if (!analysis.result) return warn("no report was written, since no evaluation has succeeded yet");
  const { renderReport, runReport } = await import("@pdt-opt/report");
  const title = path === "-" ? undefined : problemName(path);
  const files = await renderReport(runReport(analysis.result, { title, analysis }));
  if (Object.keys(files).some((name) => sameFile(path, join(out, name)))) {
    throw new RangeError(`--out ${out} would replace ${path}; name another folder`);
  }
  writeOutFiles(out, files);
  note(`Wrote ${printable(join(out, "report.html"))}`);
}

function printSummary({ analysis, pending }: Reading): void {
  const { result, evaluations, top, failures, remarks = [], findings, advice } = analysis;
  const led = result && "history" in result ? result.history.at(-1)?.evaluations : undefined;
  const tookLeadLate = Number(top[0]?.number) < Number(led);
  // Without a seed nothing is said of how the run stopped, which a checkpoint does not know.
  if (result) print(formatAnyResult({ ...result, seed: undefined } as never, tookLeadLate));
  else print(`There is no result yet, after ${counted(evaluations, "evaluation")}.`);
  printSentences([
    ...remarks,
    ...(result ? [...findings, ...advice] : []),
    ...failures
      .slice(0, CAUSES_SHOWN)
      .map(({ count, message }) => `${formatCount(count)} failed: ${message}`),
    ...(pending.length > 0 ? [`${counted(pending.length, "candidate")} pending.`] : []),
  ]);
}

function toData({ analysis, pending }: Reading): object {
  const { result, evaluations, importance, objectives, top, failures, findings, advice } = analysis;
  const failed = failures.reduce((sum, { count }) => sum + count, 0);
  return {
    ...(result ?? { evaluations, failures: failed }),
    analyzed: evaluations,
    pending,
    importance,
    objectives,
    top,
    failureCauses: failures,
    remarks: analysis.remarks,
    findings,
    advice,
  };
}

export async function run(path: string, flags: ReportFlags): Promise<void> {
  const reading = await read(path, flags);
  const { analysis } = reading;
  const total = analysis.result?.evaluations ?? 0;
  if (analysis.evaluations < total) {
    const held = `it holds only ${formatCount(analysis.evaluations)} of the run's ${counted(total, "evaluation")}, since they were quick`;
    warn(aboutFile(path, `${held}; the result is of them all, and the analysis of those few`));
  }
  if (flags.json) print(toJson(toData(reading)));
  else printSummary(reading);
  if (flags.out === undefined) return;
  prepareOutFolder(flags.out);
  await writeReport(flags.out, path, analysis);
}
