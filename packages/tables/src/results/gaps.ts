import { looseName, quote, quoteList } from "../wording.ts";
import type { ResultsOptions } from "./results.ts";
import { GAP_REMEDY } from "./score-column.ts";

/** The runs of all algorithms on one problem. A run that gave no score is NaN. */
export interface ProblemRuns {
  name: string;
  /** Where it first stands in the file. */
  row: number;
  higherIsBetter: boolean;
  /** `runs[algorithm]`. */
  runs: number[][];
}

/** Why a score may be missing: a name that is spelt in two ways. */
function spellingHint(names: string[]): string | undefined {
  const seen = new Map<string, string>();
  for (const name of names) {
    const twin = seen.get(looseName(name));
    if (twin !== undefined) return `are ${quote(twin)} and ${quote(name)} meant to be the same?`;
    seen.set(looseName(name), name);
  }
  return undefined;
}

const isScore = (value: number): boolean => !Number.isNaN(value);
const hasScore = (values: number[]): boolean => values.some(isScore);

/** Refuses, fills or drops each score that is not there, as the missing option says. */
export function resolveGaps(
  problems: ProblemRuns[],
  algorithms: string[],
  missing: ResultsOptions["missing"],
): { problems: ProblemRuns[]; warnings: string[] } {
  const isFull = (values: number[]): boolean => values.length > 0 && values.every(isScore);
  const first = problems.find(({ runs }) => !runs.every(isFull));
  if (!first) return { problems, warnings: [] };
  const algorithm = quote(algorithms[first.runs.findIndex((values) => !isFull(values))]);
  const hint = spellingHint(algorithms) ?? spellingHint(problems.map(({ name }) => name));
  if (!missing) {
    throw new SyntaxError(
      `problem ${quote(first.name)} (row ${first.row}) has no value for algorithm ${algorithm}: ${hint ?? GAP_REMEDY}`,
    );
  }

  const gapsIn = (values: number[]): number =>
    values.length === 0 ? 1 : values.filter(Number.isNaN).length;
  const count = problems.flatMap(({ runs }) => runs.map(gapsIn)).reduce((a, b) => a + b);
  const what = `${count} missing ${count === 1 ? "score" : "scores"}, the first of ${algorithm} on ${quote(first.name)}`;
  const done = missing === "worst" ? `took the worst value for ${what}` : `left out ${what}`;
  const warnings = [hint ? `${done}: ${hint}` : done];
  const settled = problems.map((problem) => {
    const worst = problem.higherIsBetter ? -Infinity : Infinity;
    const most = Math.max(...problem.runs.map(({ length }) => length));
    const fill = (values: number[]): number[] =>
      values.length === 0
        ? new Array(most).fill(worst)
        : values.map((value) => (isScore(value) ? value : worst));
    const drop = (values: number[]): number[] => values.filter(isScore);
    return { ...problem, runs: problem.runs.map(missing === "worst" ? fill : drop) };
  });

  const comparable = ({ runs }: ProblemRuns): boolean => runs.filter(hasScore).length > 1;
  const kept = settled.filter(comparable);
  const alone = algorithms.find((_, j) => !kept.some(({ runs }) => hasScore(runs[j])));
  if (alone !== undefined) {
    throw new SyntaxError(
      `algorithm ${quote(alone)} has no score on a problem where another has one: leave it out with the algorithms option`,
    );
  }
  const lost = settled.filter((problem) => !comparable(problem)).map(({ name }) => name);
  if (lost.length > 0)
    warnings.push(`left out ${quoteList(lost)}: fewer than two algorithms have a score`);
  return { problems: kept, warnings };
}
