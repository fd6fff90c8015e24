import { isArff, readArff } from "./arff.ts";
import { assembleTable } from "./assemble-table.ts";
import { decodeText } from "./decode-text.ts";
import { checkLimit } from "./limits.ts";
import type { DecimalMark } from "./number.ts";
import { checkOptions, refuseOptions } from "./options.ts";
import { splitRows } from "./split-rows.ts";
import type { Table } from "./table.ts";

/** How a file is written. Each is found from the file unless it is given. */
export interface FormatOptions {
  /** One character, `"tab"` or `"space"`. Comma, semicolon, tab, `|` and spaces are found unaided. */
  delimiter?: string;
  /** Such as `"windows-1251"`, for a file without a byte-order mark. */
  encoding?: string;
  decimal?: DecimalMark;
}

/** Options of `readTable`. */
export interface TableOptions extends FormatOptions {
  /** Whether the table's first row names its columns. */
  header?: boolean;
}

/** The values that each of `FormatOptions` may take. */
export const formatChoices = { delimiter: null, encoding: null, decimal: [".", ","] };

/**
 * Reads a CSV or ARFF file, from its bytes or its text, as people really save one. Cells stay text;
 * see `numberColumn`. Throws a SyntaxError for a malformed file and a RangeError past `tableLimits`.
 */
export function readTable(source: Uint8Array | string, options: TableOptions = {}): Table {
  checkOptions(options, { ...formatChoices, header: [true, false] });
  checkLimit("bytes", source?.length ?? 0);
  const { text, warnings } =
    typeof source === "string"
      ? { text: source, warnings: [] }
      : decodeText(source, { encoding: options.encoding });
  if (!isArff(text))
    return assembleTable({ ...splitRows(text, options.delimiter), warnings }, options);

  refuseOptions(options, ["delimiter", "decimal"], "an ARFF file");
  if (options.header === false) throw new RangeError("an ARFF file always has a header");
  const table = readArff(text);
  return { ...table, warnings: [...warnings, ...table.warnings] };
}
