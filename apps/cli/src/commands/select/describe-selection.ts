import type { RegressionSelection, TableSelection } from "@pdt-opt/problems";
import { formatCount } from "../../format-result.ts";

type Estimate = TableSelection["heldOut"]["accuracy"];

export type AnySelection = TableSelection | RegressionSelection;

/** One way to score the held-out rows, with its figures and its words. */
export interface Measure {
  /** As within a sentence. */
  readonly name: string;
  /** As the heading of a row. */
  readonly label: string;
  readonly chosen: Estimate;
  readonly allFeatures: Estimate;
  readonly difference: Estimate;
  readonly chance: number;
  /** The one answer that scores `chance`. */
  readonly guess: string;
  readonly format: (score: number) => string;
  readonly formatDifference: (difference: number) => string;
  /** Follows a difference. */
  readonly unit: string;
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

function signed(value: number, digits: number): string {
  return `${value > 0 ? "+" : ""}${value.toFixed(digits)}`;
}

const SHARES = {
  format: percent,
  formatDifference: (share: number) => signed(100 * share, 1),
  unit: " points",
};
const DECIMALS = {
  format: (r2: number) => r2.toFixed(3),
  formatDifference: (r2: number) => signed(r2, 3),
  unit: "",
};

/** The measures of `selection`, first the one that its search aimed at. */
export function measuresOf(selection: AnySelection): Measure[] {
  if (selection.task === "regression") {
    const { r2: chosen, ...rest } = selection.heldOut;
    return [{ name: "R²", label: "Held-out R²", guess: "the mean", chosen, ...rest, ...DECIMALS }];
  }
  const { accuracy, balancedAccuracy, balanced, ...rest } = selection.heldOut;
  const common = { guess: "the commonest class", ...SHARES };
  const plain = {
    name: "accuracy",
    label: "Held-out accuracy",
    chosen: accuracy,
    ...rest,
    ...common,
  };
  if (!balancedAccuracy || !balanced) return [plain];
  const even = {
    name: "balanced accuracy",
    label: "Balanced accuracy",
    chosen: balancedAccuracy,
    ...balanced,
    ...common,
  };
  return selection.weighted ? [even, plain] : [plain, even];
}

export function interval({ low, high }: Estimate, format: Measure["format"]): string {
  return `95% interval ${format(low)} to ${format(high)}`;
}

/** Each class that has held-out rows, with the share of them that was found. */
export function recalls(selection: AnySelection): { name: string; rows: number; recall: number }[] {
  if (selection.task === "regression") return [];
  return selection.target.classes.flatMap((each, c) => {
    const recall = selection.heldOut.balanced?.recall[c];
    return typeof recall === "number" ? { ...each, recall } : [];
  });
}

export function describeRows({ heldOut, searchRows }: AnySelection): string {
  return `${formatCount(searchRows)} searched; ${formatCount(heldOut.rows.length)} others held out from the search, scaling and imputation`;
}

/** What the held-out rows do and do not show, in a sentence. */
export function verdict(selection: AnySelection): string {
  const { features, candidates } = selection;
  const [{ chosen, difference, chance, guess }] = measuresOf(selection);
  if (chosen.low <= chance) {
    return `The chosen features are not clearly better than always guessing ${guess}.`;
  }
  if (features.length === candidates.length) return "No smaller subset scored as well as them all.";
  if (difference.low > 0) return "The chosen features are more accurate than all features.";
  if (difference.high < 0) return "The chosen features are less accurate than all features.";
  return "The held-out rows show no clear difference between the chosen features and all features.";
}

/** Each candidate with how many repeats chose it, most often first. */
export function rankedFeatures({
  candidates,
  best,
  frequency,
}: AnySelection): { name: string; chosen: boolean; count: number }[] {
  return candidates
    .map((name, j) => ({ name, chosen: best[j] === 1, count: frequency?.counts[j] ?? 0 }))
    .sort((a, b) => b.count - a.count || Number(b.chosen) - Number(a.chosen));
}
