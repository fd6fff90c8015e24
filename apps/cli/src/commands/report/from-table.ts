import { type Evaluation, parseSpace } from "@pdt-opt/core";
import { createRunLog, type RunAnalysis } from "@pdt-opt/report/analysis";
import { loadTable, type Table, tableLimits } from "@pdt-opt/tables";
import { applyFlags } from "../../apply-flags.ts";
import { columnCalled, findVariableColumns } from "../../candidates/candidate-columns.ts";
import { ifReadable, numberIn } from "../../candidates/cells.ts";
import { readEarlierTable } from "../../candidates/earlier-table.ts";
import { counted, formatCount } from "../../format-result.ts";
import { readInputFile } from "../../input-file.ts";
import { note } from "../../output.ts";
import type { Problem } from "../../problem.ts";
import { readSpace } from "../optimize/read-space.ts";
import { candidateCheck } from "./candidate-check.ts";
import type { ReportFlags } from "./flags.ts";
import { isLargeTable, readLargeTable } from "./large-table.ts";

function readEvaluations(
  table: Table,
  problem: Problem,
  valueColumn: string | undefined,
): { evaluations: Evaluation<unknown>[]; warnings: string[] } {
  const { space } = problem;
  const { rows, warnings } = readEarlierTable(table, problem, valueColumn);
  const variables = new Set(findVariableColumns(table, space).values());
  const others = table.columns.filter((column) => !variables.has(column));
  const [numbers, seconds, ends] = ["evaluation", "seconds", "ended"].map((name) => {
    const column = columnCalled(others, `evaluation.${name}`) ?? columnCalled(others, name);
    return rows.map((_, row) =>
      column?.cells[row] ? ifReadable(() => numberIn({ table, column, row })) : undefined,
    );
  });
  const numbered = numbers.every((number = 0) => Number.isInteger(number) && number > 0);
  const check = candidateCheck(space);
  const [evaluations, faults]: [Evaluation<unknown>[], string[]] = [[], []];
  for (const [row, { place, candidate: read, outcome }] of rows.entries()) {
    if (!outcome) continue;
    const broken = (outcome.constraints ?? []).reduce((sum, each) => sum + Math.max(0, each), 0);
    try {
      evaluations.push({
        number: (numbered && numbers[row]) || evaluations.length + 1,
        candidate: check(read(), place),
        ...outcome,
        value: outcome.value ?? Object.values(outcome.values ?? {})[0],
        violation: outcome.violation ?? broken,
        seconds: seconds[row],
        ended: ends[row],
      });
    } catch (error) {
      faults.push((error as Error).message);
    }
  }
  const blank = rows.length - evaluations.length - faults.length;
  if (evaluations.length === 0) {
    throw new RangeError(
      faults.length > 0 ? `no row fits the space; ${faults[0]}` : "no row has a value",
    );
  }
  if (blank > 0) warnings.push(`left out ${counted(blank, "row")} with no value`);
  if (faults.length > 0) {
    const skipped = `skipped ${formatCount(faults.length)} of ${counted(rows.length, "row")}`;
    warnings.push(`${skipped} as outside the space; the first: ${faults[0]}`);
  }
  return { evaluations, warnings };
}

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
  const log = createRunLog(problem);
  const { delimiter, encoding, decimal, sheet, valueColumn } = flags;
  const plain = [delimiter, encoding, decimal, sheet, valueColumn].every((each) => !each);
  if (plain && isLargeTable(path, problem)) {
    readLargeTable(path, problem, log.add);
    return log.analyze();
  }
  const { evaluations } = await readInputFile(
    path,
    tableLimits.bytes,
    async (bytes) => {
      const table = await loadTable(bytes, { delimiter, encoding, decimal, sheet, header: true });
      return readEvaluations(table, problem, valueColumn);
    },
    {},
  );
  for (const evaluation of evaluations) log.add(evaluation);
  return log.analyze();
}
