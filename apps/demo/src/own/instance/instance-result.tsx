import { type Report, runReport } from "@pdt-opt/report";
import type { VNode } from "preact";
import { ReportView } from "../../ui/report-view.tsx";
import { shellCommand } from "../../ui/shell-command.ts";
import { Takeaway } from "../../ui/takeaway.tsx";
import { runFlags } from "../controls.ts";
import { resultJson } from "../result-json.ts";
import type { InstanceRequest, Solved } from "./worker.ts";

const CHOSEN = {
  knapsack: "Items packed",
  maxcut: "Vertices on one side",
  qubo: "Variables set to 1",
  setcover: "Columns chosen",
  maxsat: "Variables that are true",
};

function solvedReport(title: string, solved: Solved): Report {
  const { bound, solution, variables } = solved;
  const report = runReport(solved, { title });
  const [value, ...rest] = report.conclusion;
  const proof =
    solution.feasible && solution.value === bound
      ? "It is optimal, since it meets the bound."
      : `It is not proven optimal; the bound is ${bound}.`;
  const header = [`${CHOSEN[solution.kind]}: ${solution.chosen.length} of ${variables}`];
  const table = {
    header,
    rows: [[(solution.labels?.join(", ") ?? solution.chosen.join(" ")) || "none"]],
  };
  return {
    ...report,
    warnings: [...(report.warnings ?? []), ...(solved.warnings ?? [])],
    conclusion: [value, proof, ...rest],
    sections: [{ title: "Solution", blocks: [{ name: "solution", table }] }, report.sections[0]],
  };
}

/** The solution of an instance, in the file's terms. */
export function InstanceResult(props: { request: InstanceRequest; result: Solved }): VNode {
  const { file, options, instance, run } = props.request;
  const report = solvedReport(file.name, props.result);
  const { direction, ...reading } = options;
  const flags = {
    ...reading,
    ...(direction && { [direction]: true }),
    instance: props.result.instances > 1 && instance,
  };
  const command = shellCommand("solve", file.name, { ...flags, ...(run && runFlags(run)) });
  return (
    <>
      <ReportView report={report} />
      <Takeaway
        report={report}
        files={{ "result.json": () => resultJson(props.result) }}
        snippets={{ "The same in a terminal": command }}
      />
    </>
  );
}
