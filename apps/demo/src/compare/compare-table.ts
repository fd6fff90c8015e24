import { type Comparison, compareAlgorithms, compareRuns } from "@pdt-opt/stats";
import { loadTable, type Results, readResults } from "@pdt-opt/tables";
import { readFile } from "../job/read-file.ts";
import { splitNames } from "../settings/table-format.ts";
import { type CompareRequest, formatOf } from "./controls.ts";

/** A table as it was read, with the direction of each problem, and its tests. */
export interface Compared {
  readonly scores: Results;
  readonly comparison: Comparison;
}

/** What `pdt compare` makes of the same bytes and options. */
export async function compareTable(request: CompareRequest): Promise<Compared> {
  const { source, test, reading } = request;
  const contents = typeof source === "string" ? source : await readFile(source);
  const table = await loadTable(contents, { ...formatOf(request), header: true });
  const results = readResults(table, {
    problem: splitNames(reading.problemColumn),
    algorithm: reading.algorithmColumn,
    run: splitNames(reading.runColumn),
    value: reading.value,
    where: splitNames(reading.where),
    algorithms: splitNames(reading.algorithms),
    aggregate: test.aggregate,
    missing: test.missing || undefined,
    maximize: test.better === "higher",
    minimize: test.better === "lower",
  });
  const { runValues, higherIsBetter = results.problems.map(() => false) } = results;
  const options = {
    higherIsBetter,
    alpha: test.alpha,
    postHoc: test.postHoc || undefined,
    control: reading.control,
    missing: test.missing === "skip" ? test.missing : undefined,
    rope: test.rope,
    differences: true,
  };
  return {
    scores: { ...results, higherIsBetter },
    comparison: runValues
      ? compareRuns({ ...results, runValues }, options)
      : compareAlgorithms(results, options),
  };
}
