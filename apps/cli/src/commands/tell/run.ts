import { existsSync } from "node:fs";
import { createRunLog } from "@pdt-opt/analysis";
import { RunError } from "@pdt-opt/core";
import { readSheet, type SheetRow } from "@pdt-opt/history";
import type { Table } from "@pdt-opt/tables";
import { printSentences } from "../../analysis/print-analysis.ts";
import { formatAnyResult } from "../../format-front.ts";
import { counted } from "../../format-result.ts";
import { aboutFile, readTableFile } from "../../input-file.ts";
import { print, toJson, warn } from "../../output.ts";
import { type AnySearch, type Problem, searchProblem } from "../../problem.ts";
import { resultSoFar, withStoredSearch } from "../ask/stored-search.ts";
import type { TellFlags } from "./flags.ts";
import { readResult } from "./read-result.ts";

const BY_MEANS =
  "Candidates are ranked by the mean of their results, and one that has had fewer must lead by more.";

const SILENT = {
  onEvaluation: undefined,
  onProgress: undefined,
  listeners: undefined,
  onWarning(): void {},
};

/** A row that was told before may have gained a note since, which is no reason to refuse it. */
function tellRow(search: AnySearch, row: SheetRow, onLateMetrics: () => void): void {
  try {
    search.tellOne(row.number, row.outcome);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    search.tellOne(row.number, { ...row.outcome, metrics: undefined });
    onLateMetrics();
  }
}

/** Tells all of a sheet or none of it, by trying it on a copy of the search first. */
function tellSheet(search: AnySearch, options: Problem, table: Table): void {
  const rows = readSheet(table, options, { onWarning: warn });
  if (rows.length === 0) warn("no row of the sheet has a value yet");
  const asked = new Map(search.pending().map((each) => [each.number, each]));
  const copy = searchProblem({ ...options, ...SILENT, resume: search.snapshot() });
  for (const row of rows) {
    try {
      const pending = asked.get(row.number);
      if (pending) row.check(pending.candidate, pending.instance);
      tellRow(copy, row, () => {});
    } catch (error) {
      const message = (error as Error).message.replace("as earlier results", "to pdt ask --from");
      throw new RangeError(`${row.place}: ${message}`);
    }
  }
  for (const row of rows) {
    tellRow(search, row, () =>
      warn(`number ${row.number} was told before, and keeps the metrics that it had then`),
    );
  }
}

async function readTelling(
  first: string,
  value: string | undefined,
  flags: TellFlags,
): Promise<(search: AnySearch, options: Problem) => void> {
  if (
    value !== undefined ||
    flags.failed !== undefined ||
    (/^\d+$/.test(first) && !existsSync(first))
  ) {
    const { number, outcome } = readResult(first, value, flags);
    return (search) => {
      try {
        search.tellOne(number, outcome);
      } catch (error) {
        // A malformed result is bad input here, and no fault of a run.
        throw error instanceof RunError
          ? new RangeError(
              error.message
                .replace(/^the objective must return/, "the result must be")
                .replace("but returned", "but is"),
            )
          : error;
      }
    };
  }
  const table = await readTableFile(first, { ...flags, header: true });
  return (search, options) => {
    try {
      tellSheet(search, options, table);
    } catch (error) {
      if (error instanceof RangeError || error instanceof SyntaxError) {
        error.message = `${aboutFile(first, error.message)}\nNothing was told; mend the sheet and tell it again.`;
      }
      throw error;
    }
  };
}

export async function run(
  first: string,
  value: string | undefined,
  flags: TellFlags,
): Promise<void> {
  if (!existsSync(flags.checkpoint)) {
    throw new RangeError(`${flags.checkpoint}: there is no such file; pdt ask begins one`);
  }
  const tell = await readTelling(first, value, flags);
  const { problem, ...summary } = await withStoredSearch(flags, (search, problem) => {
    const before = search.pending().length;
    tell(search, problem);
    const pending = search.pending();
    return { told: before - pending.length, pending, result: resultSoFar(search), problem };
  });
  const { told, pending, result } = summary;
  if (flags.json) return print(toJson(summary));
  if (flags.quiet) return;
  print(`Told ${counted(told, "new result")}; ${counted(pending.length, "candidate")} pending.`);
  if (!result) return;
  print(formatAnyResult(result));
  const { remarks = [] } = createRunLog(problem).analyze(result);
  printSentences([...remarks, ...("repeats" in result && !problem.instances ? [BY_MEANS] : [])]);
}
