import { Command, InvalidArgumentError, Option } from "commander";
import { addExperimentFlags } from "../../experiment/flags.ts";
import { addFlags, parseNames, wholeParser } from "../../flags.ts";
import type { BenchFlags } from "./run.ts";

const LONGEST_RANGE = 1000;

/** A comma-separated list in which "3-5" or "f3-f5" stands for 3, 4 and 5. */
function parseRanges(text: string, earlier: string[] = []): string[] {
  const items = parseNames(text).flatMap((item) => {
    const range = /^f?(\d+)-f?(\d+)$/i.exec(item);
    if (!range) return item;
    const [first, last] = [Number(range[1]), Number(range[2])];
    if (first > last || last - first >= LONGEST_RANGE) {
      throw new InvalidArgumentError(`A range must rise, and hold at most ${LONGEST_RANGE}.`);
    }
    return Array.from({ length: last - first + 1 }, (_, i) => String(first + i));
  });
  return [...earlier, ...items];
}

function parseInstances(text: string, earlier: number[] = []): number[] {
  return [...new Set([...earlier, ...parseRanges(text).map(wholeParser(1))])];
}

export function benchCommand(): Command {
  const command = new Command("bench")
    .summary("compare algorithms on a suite, or on your own problems")
    .description(
      "Run algorithms many times on a suite or on problem modules, rank them and test the differences.",
    )
    .argument("[modules...]", "problem modules, as for pdt optimize, in place of a suite")
    .addOption(
      new Option("--suite <name>", "built-in problems").choices([
        "paper",
        "shifted",
        "pbo",
        "bbob",
        "bbob-mixint",
        "pareto",
      ]),
    )
    .option(
      "--algorithms <names>",
      "names or module files, separated by commas, or all (default: auto,pdt,ga,one-plus-one,random; for pareto: auto,nsga2,random)",
      parseNames,
    )
    .option("--problems <names>", "only these of the suite, such as f1,f19-f21", parseRanges)
    .option("--dimension <n>", "of the suite (default: 5, or 100 for pbo)", wholeParser(2))
    .option(
      "--instance <list>",
      "of any suite but paper and pareto, such as 2,51 or 1-3 (default: 1)",
      parseInstances,
    );
  return addExperimentFlags(addFlags(command, "maxEvaluations", "maximize", "redis"), 1)
    .addHelpText(
      "after",
      `
Examples:
  pdt bench --suite shifted --algorithms auto,pdt,ga,bpso --instance 1-3
  pdt bench --suite pbo --algorithms all --problems f19-f21 --max-evaluations 100000
  pdt bench --suite bbob --dimension 10 --instance 1-15 --runs 1
  pdt bench --suite pareto --problems zdt1,dtlz2 --max-evaluations 5000 --runs 10
  pdt bench problem.ts other.ts --algorithms auto,./my-algorithm.ts --runs 20`,
    )
    .action(async (paths: string[], flags: BenchFlags) =>
      (await import("./run.ts")).run(paths, flags),
    );
}
