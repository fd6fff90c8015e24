import { statSync } from "node:fs";
import { join } from "node:path";
import type { KnownResult } from "@pdt-opt/core";
import { createCodec } from "@pdt-opt/encoding";
import { loadTable, tableLimits } from "@pdt-opt/tables";
import { type Flags, TABLE_FLAGS } from "../flags.ts";
import { counted, formatCount } from "../format-result.ts";
import { aboutFile, readInputFile } from "../input-file.ts";
import { note, printable, warn } from "../output.ts";
import type { Problem } from "../problem.ts";
import { isCheckpoint, readEarlierCheckpoint } from "./earlier-checkpoint.ts";
import { type EarlierRow, readEarlierTable } from "./earlier-table.ts";

function sameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { throwIfNoEntry: false }));
  return first !== undefined && first.ino === second?.ino && first.dev === second.dev;
}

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

async function readRows(path: string, problem: Problem, flags: Flags): Promise<EarlierRow[]> {
  if (isCheckpoint(path)) {
    const { rows, warnings } = readEarlierCheckpoint(path, problem);
    for (const warning of warnings) warn(aboutFile(path, warning));
    return rows;
  }
  const { delimiter, encoding, decimal, sheet, valueColumn } = flags;
  const parse = async (bytes: Uint8Array): Promise<ReturnType<typeof readEarlierTable>> => {
    const table = await loadTable(bytes, { delimiter, encoding, decimal, sheet, header: true });
    return readEarlierTable(table, problem, valueColumn);
  };
  return (await readInputFile(path, tableLimits.bytes, parse, {})).rows;
}

function breaksRule({ allowed }: Problem, candidate: unknown): boolean {
  const answer = allowed?.(candidate) ?? true;
  if (typeof answer === "boolean") return !answer;
  return (typeof answer === "number" ? [answer] : Array.from(answer)).some((each) => !(each <= 0));
}

/** `options` with the results and the starting points of each `--from`. */
export async function withEarlierResults(options: Problem, flags: Flags): Promise<Problem> {
  if (flags.from === undefined) {
    const unused = TABLE_FLAGS.find((name) => flags[name] !== undefined);
    if (unused === undefined && flags.valueColumn === undefined) return options;
    throw new RangeError(
      `--${unused ?? "value-column"} is for the table of --from, which is not given`,
    );
  }
  const codec = createCodec(options.space);
  const known: KnownResult<unknown>[] = [...(options.known ?? [])];
  const initial: unknown[] = [...(options.initial ?? [])];
  for (const path of flags.from) {
    checkNotOverwritten(path, flags);
    const rows = await readRows(path, options, flags);
    const before = [known.length, initial.length];
    const faults: string[] = [];
    for (const { place, candidate: read, outcome } of rows) {
      let candidate: unknown;
      try {
        const given = read();
        const genome = codec.encode(given, { name: `${place}: candidate` });
        candidate = codec.offGrid(given, genome) ?? codec.decode(genome);
      } catch (error) {
        faults.push((error as Error).message);
        continue;
      }
      const mayBeRepaired = !outcome && options.repair;
      if (!mayBeRepaired && breaksRule(options, candidate)) faults.push(`${place} is not allowed`);
      else if (outcome) known.push({ candidate, ...outcome } as KnownResult<unknown>);
      else initial.push(candidate);
    }
    if (faults.length > 0) {
      const skipped = `skipped ${formatCount(faults.length)} of ${counted(rows.length, "row")}`;
      warn(
        aboutFile(path, `${skipped} as outside the space or not allowed; the first: ${faults[0]}`),
      );
    }
    const results = counted(known.length - before[0], "earlier result");
    const points = counted(initial.length - before[1], "starting point");
    if (!flags.quiet) note(`${printable(path)} gives ${results} and ${points}.`);
  }
  return { ...options, known, initial };
}
