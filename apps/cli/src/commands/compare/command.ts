import { Command, InvalidArgumentError, Option } from "commander";
import { addFlags, numberParser, parseNames, parseNumber, TABLE_FLAGS } from "../../flags.ts";
import type { CompareFlags } from "./flags.ts";

const ADJUSTMENTS = ["holm", "bonferroni", "hochberg", "hommel", "BH", "finner", "shaffer"];

function parseAlpha(text: string): number {
  const alpha = parseNumber(text);
  if (alpha > 0 && alpha < 1) return alpha;
  throw new InvalidArgumentError("It must be above 0 and below 1, such as 0.05.");
}

export function compareCommand(): Command {
  const command = new Command("compare")
    .summary("test whether the algorithms in a table of results differ")
    .description(
      "Rank the algorithms in a table of results, and test which of them differ. Lower values are better unless --maximize is given.",
    )
    .argument("<results>", "a CSV, ARFF or .xlsx file, or - for standard input")
    .option("--alpha <level>", "the significance level (default: 0.05)", parseAlpha)
    .option("--control <name>", "test this algorithm against each of the others")
    .addOption(
      new Option(
        "--post-hoc <test>",
        "the test of pairs (default: nemenyi, or dunn on one problem)",
      ).choices(["nemenyi", "wilcoxon", "dunn"]),
    )
    .addOption(
      new Option(
        "--adjust <method>",
        "for any test of pairs but Nemenyi's (default: holm)",
      ).choices(ADJUSTMENTS),
    )
    .option("--no-tie-correction", "leave the statistics of ranks uncorrected for ties")
    .option(
      "--rope <size>",
      "add a Bayesian test, with differences up to this size taken as none",
      numberParser("a number of at least 0", (x) => Number.isFinite(x) && x >= 0),
    )
    .option(
      "--problem-column <columns>",
      "the column, or columns, that name the problem",
      parseNames,
    )
    .option("--algorithm-column <column>", "the column that names the algorithm, in a long table")
    .option("--value <column>", "the column of scores, in a long table")
    .option("--run-column <columns>", "the column, or columns, that number the runs", parseNames)
    .option(
      "--where <column=value>",
      "keep only the rows with this value; may be repeated",
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .addOption(
      new Option("--missing <how>", "count a missing score as the worst, or leave it out").choices([
        "worst",
        "skip",
      ]),
    )
    .option("--algorithms <names>", "compare only these, separated by commas", parseNames)
    .addOption(
      new Option("--aggregate <how>", "how runs become one score (default: mean)").choices([
        "mean",
        "median",
      ]),
    )
    .addOption(
      new Option("--minimize", "lower values are better, whatever they are called").conflicts(
        "maximize",
      ),
    );
  return addFlags(command, "maximize", "seed", ...TABLE_FLAGS, "out", "json", "quiet")
    .addHelpText(
      "after",
      `
Examples:
  pdt compare results.csv
  pdt compare accuracy.csv --maximize --control ours --out report
  pdt compare runs.csv --value error --problem-column function,dimension
  pdt compare folds.xlsx --where metric=accuracy --maximize --rope 0.01

A wide table:        A long one, with any number of runs:
  problem,GA,PSO       problem,algorithm,value
  sphere,0.12,0.31     sphere,GA,0.12
  ackley,1.70,1.45     sphere,PSO,0.31`,
    )
    .action(async (path: string, flags: CompareFlags) =>
      (await import("./run.ts")).run(path, flags),
    );
}
