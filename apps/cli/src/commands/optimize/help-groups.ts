import type { Command, Option } from "commander";

/** The headings of `pdt optimize --help`, each with its flags in the order in which they are shown. */
const GROUPS = {
  "Objective:": ["--maximize", "--directions", "--noisy", "--instances"],
  "A program as the objective:": ["--space", "--score-pattern", "--time", "--persistent"],
  "Search:": ["--algorithm", "--expensive", "--no-expensive", "--seed", "--batch-size"],
  "Stopping:": ["--max-evaluations", "--max-seconds", "--stop-at"],
  "Failed evaluations:": ["--timeout", "--retries"],
  "Parallel evaluation:": ["--workers", "--concurrency", "--keep-busy", "--redis", "--problem"],
  "Saving and resuming:": ["--checkpoint", "--trust-checkpoint", "--depends-on"],
  "Earlier results:": [
    "--from",
    "--value-column",
    "--delimiter",
    "--encoding",
    "--decimal",
    "--sheet",
  ],
  "Output:": ["--out", "--json", "--quiet"],
};

/** Sorts the flags of `command` under their headings. One that has none stays under "Options:". */
export function groupFlags(command: Command): Command {
  const order = Object.values(GROUPS).flat();
  const place = ({ long = "" }: Option): number => order.indexOf(long);
  // Commander shows groups, and the flags in each, in the order of this list.
  (command.options as Option[]).sort((a, b) => place(a) - place(b));
  for (const [heading, flags] of Object.entries(GROUPS)) {
    for (const option of command.options) {
      if (flags.includes(option.long ?? "")) option.helpGroup(heading);
    }
  }
  return command;
}
