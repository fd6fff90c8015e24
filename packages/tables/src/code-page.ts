import { analyse } from "chardet";
import { decodeUhc } from "./uhc.ts";

/** The Windows code pages whose words are runs of bytes above 127, by chardet's names for them. */
const NON_LATIN = /^(windows-125[1356]|windows-874|Shift_JIS|GB18030|EUC-KR|Big5)$/;

const DOUBLE_BYTE = /^(?:euc-kr|euc-jp|shift_jis|big5|gbk)$/;

/** `bytes` in `encoding`. If `fatal`, a byte that does not belong throws a TypeError. */
export function decode(bytes: Uint8Array, encoding: string, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Unless it is streaming, Node 20 reads windows-1252 as Latin-1 and loses € and the dashes.
  const whole = (part: Uint8Array): string =>
    decoder.decode(part, { stream: true }) + decoder.decode();
  const text = decoder.encoding === "euc-kr" ? decodeUhc(bytes, whole) : whole(bytes);
  if (!DOUBLE_BYTE.test(decoder.encoding)) return text;
  // Node gives a control or private character for a code that its tables lack, and reports nothing.
  const marked = text.replace(/[\x80-\x9F\p{Co}]/gu, "\uFFFD");
  if (fatal && marked !== text) throw new TypeError(`the bytes are not valid ${encoding}`);
  return marked;
}

/** `bytes` in `encoding`, or undefined if they are not valid in it. */
export function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return decode(bytes, encoding, true);
  } catch {
    return undefined;
  }
}

/** The first words that have a byte above 127, a byte to a character. */
function foreignWords(bytes: Uint8Array): string[] {
  const start = bytes.findIndex((byte) => byte > 127);
  const sample = bytes.subarray(Math.max(0, start - 50), start + 200_000);
  const text = Array.from(sample, (byte) => String.fromCharCode(byte)).join("");
  const words = new Set(text.split(/[^@-\xFF]+/).filter((word) => /[\x80-\xFF]/.test(word)));
  return [...words].slice(0, 2000);
}

/** The likeliest Windows code page of text that is not Unicode. */
export function guessCodePage(bytes: Uint8Array): string {
  // Digits and delimiters would drown the few words that tell one code page from another.
  const words = foreignWords(bytes);
  const high = words.join("").replace(/[^\x80-\xFF]/g, "").length;
  // In Latin scripts such bytes are accents and punctuation, among more ASCII letters.
  if (high < 3 || 2 * high <= words.join("").length) return "windows-1252";

  const sample = Uint8Array.from(words.join(" "), (character) => character.charCodeAt(0));
  const matches = analyse(sample).filter(
    ({ name }) => NON_LATIN.test(name) && tryDecode(bytes, name) !== undefined,
  );
  // chardet needs more than a few words; these are shaped like Cyrillic ones if cased like them.
  const cyrillic = decode(sample, "windows-1251")
    .split(/[ _]+/)
    .every((word) => /^(?:[А-ЯЁ]?[а-яё]+|[А-ЯЁ]+|№)$/.test(word));
  if (cyrillic && !(matches[0]?.confidence > 30)) return "windows-1251";
  return matches[0]?.name.toLowerCase() ?? "windows-1252";
}
