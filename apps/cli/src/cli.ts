#!/usr/bin/env node
import { Command } from "commander";
import { version } from "../package.json";
import { askCommand } from "./commands/ask/command.ts";
import { benchCommand } from "./commands/bench/command.ts";
import { compareCommand } from "./commands/compare/command.ts";
import { optimizeCommand } from "./commands/optimize/command.ts";
import { reportCommand } from "./commands/report/command.ts";
import { reproduceCommand } from "./commands/reproduce/command.ts";
import { selectCommand } from "./commands/select/command.ts";
import { solveCommand } from "./commands/solve/command.ts";
import { tellCommand } from "./commands/tell/command.ts";
import { workerCommand } from "./commands/worker/command.ts";
import { exitAfter } from "./exit.ts";
import { hidePasswords } from "./output.ts";

// A command's file holds its flags alone and imports its work when run, so that starting is quick.
const COMMANDS: (() => Command)[] = [
  optimizeCommand,
  askCommand,
  tellCommand,
  reportCommand,
  solveCommand,
  selectCommand,
  reproduceCommand,
  benchCommand,
  compareCommand,
  workerCommand,
];

const program = new Command("pdt")
  .description("Black-box optimisation over bits, numbers, choices, orders and subsets.")
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (text, write) => write(hidePasswords(text)) })
  .addHelpText(
    "after",
    `
Examples:
  pdt optimize problem.ts --max-evaluations 5000
  pdt optimize --space space.json -- python3 score.py --unroll={unroll}
  pdt ask --space space.json --checkpoint lab.jsonl --count 4 > next.csv
  pdt report lab.jsonl --out results
  pdt solve knapsack.txt
  pdt select table.csv --target diagnosis
  pdt bench --suite pbo --algorithms auto,pdt,ga
  pdt compare results.csv

Run pdt COMMAND --help for a command's flags.`,
  );
for (const command of COMMANDS) program.addCommand(command().copyInheritedSettings(program));

await exitAfter(() => program.parseAsync());
