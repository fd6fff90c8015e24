import { Command, Option } from "commander";
import { addFlags, FROM_FLAGS, wholeParser } from "../../flags.ts";
import type { AskFlags } from "./flags.ts";

export function askCommand(): Command {
  const command = new Command("ask")
    .summary("get candidates to evaluate yourself, as a sheet")
    .description(
      "Print candidates to evaluate elsewhere, and keep them as pending until pdt tell has their results. The checkpoint remembers the space and the settings, so later calls need only --checkpoint.",
    )
    .requiredOption("--checkpoint <file>", "the file that keeps the run; made if it does not exist")
    .option("--space <file>", "the variables, as JSON or as a module")
    .option("--count <n>", "how many new candidates (default 1)", wholeParser(1, 10_000))
    .addOption(
      new Option("--pending", "list those that wait for a result, and add none").conflicts("count"),
    );
  return addFlags(
    command,
    "maximize",
    "directions",
    "algorithm",
    "seed",
    "noisy",
    "instances",
    "expensive",
    "noExpensive",
    "maxEvaluations",
    "stopAt",
    ...FROM_FLAGS,
    "json",
    "quiet",
  )
    .addHelpText(
      "after",
      `
Examples:
  pdt ask --space space.json --checkpoint lab.jsonl --count 4 > next.csv
  pdt tell --checkpoint lab.jsonl next.csv
  pdt ask --checkpoint lab.jsonl --pending`,
    )
    .action(async (flags: AskFlags) => (await import("./run.ts")).run(flags));
}
