// What a table's scores measure is told, if at all, by names: "accuracy", "test_loss", "RMSE".
import type { Column } from "../table.ts";
import { quote } from "../wording.ts";
import { wordsOf } from "./name-words.ts";

const LOWER =
  /^(?:errors?|err|loss|logloss|costs?|r?msl?e|mae|s?mape|mase|nll|brier|ece|[wc]er|perplexity|regret|gap|distance|time|runtime|seconds|latency|duration|makespan|ert|i?gd|violations?)$/;
const HIGHER =
  /^(?:accuracy|accuracies|b?acc|auc|auroc|auprc|aucpr|roc|f1|fscore|fmeasure|precision|recall|sensitivity|specificity|kappa|mcc|r2|ndcg|mrr|m?iou|dice|bleu|rouge|psnr|ssim|nmi|ari|rewards?|returns?|profit|hypervolume|hv|success|throughput|speedup|likelihood)$/;

/** Whether higher values of the measure called `name` are usually the better, if it is known. */
export function usuallyHigher(name: string): boolean | undefined {
  const words = wordsOf(name);
  const negated = words[0] === "neg" || words[0] === "negative";
  if (words.some((word) => LOWER.test(word))) return negated;
  return words.some((word) => HIGHER.test(word)) ? !negated : undefined;
}

/** A column of a known measure that repeats the scores in `rows`, as "auc" may repeat "result". */
export function measureOfEqualColumn(
  value: Column,
  others: Column[],
  rows: number[],
): string | undefined {
  const filled = rows.filter((row) => value.cells[row]);
  if (new Set(filled.map((row) => value.cells[row])).size < 2) return undefined;
  const repeats = ({ cells }: Column): boolean =>
    filled.every((row) => cells[row] === value.cells[row]);
  return others.find((c) => usuallyHigher(c.name) !== undefined && repeats(c))?.name;
}

/** Whether all scores are shares or percentages, and most of them above a half. */
function lookLikeAccuracies(values: number[][]): boolean {
  const finite = values.flat().filter(Number.isFinite);
  const whole = finite.some((value) => value > 1) ? 100 : 1;
  const high = finite.filter((value) => value > whole / 2).length;
  return finite.every((value) => value >= 0 && value <= whole) && 4 * high >= 3 * finite.length;
}

/**
 * Why the direction may be wrong, given the name of each problem's measure. `stated` is whether
 * the user has said which way is better, which settles all but measures of opposite directions.
 */
export function directionDoubt(
  measures: (string | undefined)[],
  values: number[][],
  stated: boolean,
): string | undefined {
  const [higher, lower] = [true, false].map((way) =>
    measures.find((name) => name !== undefined && usuallyHigher(name) === way),
  );
  if (higher && lower) {
    return `the scores are ${quote(higher)} on some problems and ${quote(lower)} on others, which are better in opposite directions: compare one measure, or add a column called "direction"`;
  }
  if (stated || lower || !(higher || lookLikeAccuracies(values))) return undefined;
  const hint = higher ? `higher ${quote(higher)} usually is` : "these look like accuracies";
  return `lower scores were taken as better, but ${hint}: give the maximize option, or the minimize option to confirm`;
}
