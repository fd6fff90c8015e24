import type { Grid } from "./assemble-table.ts";
import type { FileRow } from "./file-row.ts";
import { checkLimit } from "./limits.ts";
import type { DecimalMark } from "./number.ts";
import { cleanCell } from "./split-rows.ts";
import { damagedWorkbook, unpackWorkbook } from "./unpack-workbook.ts";
import { looseName, quote, quoteList } from "./wording.ts";

interface Sheet {
  sheet: string;
  data: unknown[][];
}

/** Whether the bytes start as those of a zip archive do, which an .xlsx workbook is. */
export function isZip(bytes: Uint8Array): boolean {
  return [0x50, 0x4b, 3, 4].every((byte, i) => bytes[i] === byte);
}

async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const unpacked = await unpackWorkbook(bytes);
  const { default: readWorkbook } = await import("read-excel-file/universal");
  return readWorkbook(unpacked).catch(damagedWorkbook);
}

function chooseSheet(sheets: Sheet[], wanted: string | number | undefined): Sheet {
  if (wanted === undefined) return sheets.find(({ data }) => data.length > 0) ?? sheets[0];
  const named =
    typeof wanted === "string"
      ? (sheets.find(({ sheet }) => sheet === wanted) ??
        sheets.find(({ sheet }) => looseName(sheet) === looseName(wanted)))
      : undefined;
  const found = named ?? sheets.find((_, i) => String(i + 1) === String(wanted));
  if (found) return found;
  const names = quoteList(sheets.map(({ sheet }) => sheet));
  throw new RangeError(`there is no sheet ${quote(String(wanted))}: the sheets are ${names}`);
}

function cellText(value: unknown, decimal: DecimalMark): string {
  if (typeof value === "number") return String(value).replace(".", decimal);
  if (value instanceof Date) return (value.toJSON() ?? "").replace(/(?:T00:00:00)?\.000Z$/, "");
  return cleanCell(String(value ?? ""));
}

/** The rows of one sheet of an .xlsx workbook. A formula gives the value that was saved with it. */
export async function readSheet(
  bytes: Uint8Array,
  wanted: string | number | undefined,
  decimal: DecimalMark = ".",
): Promise<Grid> {
  const sheets = await readSheets(bytes);
  if (sheets.length === 0) throw new SyntaxError("the workbook has no sheet");
  const { sheet, data } = chooseSheet(sheets, wanted);
  const rows: FileRow[] = [];
  const typedColumns = new Set<number>();
  for (const [i, values] of data.entries()) {
    for (const [j, value] of values.entries()) {
      if (typeof value === "number" && !Number.isInteger(value)) typedColumns.add(j);
    }
    const cells = values.map((value) => cellText(value, decimal));
    if (cells.some(Boolean)) rows.push({ number: i + 1, cells });
  }
  if (rows.length === 0) throw new SyntaxError(`sheet ${quote(sheet)} is empty`);
  checkLimit("rows", rows.length);

  const others = sheets.filter((other) => other.sheet !== sheet && other.data.length > 0);
  const unread = `read sheet ${quote(sheet)}, and not ${quoteList(others.map((other) => other.sheet))}; to choose, set the sheet option`;
  const warnings = wanted === undefined && others.length > 0 ? [unread] : [];
  // Numbers kept as text may come from any place, as those between semicolons do.
  return { rows, delimiter: ";", typedColumns, warnings };
}
