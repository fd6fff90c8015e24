import Papa from "papaparse";
import { checkLimit } from "./limits.ts";
import { cleanCell } from "./split-rows.ts";
import type { Column, Table } from "./table.ts";

/** Text without these has nothing for `cleanCell` to do. */
const UNTIDY = /[^\n!-&(-~]/;

/** The whole rows of each stretch of `texts`, and at the end what follows the last of them. */
function* rowsIn(texts: Iterable<string>): Generator<{ rows: string[][]; rest?: string }> {
  const parser = new Papa.Parser({ delimiter: ",", newline: "\n" });
  let [text, unfinished] = ["", 0];
  function take(): string[][] {
    const { data, meta }: Papa.ParseResult<string[]> = parser.parse(text, 0, true);
    const rows = UNTIDY.test(text) ? data.map((cells) => cells.map(cleanCell)) : data;
    text = text.slice(meta.cursor);
    unfinished = text.length;
    return rows;
  }
  for (const next of texts) {
    text += next;
    checkLimit("bytes", text.length);
    // A long row is parsed again only once its text has doubled, which keeps the work linear.
    if (text.length >= 2 * unfinished) yield { rows: take() };
  }
  yield { rows: take(), rest: text };
}

/**
 * Reads what `writeCsv` wrote, of any length, from its text in pieces. Each table has the header's
 * columns and the next rows. A last row with no line end may be half written, and is left out.
 */
export function* readCsvInParts(texts: Iterable<string>): Generator<Table> {
  let header: string[] | undefined;
  let number = 0;
  for (const { rows, rest } of rowsIn(texts)) {
    const [body, rowNumbers]: [string[][], number[]] = [[], []];
    for (const cells of rows) {
      number++;
      if (!cells.some(Boolean)) continue;
      header ??= cells;
      if (header.every((name, j) => name === cells[j])) continue;
      if (cells.length !== header.length) {
        throw new SyntaxError(
          `row ${number} has ${cells.length} cells but the header has ${header.length}`,
        );
      }
      body.push(cells);
      rowNumbers.push(number);
    }
    const warnings = rest?.trim() ? [`left out row ${number + 1}, which has no end yet`] : [];
    if (!header || body.length + warnings.length === 0) continue;
    const columns = header.map(
      (name, j): Column => ({
        name,
        position: j + 1,
        cells: body.map((row) => row[j]),
        decimal: ".",
      }),
    );
    yield { columns, rowNumbers, hasHeader: true, warnings };
  }
}
