import { join } from "node:path";
import { compareAlgorithms, describeComparison } from "@pdt-opt/stats";
import { loadTable, type Results, readResults, tableLimits } from "@pdt-opt/tables";
import { readInputFile } from "../../input-file.ts";
import { prepareOutFolder } from "../../out-folder.ts";
import { note, print, printable, toJson, warn } from "../../output.ts";
import type { CompareFlags } from "./command.ts";
import { formatComparison, formatScope } from "./format-comparison.ts";

function controlOf({ algorithms }: Results, name: string | undefined): string | undefined {
  if (name === undefined || algorithms.includes(name)) return name;
  const wanted = name.trim().normalize("NFC").toLowerCase();
  const matches = algorithms.filter((algorithm) => algorithm.toLowerCase() === wanted);
  if (matches.length === 1) return matches[0];
  throw new RangeError(`--control ${name}: the algorithms are ${algorithms.join(", ")}`);
}

function directionsOf({ problems, higherIsBetter }: Results, maximize = false): boolean[] {
  const minimised = higherIsBetter?.indexOf(false) ?? -1;
  if (maximize && minimised >= 0) {
    throw new RangeError(
      `--maximize contradicts the direction column, which minimises ${problems[minimised]}: leave the flag out`,
    );
  }
  return higherIsBetter ?? problems.map(() => maximize);
}

export async function run(path: string, flags: CompareFlags): Promise<void> {
  const { delimiter, encoding, decimal, sheet, value, algorithms, aggregate } = flags;
  if (flags.adjust && flags.control === undefined && flags.postHoc !== "wilcoxon") {
    throw new RangeError(
      "--adjust needs --control or --post-hoc wilcoxon: Nemenyi's test already allows for all pairs",
    );
  }
  const results = await readInputFile(path, tableLimits.bytes, async (bytes) =>
    readResults(await loadTable(bytes, { delimiter, encoding, decimal, sheet, header: true }), {
      problem: flags.problemColumn,
      algorithm: flags.algorithmColumn,
      value,
      algorithms,
      aggregate,
    }),
  );
  const higherIsBetter = directionsOf(results, flags.maximize);
  const comparison = compareAlgorithms(results, {
    higherIsBetter,
    alpha: flags.alpha,
    control: controlOf(results, flags.control),
    postHoc: flags.postHoc,
    adjustment: flags.adjust,
    tieCorrection: flags.tieCorrection,
  });
  if (flags.out !== undefined) prepareOutFolder(flags.out);
  for (const warning of comparison.warnings) warn(warning);

  const scores = { ...results, higherIsBetter };
  const scope = formatScope(scores, aggregate ?? "mean");
  const warned = { ...comparison, warnings: [...results.warnings, ...comparison.warnings] };
  print(
    flags.json
      ? toJson({ ...scores, ...warned, verdict: describeComparison(comparison) })
      : `${scope}\n\n${formatComparison(comparison)}`,
  );
  if (flags.out === undefined) return;
  const { writeReport } = await import("./write-report.ts");
  await writeReport(flags.out, path, warned, scores, scope);
  if (!flags.quiet) note(`The report is in ${printable(join(flags.out, "report.html"))}`);
}
