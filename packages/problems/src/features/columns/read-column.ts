import {
  type Column,
  cellLabel,
  isMissing,
  numberColumn,
  numericShare,
  type Table,
} from "@pdt-opt/tables";
import { quote } from "../../quote.ts";
import type { Feature } from "../dataset.ts";
import { readWords } from "./spellings.ts";
import { counted } from "./wording.ts";

/** A column as numbers or as codes of categories. */
export interface Reading extends Pick<Feature, "kind" | "values"> {
  readonly missing: number;
  /** How many different values it has, missing ones aside. Of numbers, 2 stands for 2 or more. */
  readonly distinct: number;
  readonly warning?: string;
}

const MISSING_WORD = /^(?:none|nil|missing|unknown|undefined|n\.?[ad]\.?|\\n|\?+|\*+|#.+[!?])$/i;

function readCategories(column: Column): Reading {
  const { words, warning } = readWords(column);
  const codes = new Map<string, number>();
  let missing = 0;
  const values = Float64Array.from(words, (word) => {
    if (word === undefined) {
      missing++;
      return -1;
    }
    if (!codes.has(word)) codes.set(word, codes.size);
    return codes.get(word) as number;
  });
  return { kind: "category", values, missing, distinct: codes.size, warning };
}

function readNumbers(table: Table, column: Column): Reading {
  const values = numberColumn(table, column, { allowMissing: true });
  const present = values.filter((value) => !Number.isNaN(value));
  const distinct = present.some((value) => value !== present[0]) ? 2 : 1;
  return { kind: "number", values, missing: values.length - present.length, distinct };
}

/** Reads a column as numbers if it is that but for stray words, and otherwise as categories. */
export function readColumn(table: Table, column: Column): Reading {
  const share = column.nominal ? 0 : numericShare(column);
  if (share === 1) return readNumbers(table, column);
  if (share === 0) return readCategories(column);

  const present = [...new Set(column.cells)].filter((cell) => !isMissing(cell));
  const words = new Set(present.filter((cell) => !numericShare({ ...column, cells: [cell] })));
  const marks = [...words].every((word) => MISSING_WORD.test(word));
  // "2, 3, 4, 5more" are categories; one word among many numbers is a mark or a slip.
  const manyNumbers = present.length - words.size > 10 * (share > 0.9 ? 1 : words.size);
  if (!marks && !manyNumbers && share < 0.98) return readCategories(column);

  const cells = column.cells.map((cell) => (words.has(cell) ? "" : cell));
  const row = column.cells.findIndex((cell) => words.has(cell));
  const more = column.cells.filter((cell) => words.has(cell)).length - 1;
  const others = more > 0 ? `, as did ${counted(more, "more cell")} of that column` : "";
  return {
    ...readNumbers(table, { ...column, cells }),
    warning: `${cellLabel(table, column, row)}: ${quote(column.cells[row])} is not a number, so it counted as missing${others}`,
  };
}
