import { Command } from "commander";
import { addFlags, FROM_FLAGS, RUN_FLAGS, wholeParser } from "../../flags.ts";
import type { OptimizeFlags } from "./flags.ts";
import { groupFlags } from "./help-groups.ts";
import { addObjectiveFlags } from "./objective-flags.ts";

export function optimizeCommand(): Command {
  const command = addFlags(
    new Command("optimize"),
    ...RUN_FLAGS,
    "maximize",
    "directions",
    "noisy",
    "instances",
    "expensive",
    "noExpensive",
    "batchSize",
    "redis",
    ...FROM_FLAGS,
  );
  addObjectiveFlags(command)
    .usage("[options] problem.ts\n       pdt optimize [options] --space space.json -- command ...")
    .summary("optimise a problem module, or what any program prints")
    .description(
      "Optimise a module whose default export holds space, objective and any other option, or the score that a program prints.",
    )
    .option("--concurrency <n>", "calls of an async objective under way at once", wholeParser(1))
    .option(
      "--keep-busy",
      "give a free worker a new candidate at once; the run then depends on timing",
    )
    .option("--trust-checkpoint", "resume although the objective now gives other scores")
    .addHelpText(
      "after",
      `
Examples:
  pdt optimize examples/release-plan.ts
  pdt optimize problem.ts --maximize --max-seconds 10 --seed 1 --json
  pdt optimize problem.ts --workers 8 --checkpoint run.jsonl --out results
  pdt optimize problem.ts --workers 32 --keep-busy --from results/evaluations.csv
  pdt optimize --space space.json --timeout 60 -- python3 score.py --unroll={unroll}
  pdt optimize --space space.json --time --instances inputs -- ./solve '--depth={depth}' '{instance}'
  pdt optimize --space space.json --directions size=minimize,speed=maximize -- ./measure.sh

A problem module:
  import { int, real } from "@pdt-opt/core";
  export default {
    space: { workers: int(1, 32), ratio: real(0, 1) },
    objective: ({ workers, ratio }) => cost(workers, ratio),
  };

A space for a command:
  { "unroll": { "type": "int", "min": 1, "max": 16 }, "lto": { "type": "bool" } }

The command gets each candidate as a line of JSON on standard input, and in place of each {name}.
The last line that it prints is the score: a number, or {"value": 3.2, "constraints": [-1]}.
With several objectives it is {"values": {"size": 412, "speed": 3.2}}.`,
    )
    .action(async (words: string[], flags: OptimizeFlags) =>
      (await import("./run.ts")).run(words, flags),
    );
  return groupFlags(command);
}
