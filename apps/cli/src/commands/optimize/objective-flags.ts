import type { Command } from "commander";
import { addFlags, type Flags, parsePositive, wholeParser } from "../../flags.ts";

/** The flags that say what to evaluate and how, which `optimize` and `worker` share. */
export interface ObjectiveFlags extends Flags {
  readonly space?: string;
  readonly persistent?: boolean;
  readonly scorePattern?: string;
  readonly time?: boolean;
  readonly timeout?: number;
  readonly retries?: number;
  readonly problem?: string;
  readonly dependsOn?: readonly string[];
}

export function addObjectiveFlags(command: Command): Command {
  return addFlags(command, "workers")
    .argument("[problem...]", "a .ts, .js, .mjs or .cjs file; with --space, a command after --")
    .option("--space <file>", "the variables of a command, as JSON or a module")
    .option("--score-pattern <regex>", "where the score is in its output, such as 'loss=(\\S+)'")
    .option("--time", "the score is the command's own wall time in seconds; implies --noisy")
    .option("--persistent", "keep the command alive, and trade JSON lines with it")
    .option("--timeout <s>", "fail an evaluation that takes longer", parsePositive)
    .option("--retries <n>", "try a failed evaluation this many more times", wholeParser(0, 1000))
    .option(
      "--depends-on <path>",
      "a further file or folder whose edits change the scores",
      (path, earlier: string[] = []) => [...earlier, path],
    )
    .option("--problem <name>", "with --redis, match runs and workers by name, not by their code");
}
