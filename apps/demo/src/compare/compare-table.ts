import { type Comparison, compareAlgorithms } from "@pdt-opt/stats";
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
    problem: splitNames(reading.problem),
    algorithm: reading.algorithm,
    value: reading.value,
    algorithms: splitNames(reading.algorithms),
    aggregate: test.aggregate,
  });
  const maximize = test.better === "higher";
  if (maximize && results.higherIsBetter?.includes(false)) {
    throw new RangeError("the direction column says that lower scores are better: choose Lower");
  }
  const higherIsBetter = results.higherIsBetter ?? results.problems.map(() => maximize);
  const { alpha, postHoc } = test;
  const { control } = reading;
  return {
    scores: { ...results, higherIsBetter },
    comparison: compareAlgorithms(results, { higherIsBetter, alpha, postHoc, control }),
  };
}
