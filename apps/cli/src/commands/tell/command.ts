import { Command } from "commander";
import { addFlags, TABLE_FLAGS } from "../../flags.ts";
import type { TellFlags } from "./flags.ts";

export function tellCommand(): Command {
  const command = new Command("tell")
    .usage("[options] sheet.csv\n       pdt tell [options] number value")
    .summary("give the results of candidates from pdt ask")
    .description(
      "Give results in any order: a sheet from pdt ask with some of its values filled in, or one number and its value.",
    )
    .argument("<sheet or number>", "a table (- for standard input), or a candidate's number")
    .argument("[value]", 'a number, or JSON such as {"value": 3.2, "constraints": [-1]}')
    .requiredOption("--checkpoint <file>", "the file that pdt ask was given")
    .option("--failed <reason>", "the candidate of that number could not be evaluated")
    .option("--space <file>", "the run's module, if it has moved");
  return addFlags(command, ...TABLE_FLAGS, "json", "quiet")
    .addHelpText(
      "after",
      `
Examples:
  pdt tell --checkpoint lab.jsonl next.csv
  pdt tell --checkpoint lab.jsonl 7 -3.25
  pdt tell --checkpoint lab.jsonl 8 --failed "the sample cracked"`,
    )
    .action(async (first: string, value: string | undefined, flags: TellFlags) =>
      (await import("./run.ts")).run(first, value, flags),
    );
}
