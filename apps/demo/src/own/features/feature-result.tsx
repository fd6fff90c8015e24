import { barChart, type Report, type Section } from "@pdt-opt/report";
import type { VNode } from "preact";
import { formatOptions } from "../../settings/table-format.ts";
import { ReportView } from "../../ui/report-view.tsx";
import { shellCommand } from "../../ui/shell-command.ts";
import { Takeaway } from "../../ui/takeaway.tsx";
import { runFlags } from "../controls.ts";
import { resultJson } from "../result-json.ts";
import type { Chosen, TableRequest } from "./controls.ts";

const percent = new Intl.NumberFormat("en-US", { style: "percent", minimumFractionDigits: 1 });

const decimal = new Intl.NumberFormat("en-US", { minimumFractionDigits: 3 });

type Figures = Pick<Chosen["heldOut"], "allFeatures" | "chance">;

function measureSection(
  measure: string,
  chosen: Figures["allFeatures"],
  { allFeatures, chance }: Figures,
  rows: number,
): Section {
  const [{ format }, max, label] =
    measure === "R²" ? [decimal, 1, measure] : [percent, 100, `${measure}, %`];
  const bars = Object.entries({
    Chosen: chosen.value,
    "All features": allFeatures.value,
    Guessing: chance,
  }).map(([name, score], i) => ({
    name,
    value: max * Math.max(0, score),
    text: format(score),
    muted: i > 0,
  }));
  const [few, all] = [chosen, allFeatures].map(
    ({ low, high }) => `${format(low)} to ${format(high)}`,
  );
  const caption = `Nearest neighbours, on ${rows} rows that the search never saw. The 95% interval is ${few} with the chosen features, and ${all} with all.`;
  const name = measure.normalize("NFKC").toLowerCase().replace(" ", "-");
  return {
    title: `${measure} on held-out rows`,
    blocks: [{ name, caption, chart: barChart(bars, { label, max }) }],
  };
}

/** First the measure that the search aimed at. */
function measureSections({ task, heldOut, weighted }: Chosen): Section[] {
  const rows = heldOut.rows.length;
  if (task === "regression") return [measureSection("R²", heldOut.r2, heldOut, rows)];
  const { accuracy, balancedAccuracy, balanced } = heldOut;
  const plain = measureSection("Accuracy", accuracy, heldOut, rows);
  if (!balancedAccuracy || !balanced) return [plain];
  const even = measureSection("Balanced accuracy", balancedAccuracy, balanced, rows);
  return weighted ? [even, plain] : [plain, even];
}

function chosenReport(title: string, selection: Chosen): Report {
  const { features, candidates, target, notes, warnings, evaluations, seed } = selection;
  return {
    title,
    subtitle: `Predicting ${target.name}; ${evaluations.toLocaleString("en-US")} subsets tried, seed ${seed}`,
    conclusion: [`Chose ${features.length} of ${candidates.length} features.`, features.join(", ")],
    warnings: selection.stopReason === "signal" ? ["Stopped early.", ...warnings] : warnings,
    sections: [
      ...measureSections(selection),
      ...(notes.length > 0 ? [{ title: "What was done with the table", blocks: notes }] : []),
    ],
  };
}

function selectCommand({ file, format, search }: TableRequest): string {
  return shellCommand("select", file.name, {
    target: search?.target,
    ignore: search?.ignore,
    group: search?.group,
    task: search?.task !== "auto" && search?.task,
    classWeight: search?.classWeight || undefined,
    maxFeatures: search?.maxFeatures,
    header: format.header === "names",
    noHeader: format.header === "data",
    ...formatOptions(format),
    ...(search && runFlags(search.run)),
  });
}

/** The chosen features, and how well they predict. */
export function FeatureResult(props: { request: TableRequest; result: Chosen }): VNode {
  const { request, result } = props;
  const report = chosenReport(`Features of ${request.file.name}`, result);
  return (
    <>
      <ReportView report={report} />
      <Takeaway
        report={report}
        files={{ "result.json": () => resultJson(result) }}
        snippets={{ "The same in a terminal": selectCommand(request) }}
      />
    </>
  );
}
