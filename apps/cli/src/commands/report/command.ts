import { Command } from "commander";
import { addFlags, TABLE_FLAGS } from "../../flags.ts";
import type { ReportFlags } from "./flags.ts";

export function reportCommand(): Command {
  const command = new Command("report")
    .summary("show what a run has learnt: which variables matter, the best, and advice")
    .description(
      "Show the result so far of a checkpoint, or of a table of evaluations, with the variables that matter. A run that is still going is not disturbed, and nothing is evaluated.",
    )
    .argument("<file>", "a checkpoint, or a table such as evaluations.csv")
    .option("--space <file>", "for a table: its variables, as JSON or as a module")
    .option("--value-column <name>", 'for a table: the column that holds the value, if not "value"')
    .option("--out <dir>", "write report.html, with its charts and tables, into this folder");
  return addFlags(command, "maximize", "directions", ...TABLE_FLAGS, "json")
    .addHelpText(
      "after",
      `
Examples:
  pdt report run.jsonl --out results
  pdt report results/evaluations.csv --space space.json --json`,
    )
    .action(async (file: string, flags: ReportFlags) =>
      (await import("./run.ts")).run(file, flags),
    );
}
