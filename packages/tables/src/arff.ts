// Weka's Attribute-Relation File Format, dense and sparse, and KEEL's dialect of it.
import { checkLimit, tableLimits } from "./limits.ts";
import type { Table } from "./table.ts";
import { quote } from "./wording.ts";

interface Attribute {
  name: string;
  nominal: boolean;
  /** The value that a sparse row leaves out. */
  zero: string;
}

/** A word of a line. Braces and commas are words of their own unless they are `quoted`. */
interface Token {
  text: string;
  quoted: boolean;
}

const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

/** Whether the first line that is no comment declares a relation or an attribute. */
export function isArff(text: string): boolean {
  const first = /^[^\S\r\n]*([^%\s].*)/m.exec(text)?.[1] ?? "";
  return /^@(?:relation|attribute)\s/i.test(first) && /^[ \t]*@attribute\s/im.test(text);
}

function tokenize(line: string): Token[] {
  const tokens: Token[] = [];
  const next = /[{},%'"]|[^\s{},%]+/g;
  for (let match = next.exec(line); match && match[0] !== "%"; match = next.exec(line)) {
    const [text] = match;
    if (text !== "'" && text !== '"') {
      tokens.push({ text, quoted: false });
      continue;
    }
    let end = next.lastIndex;
    while (end < line.length && line[end] !== text) end += line[end] === "\\" ? 2 : 1;
    if (end >= line.length) throw new SyntaxError("a quoted value is not closed");
    const inner = line.slice(next.lastIndex, end).replace(/\\(.)/g, (_, c) => ESCAPES[c] ?? c);
    tokens.push({ text: inner.trim(), quoted: true });
    next.lastIndex = end + 1;
  }
  return tokens;
}

const isMark = (token: Token | undefined, mark: string): boolean =>
  token?.text === mark && !token.quoted;

/** The values between commas, or between spaces where the line has no comma. */
function splitValues(tokens: Token[]): string[] {
  if (!tokens.some((token) => isMark(token, ","))) return tokens.map(({ text }) => text);
  const values = [""];
  for (const token of tokens) {
    if (isMark(token, ",")) values.push("");
    else values.push([values.pop(), token.text].join(" ").trimStart());
  }
  return values;
}

function readAttribute([name, type, ...rest]: Token[]): Attribute {
  if (!name || !type) throw new SyntaxError("an attribute needs a name and a type");
  if (isMark(type, "{")) {
    const [zero = ""] = splitValues(rest.filter((token) => !isMark(token, "}")));
    return { name: name.text, nominal: true, zero };
  }
  if (/^(?:numeric|real|integer)\b/i.test(type.text)) {
    return { name: name.text, nominal: false, zero: "0" };
  }
  if (/^(?:string|date)$/i.test(type.text)) return { name: name.text, nominal: false, zero: "" };
  throw new SyntaxError(
    `attribute ${quote(name.text)} has the type ${quote(type.text)}, and only numeric, nominal, string and date attributes are read`,
  );
}

/** A row such as `{0 1.5, 3 yes}`, without its braces. */
function sparseRow(tokens: Token[], attributes: Attribute[]): string[] {
  const cells = attributes.map(({ zero }) => zero);
  const words = tokens.filter((token) => !isMark(token, ","));
  for (let i = 0; i < words.length; i += 2) {
    const index = words[i].text;
    if (!/^\d+$/.test(index) || Number(index) >= cells.length || i + 1 === words.length) {
      throw new SyntaxError(
        `${quote(index)} is not an attribute's index, from 0 to ${cells.length - 1}, with a value after it`,
      );
    }
    cells[Number(index)] = words[i + 1].text;
  }
  return cells;
}

function readRow(tokens: Token[], attributes: Attribute[]): string[] {
  if (tokens.some((token, i) => i > 0 && isMark(token, "{"))) {
    throw new SyntaxError("the row has a weight in braces, and weights are not read: remove it");
  }
  if (isMark(tokens[0], "{")) {
    if (!isMark(tokens.at(-1), "}")) throw new SyntaxError("the sparse row has no closing brace");
    return sparseRow(tokens.slice(1, -1), attributes);
  }
  const cells = splitValues(tokens).map((cell) => (cell === "<null>" ? "?" : cell));
  if (cells.length > attributes.length && cells.at(-1) === "") cells.pop();
  if (cells.length === attributes.length) return cells;
  throw new SyntaxError(
    `there are ${attributes.length} attributes, but the row has ${cells.length} ${cells.length === 1 ? "value" : "values"}`,
  );
}

/** The table in the text of an ARFF file. Its rows are numbered as the file's lines. */
export function readArff(text: string): Table {
  const lines = text.normalize("NFC").split(/\r\r?\n|\r|\n/, tableLimits.rows + 2);
  checkLimit("rows", lines.length - 1);
  const attributes: Attribute[] = [];
  const rows: string[][] = [];
  const rowNumbers: number[] = [];
  const warnings: string[] = [];
  let inData = false;
  for (const [i, line] of lines.entries()) {
    try {
      const tokens = tokenize(line);
      if (tokens.length === 0) continue;
      const keyword = inData ? undefined : tokens[0].text.toLowerCase();
      if (keyword === undefined) {
        checkLimit("cells", (rows.length + 1) * attributes.length);
        rows.push(readRow(tokens, attributes));
        rowNumbers.push(i + 1);
      } else if (keyword === "@attribute") {
        checkLimit("columns", attributes.push(readAttribute(tokens.slice(1))));
      } else if (keyword === "@data") inData = true;
      else if (/^@(?:in|out)puts?$/.test(keyword)) {
        warnings.push(`skipped row ${i + 1} (${quote(line.trim())}): every attribute is a column`);
      } else if (keyword !== "@relation") {
        throw new SyntaxError(`${quote(line.trim())} is neither an @attribute nor @data`);
      }
    } catch (error) {
      if (error instanceof SyntaxError) error.message = `row ${i + 1}: ${error.message}`;
      throw error;
    }
  }
  if (rows.length === 0) throw new SyntaxError("the ARFF file has no rows below an @data line");
  const columns = attributes.map(({ name, nominal }, j) => ({
    name,
    position: j + 1,
    cells: rows.map((cells) => cells[j]),
    decimal: "." as const,
    ...(nominal && { nominal }),
  }));
  return { columns, rowNumbers, hasHeader: true, warnings };
}
