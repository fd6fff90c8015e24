import { quote } from "../wording.ts";
import type { ProblemRuns } from "./gaps.ts";
import type { ResultsOptions } from "./results.ts";
import { isSummary } from "./summary-rows.ts";

/** The runs of one algorithm on the problem `name`. */
interface Cell {
  name: string;
  algorithm: string;
  values: number[];
}

function cellsOf(problems: ProblemRuns[], algorithms: string[]): Cell[] {
  return problems.flatMap(({ name, runs }) =>
    runs.flatMap((values, j) =>
      values.length > 0 ? { values, name, algorithm: algorithms[j] } : [],
    ),
  );
}

/** Throws if an algorithm has runs of both ∞ and −∞ on one problem. */
export function checkInfiniteRuns(problems: ProblemRuns[], algorithms: string[]): void {
  const both = cellsOf(problems, algorithms).find(
    ({ values }) => values.includes(Infinity) && values.includes(-Infinity),
  );
  if (!both) return;
  throw new SyntaxError(
    `${quote(both.algorithm)} has runs of both ∞ and −∞ on ${quote(both.name)}, which cannot be combined`,
  );
}

/** Warns of a summary among the problems, of unequal numbers of runs, and of an infinite mean. */
export function runWarnings(
  problems: ProblemRuns[],
  algorithms: string[],
  options: ResultsOptions,
): string[] {
  const warnings = problems
    .filter(({ name }) => isSummary(name))
    .map(
      ({ name, row }) =>
        `${quote(name)} (row ${row}) was counted as a problem; remove it if it is a summary`,
    );
  // On one problem the runs are the sample, and are not combined.
  if (problems.length === 1) return warnings;
  const cells = cellsOf(problems, algorithms);
  const fewest = cells.reduce((a, b) => (b.values.length < a.values.length ? b : a));
  const most = cells.reduce((count, { values }) => Math.max(count, values.length), 0);
  if (fewest.values.length < most) {
    warnings.push(
      `the number of runs varies: ${quote(fewest.algorithm)} has ${fewest.values.length} on ${quote(fewest.name)}, and others have up to ${most}`,
    );
  }
  const mixed = cells.find(
    ({ values }) => values.some(Number.isFinite) && !values.every(Number.isFinite),
  );
  if (mixed && options.aggregate !== "median") {
    warnings.push(
      `one infinite run makes the mean of ${quote(mixed.algorithm)} on ${quote(mixed.name)} infinite; with the aggregate option "median" it need not`,
    );
  }
  return warnings;
}
