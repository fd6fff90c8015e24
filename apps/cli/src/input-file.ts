import { createReadStream, statSync } from "node:fs";
import { gunzip, type LoadOptions, loadTable, type Table, tableLimits } from "@pdt-opt/tables";
import { formatCount } from "./format-result.ts";
import { warn } from "./output.ts";
import { spellOptions, withoutEncodingOption } from "./spell-options.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "there is no permission to read it",
};

async function readBytes(path: string, limit: number): Promise<Uint8Array> {
  const tooLarge = new RangeError(
    `the file is larger than the limit of ${formatCount(limit)} bytes`,
  );
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    if (path !== "-" && statSync(path).size > limit) throw tooLarge;
    // A pipe has no size until it has been read.
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > limit) throw tooLarge;
      chunks.push(chunk);
    }
  } catch (error) {
    const cause = CAUSES[Object(error).code];
    throw cause ? new RangeError(cause) : error;
  }
  return Buffer.concat(chunks);
}

/** A message about a file, with its name in front and "the decimal option" spelt as its flag. */
export function aboutFile(path: string, message: string, renamed?: Record<string, string>): string {
  return `${path === "-" ? "standard input" : path}: ${spellOptions(message, renamed)}`;
}

/**
 * What `parse` makes of the bytes of a file, or of standard input for "-". A gzip file is
 * unpacked first, up to the same `limit`. Errors, and the `warnings` of the result, which are
 * shown, name the file. A command that has `TABLE_FLAGS` gives `renamed`: see `spellOptions`.
 */
export async function readInputFile<T extends { warnings: readonly string[] }>(
  path: string,
  limit: number,
  parse: (bytes: Uint8Array) => T | Promise<T>,
  renamed?: Record<string, string>,
): Promise<T> {
  const about = (message: string): string =>
    aboutFile(path, renamed ? message : withoutEncodingOption(message), renamed);
  try {
    const result = await parse(await gunzip(await readBytes(path, limit), limit));
    for (const warning of result.warnings) warn(about(warning));
    return result;
  } catch (error) {
    if (error instanceof Error) error.message = about(error.message);
    throw error;
  }
}

/**
 * The table in a file of any format that is read. `flags` may be all of a command's flags: those
 * of `TABLE_FLAGS` and `header` are used.
 */
export function readTableFile(path: string, flags: LoadOptions): Promise<Table> {
  const { delimiter, encoding, decimal, sheet, header } = flags;
  const options = { delimiter, encoding, decimal, sheet, header };
  return readInputFile(path, tableLimits.bytes, (bytes) => loadTable(bytes, options), {});
}
