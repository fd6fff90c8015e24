import { assembleTable } from "./assemble-table.ts";
import { gunzip } from "./gunzip.ts";
import { checkLimit } from "./limits.ts";
import { checkOptions, refuseOptions } from "./options.ts";
import { formatChoices, readTable, type TableOptions } from "./read-table.ts";
import type { Table } from "./table.ts";
import { isZip, readSheet } from "./workbook.ts";

/** Options of `loadTable`. */
export interface LoadOptions extends TableOptions {
  /** A workbook's sheet, by its name or its number from 1. Default the first that is not empty. */
  sheet?: string | number;
}

/** Reads what `readTable` does, and also an .xlsx workbook, and any of them compressed with gzip. */
export async function loadTable(
  source: Uint8Array | string,
  options: LoadOptions = {},
): Promise<Table> {
  checkOptions(options, { ...formatChoices, header: [true, false], sheet: null });
  checkLimit("bytes", source?.length ?? 0);
  const { sheet, ...format } = options;
  const contents = ArrayBuffer.isView(source) ? await gunzip(source) : source;
  if (!ArrayBuffer.isView(contents) || !isZip(contents)) {
    refuseOptions(options, ["sheet"], "a file that is not an .xlsx workbook");
    return readTable(contents, format);
  }
  refuseOptions(options, ["delimiter", "encoding"], "a workbook");
  return assembleTable(await readSheet(contents, sheet, format.decimal), format);
}
