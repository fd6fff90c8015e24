import Papa from "papaparse";
import { bareScore } from "./bare-score.ts";
import type { FileRow } from "./file-row.ts";
import { unguardFormula } from "./formula-guard.ts";
import { checkLimit } from "./limits.ts";
import { isNumber } from "./number.ts";
import { alignHeader, joinComments, mayBeSpaced } from "./spaced-columns.ts";
import { quote } from "./wording.ts";

const DELIMITERS = ["\t", ";", ",", "|"];
/** Names have spaces in them, so spaces must give clearly better rows than any other delimiter. */
const SPACE_MARGIN = 0.15;
const DELIMITER_NAMES = new Map([
  ["tab", "\t"],
  ["\\t", "\t"],
  ["comma", ","],
  ["semicolon", ";"],
  ["space", " "],
]);

function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

function countCells(text: string, delimiter: string): number {
  if (delimiter !== " ") return occurrences(text, delimiter) + occurrences(text, "\n");
  let count = 0;
  for (const start = /\S+/g; start.test(text); ) count++;
  return count;
}

/** A cell without the spaces round it, invisible characters or a guard against formulas. */
export function cleanCell(cell: string): string {
  if (!/[^ -~]/.test(cell)) return unguardFormula(cell.trim());
  const visible = cell.replace(/[\u200B\uFEFF]/g, "").replaceAll("\0", "");
  return unguardFormula(visible.trim().normalize("NFC"));
}

/** Papa Parse sees a quote only at the very start of a cell, so spaces round one are taken out. */
function trimAroundQuotes(text: string, delimiter: string): string {
  const parts: string[] = [];
  let done = 0;
  for (let open = text.indexOf('"'); open >= 0; open = text.indexOf('"', open + 1)) {
    let start = open;
    while (start > done && text[start - 1] === " ") start--;
    if (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== delimiter) continue;
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    if (close < 0) break;
    parts.push(text.slice(done, start), text.slice(open, close + 1));
    for (done = close + 1; text[done] === " "; ) done++;
    open = close;
  }
  return parts.join("") + text.slice(done);
}

function parse(text: string, delimiter: string): { rows: FileRow[]; badQuoteRow?: number } {
  let tight = text;
  if (delimiter === " ") tight = text.replaceAll("\t", " ");
  else if (/" | "/.test(text)) tight = trimAroundQuotes(text, delimiter);
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: "\n" });
  const rows: FileRow[] = [];
  for (const [i, raw] of data.entries()) {
    // Columns aligned by spaces have runs of them between cells.
    const present = delimiter === " " ? raw.filter(Boolean) : raw;
    checkLimit("columns", present.length);
    const cells = present.map(cleanCell);
    if (cells.some(Boolean)) rows.push({ number: i + 1, cells });
  }
  if (delimiter === " ") joinComments(rows);
  if (delimiter === " " || delimiter === "\t") alignHeader(rows);
  return { rows, badQuoteRow: errors.length > 0 ? (errors[0].row ?? 0) + 1 : undefined };
}

/** How well rows have one width and are full of numbers; undefined if none was split. */
function regularity(rows: FileRow[]): number | undefined {
  const widths = new Map<number, number>();
  for (const { cells } of rows) widths.set(cells.length, (widths.get(cells.length) ?? 0) + 1);
  widths.delete(1);
  if (widths.size === 0) return undefined;
  const cells = rows.flatMap((row) => row.cells);
  const numeric = cells.map(bareScore).filter(isNumber).length / cells.length;
  const share = Math.max(...widths.values()) / rows.length;
  // "f1;GA;0,5" splits evenly at its decimal comma too, but the header above it does not.
  return share * (2 + numeric) + (share === 1 ? 0.5 : 0);
}

/** Whether rows have one width, and commas only within numbers. */
function hasDecimalCommas(rows: FileRow[]): boolean {
  const body = rows.slice(rows.length >> 1);
  const commas = body.flatMap(({ cells }) => cells.filter((cell) => cell.includes(",")));
  const even = body.every(({ cells }) => cells.length > 1 && cells.length === body[0].cells.length);
  return even && commas.length > 0 && commas.every(isNumber);
}

/** The delimiter that gives the most regular rows. */
function guessDelimiter(text: string): string {
  const lines = text.slice(0, 50_000).trimStart().split("\n", 100);
  // The last line may have been cut.
  const sample = (lines.length > 2 && text.length > 50_000 ? lines.slice(0, -1) : lines).join("\n");
  const splits = DELIMITERS.map((delimiter) => parse(sample, delimiter).rows);
  const decimal = splits.some((rows, i) => DELIMITERS[i] !== "," && hasDecimalCommas(rows));
  const scores = splits.map((rows, i) => {
    if (DELIMITERS[i] !== ",") return regularity(rows) ?? -1;
    return decimal ? -1 : (regularity(rows) ?? 0);
  });
  const best = Math.max(...scores);
  const spaced = parse(sample, " ").rows.filter(({ cells }) => !cells[0].startsWith("#"));
  if (mayBeSpaced(spaced) && (regularity(spaced) ?? 0) > best + SPACE_MARGIN) return " ";
  // "run 1,5" may be a name and a number, but "1,5 yes no" is hardly that.
  const inner = spaced.map(({ number, cells }) => ({ number, cells: cells.slice(0, -1) }));
  if (!decimal && mayBeSpaced(spaced) && hasDecimalCommas(spaced) && hasDecimalCommas(inner)) {
    return " ";
  }
  return DELIMITERS[scores.indexOf(best)];
}

function checkedDelimiter(name: string): string {
  const delimiter = DELIMITER_NAMES.get(name) ?? name;
  if (typeof delimiter === "string" && /^[^"\r\n]$/.test(delimiter)) return delimiter;
  throw new RangeError(
    `the delimiter option must be one character, "tab" or "space", not ${quote(String(name))}`,
  );
}

/** Splits text into rows of trimmed cells. Excel's `sep=` line and a Markdown fence are no rows. */
export function splitRows(source: string, asked?: string): { rows: FileRow[]; delimiter: string } {
  const lines = source.replace(/^\uFEFF/, "").replace(/\r\r?\n|\r/g, "\n");
  checkLimit("rows", occurrences(lines, "\n"));
  const declared = /^"?sep=([^"\n])"?[,;\t ]*(?=\n)/i.exec(lines);
  let text = lines.slice(declared?.[0].length ?? 0);
  if (text.startsWith("```")) text = text.replace(/^```\w*/, "").replace(/\n```\s*$/, "");

  const delimiter = checkedDelimiter(asked ?? declared?.[1] ?? guessDelimiter(text));
  checkLimit("cells", countCells(text, delimiter));
  const { rows, badQuoteRow } = parse(text, delimiter);
  if (badQuoteRow !== undefined) {
    throw new SyntaxError(
      `row ${badQuoteRow}: a quoted cell is not closed, or has text after its closing quote; a quote inside a cell is written ""`,
    );
  }
  return { rows, delimiter };
}
