import { chartToSvg, comparisonReport, criticalDifferenceChart } from "@pdt-opt/report";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { splitNames } from "../settings/table-format.ts";
import { ReportView } from "../ui/report-view.tsx";
import { shellCommand } from "../ui/shell-command.ts";
import { Takeaway } from "../ui/takeaway.tsx";
import type { Compared } from "./compare-table.ts";
import { type CompareRequest, formatOf } from "./controls.ts";
import { nameControls } from "./name-controls.ts";

const PASTED = "results.csv";

function compareCommand(request: CompareRequest): string {
  const { source, test, reading } = request;
  const command = shellCommand("compare", typeof source === "string" ? PASTED : source.name, {
    maximize: test.better === "higher",
    minimize: test.better === "lower",
    alpha: test.alpha,
    postHoc: test.postHoc || undefined,
    aggregate: test.aggregate !== "mean" && test.aggregate,
    missing: test.missing || undefined,
    rope: test.rope,
    ...reading,
    ...formatOf(request),
    where: undefined,
  });
  // The flag comes once for each condition.
  const conditions = (splitNames(reading.where) ?? []).map((where) =>
    shellCommand("compare", undefined, { where }).slice("pdt compare".length),
  );
  return [command, ...conditions].join("");
}

/** What was taken from the table, since the verdict depends on it. */
function describeReading({ valueColumn, runs, higherIsBetter = [] }: Compared["scores"]): string[] {
  const [first] = higherIsBetter;
  const uniform = higherIsBetter.every((higher) => higher === first);
  return [
    valueColumn && `column ${valueColumn}`,
    runs.max > 1 && `${runs.min < runs.max ? "up to " : ""}${runs.max} runs each`,
    uniform ? `${first ? "higher" : "lower"} is better` : "directions from the table",
  ].filter((part) => typeof part === "string");
}

/** The verdict, the critical-difference diagram and the tests. */
export function Findings(props: { request: CompareRequest; result: Compared }): VNode {
  const { source } = props.request;
  const { scores, comparison } = props.result;
  const doubt = scores.directionDoubt ? [nameControls(scores.directionDoubt)] : [];
  const [shown, saved] = useMemo(
    () =>
      // The scores are the user's own, and may be too many to show: only the saved report has them.
      [undefined, scores].map((table) => {
        const report = comparisonReport(comparison, table);
        return { ...report, subtitle: [report.subtitle, ...describeReading(scores)].join("; ") };
      }),
    [scores, comparison],
  );
  return (
    <>
      <ReportView report={{ ...shown, warnings: [...doubt, ...comparison.warnings] }} />
      <Takeaway
        report={{
          ...saved,
          warnings: [...scores.warnings.map(nameControls), ...comparison.warnings],
        }}
        files={{
          ...(typeof source === "string" && { [PASTED]: () => source }),
          "critical-difference.svg": () => chartToSvg(criticalDifferenceChart(comparison)),
        }}
        snippets={{ "The same in a terminal": compareCommand(props.request) }}
      />
    </>
  );
}
