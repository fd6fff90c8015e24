import type { UnzipFileInfo } from "fflate";
import { tableLimits } from "./limits.ts";
import { quoteList } from "./wording.ts";

/** The last row that a sheet can have. */
const LAST_ROW = 2 ** 20;

/** Throws a library's complaint about a workbook as a fault of the file. */
export function damagedWorkbook(error: unknown): never {
  throw new SyntaxError(`the workbook is damaged or cut short: ${Object(error).message}`);
}

/** The cells from A1 to a sheet's farthest value: the reader fills all that lie between. */
function areaOf(xml: string): number {
  let rows = 0;
  let columns = 0;
  const places = /<(?:\w+:)?(?:c|row)\s[^<>]*?\br=["']([A-Z]*)(\d+)["'][^<>]*>/g;
  for (const [tag, letters, row] of xml.matchAll(places)) {
    if (Number(row) > LAST_ROW)
      throw new SyntaxError(`the workbook is damaged: it has a row ${row}`);
    if (!letters || tag.endsWith("/>")) continue;
    rows = Math.max(rows, Number(row));
    const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
    columns = Math.max(columns, column);
  }
  return rows * columns;
}

/** The workbook's XML alone, no longer compressed, once it is known to be within the limits. */
export async function unpackWorkbook(bytes: Uint8Array): Promise<ArrayBuffer> {
  const { unzipSync, zipSync } = await import("fflate");
  const names: string[] = [];
  let size = 0;
  // An entry is unpacked into a buffer of the size that it declares, so it cannot understate that.
  function filter({ name, originalSize, size: packedSize }: UnzipFileInfo): boolean {
    names.push(name);
    if (!/^xl\/.*\.(?:xml|rels)$/.test(name)) return false;
    size += Math.max(originalSize, packedSize);
    return size <= tableLimits.bytes;
  }
  let parts: Record<string, Uint8Array>;
  try {
    parts = unzipSync(bytes, { filter });
  } catch (error) {
    return damagedWorkbook(error);
  }
  if (size > tableLimits.bytes) {
    const limit = tableLimits.bytes.toLocaleString("en-US");
    throw new RangeError(`the workbook unpacks to more than the limit of ${limit} bytes`);
  }
  if (!parts["xl/workbook.xml"]) {
    const other = names.includes("content.xml") || names.includes("xl/workbook.bin");
    throw new SyntaxError(
      other
        ? "the file is an .ods or .xlsb workbook: save it as .xlsx or CSV"
        : `the file is a zip archive of ${quoteList(names)}, and no .xlsx workbook: unpack it first`,
    );
  }
  const areas = Object.values(parts).map((part) => areaOf(new TextDecoder().decode(part)));
  const area = areas.reduce((a, b) => a + b);
  if (area > tableLimits.cells) {
    const [has, most] = [area, tableLimits.cells].map((n) => n.toLocaleString("en-US"));
    throw new RangeError(
      `the workbook's sheets span ${has} cells, and the limit is ${most}: look for a stray value far from the table`,
    );
  }
  return zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
}
