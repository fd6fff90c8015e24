import { join } from "node:path";
import { earlierResults } from "@pdt-opt/history";
import { readCheckpoint } from "@pdt-opt/node";
import { isCheckpoint, naming, openTable } from "./evaluations-source.ts";
import { type Flags, TABLE_FLAGS } from "./flags.ts";
import { counted } from "./format-result.ts";
import { sameFile } from "./out-folder.ts";
import { note, printable } from "./output.ts";
import type { Problem } from "./problem.ts";

function checkNotOverwritten(path: string, { checkpoint, out }: Flags): void {
  if (checkpoint !== undefined && sameFile(path, checkpoint)) {
    throw new RangeError(
      `--from and --checkpoint are both ${path}; give --checkpoint alone to resume it, or name a new file there`,
    );
  }
  if (out !== undefined && sameFile(path, join(out, "evaluations.csv"))) {
    throw new RangeError(`--out ${out} would replace ${path}; name another folder`);
  }
}

/** `options` with the results and the starting points of each `--from`. */
export async function withEarlierResults(options: Problem, flags: Flags): Promise<Problem> {
  const { from, valueColumn } = flags;
  if (from === undefined) {
    const unused = TABLE_FLAGS.find((name) => flags[name] !== undefined);
    if (unused === undefined && valueColumn === undefined) return options;
    throw new RangeError(
      `--${unused ?? "value-column"} is for the table of --from, which is not given`,
    );
  }
  let { known = [], initial = [] } = options;
  for (const path of from) {
    checkNotOverwritten(path, flags);
    const source = isCheckpoint(path)
      ? readCheckpoint(path)
      : await openTable(path, options, flags);
    const more = naming(path, (onWarning) =>
      earlierResults(source, options, { valueColumn, onWarning }),
    );
    [known, initial] = [known.concat(more.known), initial.concat(more.initial)];
    const results = counted(more.known.length, "earlier result");
    const points = counted(more.initial.length, "starting point");
    if (!flags.quiet) note(`${printable(path)} gives ${results} and ${points}.`);
  }
  return { ...options, known, initial };
}
