import { formatCount, formatRows, runRows } from "../../format-result.ts";
import { paint, printable } from "../../output.ts";
import {
  type AnySelection,
  describeRows,
  interval,
  type Measure,
  measuresOf,
  percent,
  rankedFeatures,
  recalls,
  verdict,
} from "./describe-selection.ts";

function formatFeatures(selection: AnySelection): string {
  const searches = selection.frequency?.searches;
  const chosen = rankedFeatures(selection).filter((feature) => feature.chosen);
  const width = Math.max(...chosen.map(({ name }) => printable(name).length));
  const lines = chosen.map(({ name, count }) =>
    searches
      ? `  ${printable(name).padEnd(width)}  ${paint("dim", `also in ${count} of ${searches} repeats`)}`
      : `  ${printable(name)}`,
  );
  const heading = `Chose ${chosen.length} of ${formatCount(selection.candidates.length)} features`;
  return [paint("bold", heading), ...lines].join("\n");
}

type Row = [label: string, text: string];

function mainRows(measure: Measure): Row[] {
  const { label, chosen, allFeatures, difference, chance, guess, format, formatDifference, unit } =
    measure;
  return [
    [label, `${paint("bold", format(chosen.value))} (${interval(chosen, format)})`],
    ["With all features", `${format(allFeatures.value)} (${interval(allFeatures, format)})`],
    [
      "Difference",
      `${formatDifference(difference.value)}${unit} (${interval(difference, formatDifference)})`,
    ],
    ["Chance", `${format(chance)} (always ${guess})`],
  ];
}

function briefRow({ label, chosen, allFeatures, format }: Measure): Row {
  const all = `${format(allFeatures.value)} with all features`;
  return [label, `${format(chosen.value)} (${interval(chosen, format)}); ${all}`];
}

export function formatSelection(selection: AnySelection): string {
  const { target, task, weighted, notes } = selection;
  const [main, ...others] = measuresOf(selection);
  const found = recalls(selection).map(
    ({ name, recall }) => `${percent(recall)} of ${printable(name)}`,
  );
  const kind =
    task === "regression" ? "continuous" : `${formatCount(target.classes.length)} classes`;
  const figures = formatRows([
    ...mainRows(main),
    ...others.map(briefRow),
    ...(weighted ? [["Found", found.join(", ")] satisfies Row] : []),
    ["Target", `${printable(target.name)}, ${kind}`],
    ["Rows", describeRows(selection)],
    ...runRows(selection),
  ]);
  const parts = [notes.map(printable).join("\n"), formatFeatures(selection), figures];
  return [...parts, verdict(selection)].filter(Boolean).join("\n\n");
}
