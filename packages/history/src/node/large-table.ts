import { closeSync, openSync, readSync, statSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";
import { readCsvInParts, type Table, writeCsv } from "@pdt-opt/tables";
import { leadingColumnNames } from "../outcome-columns.ts";
import type { Problem } from "../problem.ts";

/** A larger file would take more than a second or two to parse in full. */
const LARGE_BYTES = 4 << 20;

const CHUNK_BYTES = 1 << 16;

function* textOf(path: string): Generator<string> {
  const [buffer, decoder] = [Buffer.allocUnsafe(CHUNK_BYTES), new StringDecoder()];
  const descriptor = openSync(path, "r");
  try {
    for (let size = readSync(descriptor, buffer); size > 0; size = readSync(descriptor, buffer)) {
      yield decoder.write(buffer.subarray(0, size));
    }
  } finally {
    closeSync(descriptor);
  }
}

/**
 * The file at `path` in parts, which are read as they are asked for. Undefined unless it is over
 * 4 MB and as `evaluationsFile` wrote it; read any other with `loadTable`.
 */
export function largeTable(path: string, { directions }: Problem): Iterable<Table> | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size < LARGE_BYTES) return undefined;
  const [start] = textOf(path);
  if (!start.startsWith(writeCsv([leadingColumnNames(directions)]).replace(/\n$/, ",")))
    return undefined;
  return { [Symbol.iterator]: () => readCsvInParts(textOf(path)) };
}
