import { Command, Option } from "commander";
import { addFlags, numberParser, RUN_FLAGS, TABLE_FLAGS, wholeParser } from "../../flags.ts";
import type { SolveFlags } from "./flags.ts";

export function solveCommand(): Command {
  const command = new Command("solve")
    .summary("solve a knapsack, Max-Cut, QUBO, set cover or MaxSAT file")
    .description(
      "Solve an instance in a standard format. Without --max-seconds or --max-evaluations it does a fixed amount of work, about five seconds' worth at most. It stops early at a proven optimum.",
    )
    .argument("<file>", "the instance, or - for standard input")
    .option("--format <name>", "needed only when the file fits two formats")
    .option("--instance <k>", "which of the file's instances, from 1 (default 1)", wholeParser(1))
    .addOption(new Option("--minimize", "a QUBO's lowest value is sought").conflicts("maximize"))
    .option("--maximize", "a QUBO's highest value is sought")
    .option(
      "--capacity <weight>",
      "for a table of items: the most that they may weigh",
      numberParser("a number of at least 0", (x) => x >= 0 && Number.isFinite(x)),
    )
    .option("--weight <column>", "the items' weights (default: found by name)")
    .option("--value <column>", "the items' values (default: found by name)");
  return addFlags(command, ...TABLE_FLAGS, ...RUN_FLAGS)
    .addHelpText(
      "after",
      `
Formats:
  knapsack    kp-plain, kp-pisinger, kp-jooken, kp-table, orlib-mknap, orlib-mknap2
  Max-Cut     rudy
  QUBO        orlib-bqp, qubo-sparse, qbsolv
  set cover   orlib-scp, orlib-rail, steiner-triples
  MaxSAT      dimacs-cnf, wcnf-old, wcnf-2022

Examples:
  pdt solve examples/knapsack.txt
  pdt solve items.csv --capacity 7
  pdt solve bqp100-1.sparse --minimize
  pdt solve mknapcb1.txt --instance 7 --max-seconds 30 --seed 1 --json`,
    )
    .action(async (path: string, flags: SolveFlags) => (await import("./run.ts")).run(path, flags));
}
