import { Command, Option } from "commander";
import {
  addFlags,
  numberParser,
  parseNames,
  RUN_FLAGS,
  TABLE_FLAGS,
  wholeParser,
} from "../../flags.ts";
import type { SelectFlags } from "./flags.ts";

export function selectCommand(): Command {
  const command = new Command("select")
    .summary("choose the columns of a table that predict another")
    .description(
      "Choose few columns that predict the target well, by k-nearest neighbours under cross-validation. The accuracy or R² shown is measured on rows that the search never saw.",
    )
    .argument("<table>", "a CSV, ARFF or .xlsx file, or - for standard input")
    .option("--target <column>", "the column to predict, by name or by number from 1")
    .option("--group <column>", "keep rows with the same value here, such as a patient's, together")
    .addOption(
      new Option("--task <kind>", "what the target is; by default found from its values").choices([
        "classification",
        "regression",
      ]),
    )
    .addOption(
      new Option(
        "--class-weight <mode>",
        "whether every class counts the same; by default when they are uneven",
      ).choices(["balanced", "none"]),
    )
    .option("--ignore <columns>", "columns that are no features, separated by commas", parseNames)
    .option("--header", "the first row names the columns (default: found from the file)")
    .option("--no-header", "the first row is data")
    .option("--max-features <n>", "choose at most this many", wholeParser(1))
    .option(
      "--size-penalty <x>",
      "raise it for fewer features (default: 0.01)",
      numberParser("a number of at least 0", (x) => x >= 0 && Number.isFinite(x)),
    )
    .option("--neighbors <k>", "how many neighbours vote (default: 5 to 20)", wholeParser(1, 1000))
    .option("--folds <n>", "folds of the cross-validation (default: 5)", wholeParser(2, 100))
    .option(
      "--holdout <share>",
      "the share of rows kept from the search (default: 0.25)",
      numberParser("above 0 and at most 0.5", (x) => x > 0 && x <= 0.5),
    )
    .option("--search-rows <n>", "the most rows that the search uses", wholeParser(10))
    .option(
      "--repeats <n>",
      "further searches, to count how often each feature is chosen (default: 10 with --out)",
      wholeParser(0, 1000),
    );
  return addFlags(command, ...TABLE_FLAGS, ...RUN_FLAGS)
    .addHelpText(
      "after",
      `
Examples:
  pdt select table.csv --target diagnosis
  pdt select wdbc.csv --no-header --target 2 --ignore 1 --max-features 5
  pdt select visits.csv --target outcome --group patient
  pdt select table.csv --target diagnosis --seed 1 --out selected`,
    )
    .action(async (path: string, flags: SelectFlags) =>
      (await import("./run.ts")).run(path, flags),
    );
}
