import type { Direction } from "@pdt-opt/core";
import {
  decodeText,
  type FormatOptions,
  gunzip,
  type LoadOptions,
  loadTable,
  readTable,
} from "@pdt-opt/tables";
import { checkFields } from "../check-data.ts";
import type { Instance } from "../instance.ts";
import { directed } from "./direction.ts";
import { hasItemHeader, type ItemOptions, readItems } from "./kp-table.ts";
import { attempt, FORMATS, likelyFault, recognise } from "./recognise.ts";
import { Scanner } from "./scanner.ts";
import { unsupported } from "./unsupported.ts";

const OPENING_LINES = 12;
const OPENING_WORDS = 64;
const TABLE_OPTIONS = ["capacity", "weight", "value", "delimiter", "encoding", "decimal"] as const;
const OPTIONS = ["format", "direction", ...TABLE_OPTIONS];

/** The name of a file format. */
export type FormatName = keyof typeof FORMATS | "kp-table";

/** Every format that `readInstances` knows. */
export const formatNames: readonly FormatName[] = (
  [...Object.keys(FORMATS), "kp-table"] as FormatName[]
).sort();

/** Options of `readInstances`. All but the first two are for a table of knapsack items. */
interface InstanceOptions extends ItemOptions, Readonly<FormatOptions> {
  /** By default it is recognised from the content. */
  readonly format?: FormatName;
  /** Of a QUBO. For another problem it must be the problem's own. */
  readonly direction?: Direction;
}

/** What a file holds. */
export interface InstanceFile {
  readonly format: FormatName;
  /** At least one, in the file's order. */
  readonly instances: Instance[];
  /** What was assumed or left unused, if anything. Show these to the user. */
  readonly warnings?: string[];
}

function checkInstanceOptions(caller: string, options: InstanceOptions, known: string[]): void {
  checkFields(caller, options, known);
  const { format, direction } = options;
  if (format !== undefined && !formatNames.includes(format)) {
    throw new RangeError(
      `unknown format ${JSON.stringify(format)}; choose one of ${formatNames.join(", ")}`,
    );
  }
  if (direction !== undefined && direction !== "maximize" && direction !== "minimize") {
    throw new RangeError(`direction must be "maximize" or "minimize", not ${String(direction)}`);
  }
}

/** The file in one of the standard formats, or undefined if it is to be read as a table. */
function readStandard(text: string, options: InstanceOptions): InstanceFile | undefined {
  const { format } = options;
  if (format === "kp-table") return undefined;
  const reading = format === undefined ? recognise(text) : attempt(format, text);
  if (reading instanceof SyntaxError) throw unsupported(text) ?? reading;
  const tableOption = TABLE_OPTIONS.find((name) => options[name] !== undefined);
  if (reading) {
    if (tableOption === undefined) return reading;
    throw new RangeError(
      `the ${tableOption} option is for a table of knapsack items, and the file is read as ${reading.format}`,
    );
  }
  const scanner = new Scanner(text);
  if (scanner.ended) throw new SyntaxError("line 1: the file is empty");
  if (tableOption) return undefined;
  const other = unsupported(text);
  if (other) throw other;
  const opening = scanner
    .repeat(OPENING_LINES, () => scanner.takeLine(OPENING_WORDS))
    .filter((line) => line.length > 0);
  const fault = likelyFault(opening, text);
  if (fault) throw fault;
  if (hasItemHeader(opening.map((line) => line.join(" ")))) return undefined;
  throw new SyntaxError(
    "line 1: the file does not start like any of the knapsack, Max-Cut, QUBO, set cover and MaxSAT formats. If it is a table of knapsack items, give the capacity option; otherwise the format option shows where it departs from a format",
  );
}

/** Settles the direction, and adds what there is to say of the file. */
function settle(file: InstanceFile, given: Direction | undefined): InstanceFile {
  const { format, instances } = file;
  const warnings = [...(file.warnings ?? [])];
  let direction = given;
  if (given === undefined && format === "qubo-sparse") {
    throw new SyntaxError(
      "the file has entries on the diagonal, so it is a QUBO and no graph, and it does not say its direction (Biq Mac's are minimised, MQLib's maximised): give the direction option",
    );
  }
  if (given === undefined && format === "qbsolv") {
    direction = "minimize";
    warnings.push(
      "the file does not say its direction, so it is minimised, as qbsolv does by default; the direction option settles it",
    );
  }
  const [{ kind, data }] = instances;
  if (kind === "maxsat" && !data.hard?.length && !data.soft?.length) {
    warnings.push("the formula has no clause, so every assignment costs 0");
  }
  return {
    format,
    instances: direction ? instances.map((each) => directed(each, direction)) : instances,
    ...(warnings.length > 0 && { warnings }),
  };
}

/**
 * The instances in a file, given as bytes or text. Without `format` it is recognised from the content.
 * Throws a SyntaxError that names the line of a fault, or what must be said when the file leaves it open.
 */
export function readInstances(
  file: Uint8Array | string,
  options: InstanceOptions = {},
): InstanceFile {
  checkInstanceOptions("readInstances", options, OPTIONS);
  const { delimiter, encoding, decimal } = options;
  // In a standard format only comments can be beyond ASCII, so a guessed code page deserves no warning.
  const text = typeof file === "string" ? file : decodeText(file, { encoding }).text;
  const read = readStandard(text, options) ?? {
    format: "kp-table",
    ...readItems(readTable(file, { delimiter, encoding, decimal }), options),
  };
  return settle(read, options.direction);
}

/** Reads what `readInstances` does, also when compressed with gzip, and items in an .xlsx workbook. */
export async function loadInstances(
  file: Uint8Array,
  options: InstanceOptions & Pick<LoadOptions, "sheet"> = {},
): Promise<InstanceFile> {
  checkInstanceOptions("loadInstances", options, [...OPTIONS, "sheet"]);
  const { sheet, ...rest } = options;
  const { format = "kp-table", delimiter, encoding, decimal } = rest;
  const bytes = await gunzip(file);
  const isZip = String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04";
  if (sheet === undefined && !(isZip && format === "kp-table")) return readInstances(bytes, rest);
  if (format !== "kp-table") throw new RangeError(`the sheet option does not apply to ${format}`);
  const table = await loadTable(bytes, { delimiter, encoding, decimal, sheet });
  return settle({ format, ...readItems(table, rest) }, rest.direction);
}
