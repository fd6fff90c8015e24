import type { Column, Table } from "@pdt-opt/tables";
import { wordsOf } from "../../words.ts";

const ID_WORDS = /(?:^| )(?:id|identifier|uuid|guid|index|idx|key|serial|row|no|nr|unnamed)(?: |$)/;

/** Whether a text column names its rows rather than sorting them into categories. */
export function namesRows(distinct: number, present: number): boolean {
  return present >= 10 && distinct > 0.8 * present;
}

/** Why a column looks like an identifier, and whether that is sure enough to act on. */
export interface Sign {
  readonly reason: string;
  readonly sure: boolean;
}

/** What R and pandas call the row index when they save a table, or read one back. */
const INDEX_NAME = /^(?:row[ ._]?names?|unnamed: 0(?:\.\d+)?|__index_level_\d+__|level_0)$/i;
/** What people and programs call a count of the rows, if it is one. */
const COUNT_NAME = /^(?:X(?:\.?1)?|V1|\.\.\.1|#|№)$/;
const COUNT_WORDS =
  /^(?:(?:s|sl|sr|serial|row|obs|observation|case|sample|record|line|entry) ?)?(?:index|idx|no|nr|num|number|id)?$/;
/** The share of its steps on which a count rises, or falls. Sorted blocks break it now and then. */
const STEADY = 0.9;
const FEWEST_STEPS = 19;

/**
 * Whether a column of numbers is the row index of a table that was then filtered, sorted or joined,
 * so that it has gaps or repeats. In a table sorted by class, it predicts the class perfectly.
 */
export function indexSign(table: Table, column: Column, values: Float64Array): Sign | undefined {
  const { name } = column;
  if (INDEX_NAME.test(name)) return { reason: "its name is that of a row index", sure: true };
  if (!values.every(Number.isInteger)) return undefined;
  const isFirst = column === table.columns[0];
  if (isFirst && table.hasHeader && name === "") {
    return { reason: "it comes first and has no name, as a row index does", sure: true };
  }
  if (new Set(values).size < values.length) return undefined;
  if (COUNT_NAME.test(name) ? isFirst : /[a-z]/i.test(name) && COUNT_WORDS.test(wordsOf(name))) {
    return { reason: "its name says so, and none of its values repeats", sure: true };
  }
  const steps = values.length - 1;
  const rises = values.filter((value, i) => value > values[i - 1]).length;
  if (steps < FEWEST_STEPS || Math.max(rises, steps - rises) < STEADY * steps) return undefined;
  return { reason: "its whole numbers follow the order of the rows", sure: isFirst && name === "" };
}

/** Whether a column of numbers counts or names its rows. */
export function identifierSign({ name }: Column, values: Float64Array): Sign | undefined {
  if (!values.every(Number.isInteger)) return undefined;
  const sorted = values.toSorted();
  const distinct = sorted.filter((value, i) => value !== sorted[i - 1]).length;
  const share = distinct / values.length;
  if (share === 1 && sorted[distinct - 1] - sorted[0] === distinct - 1) {
    return { reason: "it numbers the rows", sure: true };
  }
  if (share > 0.8 && ID_WORDS.test(wordsOf(name))) {
    const sure = /(?:^| )id ?$/.test(wordsOf(name));
    return { reason: "its name says so, and few of its values repeat", sure };
  }
  // Short of this, measurements in whole units are often all different too.
  const telling = values.length >= 100 || (values.length >= 20 && sorted[0] >= 10_000);
  if (telling && share >= (sorted[0] >= 10_000 ? 0.9 : 0.99)) {
    return { reason: "its values are whole numbers that hardly ever repeat", sure: false };
  }
  return undefined;
}
