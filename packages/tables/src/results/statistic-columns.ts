// A wide table often gives each algorithm several columns: "GA mean", "GA std", "GA time".
import { type Column, columnLabel } from "../table.ts";
import { quoteList } from "../wording.ts";
import { usuallyHigher } from "./measures.ts";
import { wordsOf } from "./name-words.ts";

const CENTRE = /^(?:mean|avg|average|ave)$/;
const SPREAD = /^(?:std|stdev|stddev|stderr|deviation|variance|iqr|±)$/;
/** These could also be an algorithm's initials. */
const SHORT_SPREAD = /^(?:sd|se|sem|dev|var|ci|ci95|sigma|σ)$/;
const OTHER =
  /^(?:median|lower|upper|lo|hi|low|high|q1|q3|best|worst|min|max|rank|p|pval|pvalue|n|runs|evals|evaluations)$/;

/** A column's name, parted into the algorithm and what is told of it. */
interface Parts {
  column: Column;
  stem: string;
  statistic: string;
}

function partsOf(column: Column): Parts {
  // pandas numbers a name that comes again: "std", "std.1".
  const words = wordsOf(column.name.replace(/(?<=\p{L})\.\d+$/u, ""));
  const isStatistic = (word: string): boolean =>
    [CENTRE, SPREAD, SHORT_SPREAD, OTHER].some((pattern) => pattern.test(word)) ||
    usuallyHigher(word) !== undefined;
  const stem = words.filter((word) => !isStatistic(word)).join(" ");
  return { column, stem, statistic: words.filter(isStatistic).join(" ") };
}

const has = ({ statistic }: Parts, pattern: RegExp): boolean =>
  statistic.split(" ").some((word) => pattern.test(word));

/**
 * Those of `columns` that hold a spread, or another statistic beside an algorithm's score. Throws
 * if algorithms have several columns and none is plainly the score.
 */
export function statisticColumns(columns: Column[]): Column[] {
  const all = columns.map(partsOf);
  // A bare "SD" belongs to another column only if it comes again, or stands beside a "mean".
  const besideAnother = (parts: Parts): boolean =>
    all.some(
      (other) =>
        other !== parts &&
        other.stem === parts.stem &&
        (parts.stem || other.statistic === parts.statistic || has(other, CENTRE)),
    );
  const spreads = all.filter(
    (parts) => has(parts, SPREAD) || (has(parts, SHORT_SPREAD) && besideAnother(parts)),
  );
  // A statistic is known by being given for several algorithms: "DE best" alone is a variant of DE.
  const rest = all.filter((parts) => parts.stem && !spreads.includes(parts));
  const grid = rest.filter(
    (parts) =>
      rest.some((other) => other.stem === parts.stem && other.statistic !== parts.statistic) &&
      rest.some((other) => other.stem !== parts.stem && other.statistic === parts.statistic),
  );
  const statistics = [...new Set(grid.map(({ statistic }) => statistic))];
  if (statistics.length < 2) return spreads.map(({ column }) => column);

  const scores = statistics.filter((statistic) => statistic === "" || CENTRE.test(statistic));
  if (scores.length !== 1) {
    const [{ column, stem, statistic }] = grid;
    const twin = grid.find((other) => other.stem === stem && other.statistic !== statistic);
    const names = grid.filter((other) => other.statistic === statistic).map((p) => p.column.name);
    throw new SyntaxError(
      `${columnLabel(column)} and ${columnLabel(twin?.column ?? column)} look like two measures of one algorithm: set the algorithms option to the columns to compare, such as ${quoteList(names)}`,
    );
  }
  const extras = rest.filter(
    ({ statistic }) => statistic !== scores[0] && statistics.includes(statistic),
  );
  return all.filter((p) => spreads.includes(p) || extras.includes(p)).map(({ column }) => column);
}
