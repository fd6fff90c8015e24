import { type Block, barChart, type Cell, type Report, type Section } from "@pdt-opt/report";
import { formatCount } from "../../format-result.ts";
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

const MOST_BARS = 40;

const capitalised = (words: string): string => words[0].toUpperCase() + words.slice(1);

function measureBlock(measure: Measure, caption: string): Block {
  const { name, chosen, allFeatures, difference, chance, guess } = measure;
  const row = (title: string, scores: number[], format = measure.format): Cell[] => [
    title,
    ...[0, 1, 2].map((i) =>
      i in scores ? { value: scores[i], text: format(scores[i]) } : undefined,
    ),
  ];
  const rows = [
    row("Chosen features", [chosen.value, chosen.low, chosen.high]),
    row("All features", [allFeatures.value, allFeatures.low, allFeatures.high]),
    row(
      "Difference",
      [difference.value, difference.low, difference.high],
      measure.formatDifference,
    ),
    row(`Always ${guess}`, [chance]),
  ];
  const header = [
    name === "R²" ? "Model" : "Classifier",
    capitalised(name),
    "95% interval from",
    "to",
  ];
  return {
    name: name.normalize("NFKC").toLowerCase().replace(" ", "-"),
    caption,
    table: { header, rows },
  };
}

function heldOutSection(selection: AnySelection): Section {
  const [main, ...others] = measuresOf(selection);
  const rows = recalls(selection).map(({ name, rows, recall }): Cell[] => [
    name,
    rows,
    { value: recall, text: percent(recall) },
  ]);
  const header = ["Class", "Rows in the table", "Held-out rows found"];
  const caption = "With the chosen features. Balanced accuracy is the mean of these shares.";
  return {
    title: `${capitalised(main.name)} on held-out rows`,
    blocks: [
      measureBlock(main, `Rows: ${describeRows(selection)}.`),
      ...others.map((measure) => measureBlock(measure, "On the same rows.")),
      ...(rows.length > 0 ? [{ name: "recall", caption, table: { header, rows } }] : []),
    ],
  };
}

function featureSection(selection: AnySelection): Section {
  const searches = selection.frequency?.searches;
  const ranked = rankedFeatures(selection);
  const rows = ranked.map(({ name, chosen, count }): Cell[] => [
    { value: name, tone: chosen ? "strong" : undefined },
    chosen ? "yes" : "no",
    ...(searches ? [count, { value: count / searches, text: percent(count / searches) }] : []),
  ]);
  const header = ["Feature", "In the result", ...(searches ? ["Times chosen", "Frequency"] : [])];
  const table = { name: "features", table: { header, rows } };
  if (!searches) return { title: "Features", blocks: [table] };
  const bars = ranked
    .slice(0, MOST_BARS)
    .map(({ name, chosen, count }) => ({ name, value: count, text: `${count}`, muted: !chosen }));
  const shown = ranked.length > MOST_BARS ? `The ${MOST_BARS} chosen most often. ` : "";
  return {
    title: "How often each feature was chosen",
    blocks: [
      `The search was repeated ${searches} times, each on a new sample of the rows that were not held out. A feature chosen nearly every time is a stable choice on these rows; one chosen now and then has stand-ins, or was chosen by luck.`,
      {
        name: "frequency",
        caption: `${shown}Grey ones are not in the result.`,
        chart: barChart(bars, { label: `Times chosen, of ${searches}`, max: searches }),
      },
      table,
    ],
  };
}

/** The report of `--out` for the table called `name`. */
export function selectionReport(name: string, selection: AnySelection): Report {
  const { features, candidates, target, notes, warnings, evaluations, seed } = selection;
  const [{ name: measure, chosen, allFeatures, format }] = measuresOf(selection);
  const interrupted = selection.stopReason === "signal" ? ["The search was interrupted."] : [];
  return {
    title: `Features of ${name}`,
    subtitle: `Target ${target.name}, ${formatCount(evaluations)} subsets scored, seed ${seed}`,
    conclusion: [
      `With ${features.length} of ${formatCount(candidates.length)} features, held-out ${measure} is ${format(chosen.value)} (${interval(chosen, format)}); with all, ${format(allFeatures.value)}.`,
      verdict(selection),
      `Chosen: ${features.join(", ")}.`,
    ],
    warnings: [...interrupted, ...warnings],
    sections: [
      heldOutSection(selection),
      ...(notes.length > 0 ? [{ title: "What was done with the table", blocks: notes }] : []),
      featureSection(selection),
    ],
  };
}
