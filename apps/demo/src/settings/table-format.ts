import type { LoadOptions } from "@pdt-opt/tables";
import { oneOf, type Values } from "./control.ts";

/** The placeholder of an option that the reader finds by itself. */
export const DETECT = "Detect";

/** The controls for how a table's file is written. */
export const FORMAT_CONTROLS = {
  delimiter: { label: "Delimiter", placeholder: DETECT },
  encoding: { label: "Encoding", placeholder: DETECT },
  decimal: oneOf("Decimal mark", { "": DETECT, ".": "Point", ",": "Comma" }),
  sheet: { label: "Sheet of a workbook", placeholder: "First" },
};

/** Their values as options of `loadTable`, which are also the command's flags. */
export function formatOptions({
  delimiter,
  encoding,
  decimal,
  sheet,
}: Values<typeof FORMAT_CONTROLS>): Pick<LoadOptions, keyof typeof FORMAT_CONTROLS> {
  return { delimiter, encoding, decimal: decimal || undefined, ...(sheet && { sheet }) };
}

/** A list of names as the command takes it: between commas, with `\,` for a comma in a name. */
export function splitNames(text: string | undefined): string[] | undefined {
  return text?.split(/(?<!\\),/).map((name) => name.replaceAll("\\,", ",").trim());
}
