import { type Column, cellLabel, columnLabel, type Table } from "@pdt-opt/tables";
import { wordsOf } from "../../words.ts";
import type { Remarks } from "./read-features.ts";
import { readWords } from "./spellings.ts";
import { counted } from "./wording.ts";

/** Two to test on, and two to cross-validate. */
const FEWEST_GROUPS = 4;
const SUBJECT_NAME =
  /^(?:subject|subj|patient|participant|person|speaker|user|customer|donor|individual|session)(?: ?(?:id|no|nr|number|code|name))?$|^id$/;
/** With fewer values than this, a column that fixes the target is more likely a good feature. */
const TELLING_GROUPS = 10;

/** For each of `rows`, the index of its value in `column`. */
export function readGroups(
  table: Table,
  column: Column,
  rows: readonly number[],
  remarks: Remarks,
): Int32Array {
  const { words, warning } = readWords(column);
  if (warning) remarks.warnings.push(warning);
  const codes = new Map<string, number>();
  const groups = new Int32Array(words.length);
  for (const row of rows) {
    // "P1" and "p1" are more likely one subject than two, and joining two does no harm.
    const word = words[row]?.toLowerCase();
    if (word === undefined) {
      throw new RangeError(`${cellLabel(table, column, row)}: the row has no group; give it one`);
    }
    if (!codes.has(word)) codes.set(word, codes.size);
    groups[row] = codes.get(word) as number;
  }
  const count = counted(codes.size, "group");
  if (codes.size < FEWEST_GROUPS) {
    throw new RangeError(
      `${columnLabel(column)} has ${count}; at least ${FEWEST_GROUPS} are needed`,
    );
  }
  remarks.notes.push(
    `Grouped by ${columnLabel(column)}: each of its ${count} stays on one side of every split.`,
  );
  return groups;
}

/** Whether `column` is named for subjects, or has many values in blocks that each fix the target. */
function marksSubjects(
  { name, cells }: Column,
  rows: readonly number[],
  truth: ArrayLike<number>,
): boolean {
  const named = SUBJECT_NAME.test(wordsOf(name));
  const truthOf = new Map<string, number>();
  let blocks = 0;
  for (const [i, row] of rows.entries()) {
    const known = truthOf.get(cells[row]);
    if (known === undefined) truthOf.set(cells[row], truth[row]);
    else if (!named && known !== truth[row]) return false;
    if (2 * truthOf.size > rows.length) return false;
    if (cells[row] !== cells[rows[i - 1]]) blocks++;
  }
  if (named) return truthOf.size >= FEWEST_GROUPS;
  const isText = Number.isNaN(Number(cells[rows[0]].replace(",", ".")));
  return truthOf.size >= TELLING_GROUPS && (isText || blocks === truthOf.size);
}

/** A warning, if one of `columns` suggests that the rows are not independent. */
export function hiddenGroups(
  columns: readonly Column[],
  rows: readonly number[],
  truth: ArrayLike<number>,
): string[] {
  const column = columns.find((each) => marksSubjects(each, rows, truth));
  if (!column) return [];
  return [
    `${columnLabel(column)} looks as if it names subjects that have several rows each. If so, the held-out figures are too hopeful: give that column as the group option`,
  ];
}
