import { join } from "node:path";
import {
  type Comparison,
  compareAlgorithms,
  compareRuns,
  describeComparison,
} from "@pdt-opt/stats";
import { loadTable, type Results, readResults, tableLimits } from "@pdt-opt/tables";
import { readInputFile } from "../../input-file.ts";
import { prepareOutFolder } from "../../out-folder.ts";
import { note, print, printable, toJson, warn } from "../../output.ts";
import { spellOptions } from "../../spell-options.ts";
import { type CompareFlags, RENAMED_OPTIONS } from "./flags.ts";
import { formatComparison, formatScope } from "./format-comparison.ts";

/** Below these numbers of problems and above these of runs, each problem's runs tell more. */
const FEW_PROBLEMS = 6;
const MANY_RUNS = 4;

function controlOf({ algorithms }: Results, name: string | undefined): string | undefined {
  if (name === undefined || algorithms.includes(name)) return name;
  const wanted = name.trim().normalize("NFC").toLowerCase();
  const matches = algorithms.filter((algorithm) => algorithm.toLowerCase() === wanted);
  if (matches.length === 1) return matches[0];
  throw new RangeError(`--control ${name}: the algorithms are ${algorithms.join(", ")}`);
}

function readScores(path: string, flags: CompareFlags): Promise<Results> {
  const { delimiter, encoding, decimal, sheet } = flags;
  const { value, algorithms, aggregate, where, missing, maximize, minimize } = flags;
  const parse = async (bytes: Uint8Array): Promise<Results> =>
    readResults(await loadTable(bytes, { delimiter, encoding, decimal, sheet, header: true }), {
      problem: flags.problemColumn,
      algorithm: flags.algorithmColumn,
      run: flags.runColumn,
      ...{ value, algorithms, aggregate, where, missing, maximize, minimize },
    });
  return readInputFile(path, tableLimits.bytes, parse, RENAMED_OPTIONS);
}

function compare(results: Results, flags: CompareFlags): Comparison {
  const { alpha, postHoc, tieCorrection, rope, seed } = flags;
  const { higherIsBetter, runValues } = results;
  const options = {
    ...{ higherIsBetter, alpha, postHoc, tieCorrection, rope, seed },
    control: controlOf(results, flags.control),
    adjustment: flags.adjust,
    missing: flags.missing === "skip" ? flags.missing : undefined,
    differences: true,
  };
  const comparison = runValues
    ? compareRuns({ ...results, runValues }, options)
    : compareAlgorithms(results, options);
  const asked = flags.control !== undefined || postHoc === "wilcoxon";
  if (flags.adjust && !asked && !comparison.skillingsMack && !comparison.kruskalWallis) {
    throw new RangeError(
      "--adjust needs --control or --post-hoc wilcoxon: Nemenyi's test already allows for all pairs",
    );
  }
  return comparison;
}

function adviceOn(
  { problems, runs, runValues }: Results,
  comparison: Comparison,
  flags: CompareFlags,
): string[] {
  if (runValues) {
    return flags.aggregate
      ? ["On one problem every run is tested: --aggregate only sets the score that is reported."]
      : [];
  }
  const helps = !comparison.significant && problems.length < FEW_PROBLEMS && runs.min >= MANY_RUNS;
  return helps
    ? ["To test the runs on one problem, choose its rows with --where COLUMN=NAME."]
    : [];
}

export async function run(path: string, flags: CompareFlags): Promise<void> {
  if (flags.seed !== undefined && flags.rope === undefined) {
    throw new RangeError("--seed needs --rope: only the Bayesian test is random");
  }
  const results = await readScores(path, flags);
  const comparison = compare(results, flags);
  if (flags.out !== undefined) prepareOutFolder(flags.out);
  const cautions = [...comparison.warnings, ...adviceOn(results, comparison, flags)];
  for (const warning of cautions) warn(warning);

  const spell = (message: string): string => spellOptions(message, RENAMED_OPTIONS);
  const doubt = results.directionDoubt && spell(results.directionDoubt);
  const higherIsBetter = results.higherIsBetter ?? results.problems.map(() => false);
  const scores = { ...results, higherIsBetter, directionDoubt: doubt };
  const scope = formatScope(scores, flags.aggregate ?? "mean");
  const warned = { ...comparison, warnings: [...results.warnings.map(spell), ...cautions] };
  print(
    flags.json
      ? toJson({ ...scores, ...warned, verdict: describeComparison(comparison) })
      : `${scope}\n\n${formatComparison(comparison, doubt)}`,
  );
  if (flags.out === undefined) return;
  const { writeReport } = await import("./write-report.ts");
  await writeReport(flags.out, path, warned, scores, scope);
  if (!flags.quiet) note(`The report is in ${printable(join(flags.out, "report.html"))}`);
}
