import { decode, guessCodePage, tryDecode } from "./code-page.ts";
import { checkOptions } from "./options.ts";
import { quote } from "./wording.ts";

/** The result of `decodeText`. */
export interface DecodedText {
  /** Without a byte-order mark. Line ends are as in the file. */
  text: string;
  encoding: string;
  /** Says so if the code page was guessed. */
  warnings: string[];
}

const BINARY_FORMATS: [start: number[], what: string][] = [
  [[0x50, 0x4b, 3, 4], "a zip archive or a workbook (.xlsx, .ods): unpack it, or save it as CSV"],
  [
    [0xd0, 0xcf, 0x11, 0xe0],
    "an old Excel workbook (.xls), or one with a password: save it as .xlsx or CSV",
  ],
  [[0x1f, 0x8b], "compressed with gzip: unpack it first"],
  [[0xfd, 0x37, 0x7a, 0x58, 0x5a, 0], "compressed with xz: unpack it first, with xz -d"],
  [[0x28, 0xb5, 0x2f, 0xfd], "compressed with zstd: unpack it first, with zstd -d"],
  [[0x37, 0x7a, 0xbc, 0xaf, 0x27, 0x1c], "a 7z archive: unpack it first"],
  [[0x50, 0x41, 0x52, 0x31, 0x15], "a Parquet file: save it as CSV"],
  [[0x25, 0x50, 0x44, 0x46, 0x2d], "a PDF document, not plain text"],
  [[0xff, 0xfe, 0, 0], "in UTF-32: save it as UTF-8"],
  [[0, 0, 0xfe, 0xff], "in UTF-32: save it as UTF-8"],
];

const BYTE_ORDER_MARKS: [start: number[], encoding: string][] = [
  [[0xef, 0xbb, 0xbf], "utf-8"],
  [[0xff, 0xfe], "utf-16le"],
  [[0xfe, 0xff], "utf-16be"],
];

/** Windows' own names for the code pages that the Encoding Standard names otherwise. */
const CODE_PAGE_LABELS = new Map([
  ["cp874", "windows-874"],
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["cp949", "euc-kr"],
  ["uhc", "euc-kr"],
  ["cp950", "big5"],
]);

function byPrefix(bytes: Uint8Array, entries: [number[], string][]): string | undefined {
  return entries.find(([start]) => start.every((byte, i) => bytes[i] === byte))?.[1];
}

/** Its mark is all letters and digits, one of which varies. */
function bzip2(bytes: Uint8Array): string | undefined {
  const marked = /^BZh\d1AY&SY/.test(String.fromCharCode(...bytes.subarray(0, 10)));
  return marked ? "compressed with bzip2: unpack it first, with bzip2 -d" : undefined;
}

/** UTF-16 without a mark shows as a zero in every other byte of its digits and delimiters. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  for (const [i, byte] of sample.entries()) if (byte === 0) zeros[i % 2]++;
  if (zeros[1] > sample.length / 6 && zeros[1] > 4 * zeros[0]) return "utf-16le";
  if (zeros[0] > sample.length / 6 && zeros[0] > 4 * zeros[1]) return "utf-16be";
  return undefined;
}

function knownEncoding(label: string): string {
  try {
    return new TextDecoder(CODE_PAGE_LABELS.get(label.toLowerCase()) ?? label).encoding;
  } catch {
    throw new RangeError(
      `unknown encoding ${quote(String(label))}: use a name such as utf-8, utf-16le or windows-1251`,
    );
  }
}

/** The number and text of the first line that `pattern` matches. */
function firstLine(text: string, pattern: RegExp): string {
  const at = Math.max(0, text.search(pattern));
  const before = text.slice(0, at).split(/\r\n?|\n/);
  const start = before[before.length - 1].slice(-20);
  return `line ${before.length} (${quote(start + text.slice(at, at + 40).split(/[\r\n]/)[0])})`;
}

function invalid(bytes: Uint8Array, encoding: string): SyntaxError {
  return new SyntaxError(
    `${firstLine(decode(bytes, encoding), /\uFFFD/)} is not valid ${encoding}: save the file as UTF-8, or set the encoding option`,
  );
}

/**
 * The text of a file. A byte-order mark decides the encoding; then `encoding`; then UTF-16 or UTF-8
 * if the bytes fit; and last a guess at the Windows code page, with a warning.
 */
export function decodeText(bytes: Uint8Array, options: { encoding?: string } = {}): DecodedText {
  checkOptions(options, { encoding: null });
  if (!ArrayBuffer.isView(bytes)) throw new TypeError("the file must be given as a Uint8Array");
  const format = byPrefix(bytes, BINARY_FORMATS) ?? bzip2(bytes);
  if (format) throw new SyntaxError(`the file is ${format}`);

  const asked = options.encoding === undefined ? undefined : knownEncoding(options.encoding);
  const stated = byPrefix(bytes, BYTE_ORDER_MARKS) ?? asked ?? unmarkedUtf16(bytes);
  const encoding = stated ?? "utf-8";
  const text = tryDecode(bytes, encoding);
  if (text !== undefined) return { text, encoding, warnings: [] };
  if (stated) throw invalid(bytes, stated);
  if (bytes.subarray(0, 4096).includes(0)) throw new SyntaxError("the file is binary, not text");

  // Text in a code page is seldom valid UTF-8 by chance: much that is valid means damaged UTF-8.
  const beyondAscii = decode(bytes.subarray(0, 1 << 20), "utf-8").match(/[^\p{ASCII}]/gu) ?? [];
  const damaged = beyondAscii.filter((character) => character === "\uFFFD").length;
  if (beyondAscii.length > 0 && 2 * damaged <= beyondAscii.length) throw invalid(bytes, "utf-8");

  const guess = guessCodePage(bytes);
  const guessed = decode(bytes, guess);
  const warning = `the file is not UTF-8, and was read as ${guess}: if ${firstLine(guessed, /[^\p{ASCII}]/u)} looks wrong, set the encoding option`;
  return { text: guessed, encoding: guess, warnings: [warning] };
}
