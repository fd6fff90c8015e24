import {
  type Column,
  cellLabel,
  columnLabel,
  findColumn,
  numberColumn,
  numericShare,
  type Table,
} from "@pdt-opt/tables";
import { AMOUNT, ANY_NUMBER, checkNumber, type Rule } from "../check-data.ts";
import type { Instance } from "../instance.ts";
import { quote } from "../quote.ts";
import { wordsOf } from "../words.ts";

/** What a table of items leaves open. Columns are given by name, or by number from 1. */
export interface ItemOptions {
  /** The most that the chosen items may weigh. */
  readonly capacity?: number;
  /** The column of weights. By default it is found by its name. */
  readonly weight?: string | number;
  /** The column of values. By default it is found by its name. */
  readonly value?: string | number;
}

/** The words by which a header names each column, the surest first. */
const HEADINGS = {
  weight: [/\b(?:weights?|wt|mass)\b|^w$/, /\b(?:sizes?|volumes?|costs?)\b/],
  value: [/\b(?:values?|val|profits?|benefits?|utility|worth)\b|^[vp]$/],
};
const NAME_HEADING = /\b(?:names?|items?|labels?|id|objects?)\b/;
const TOTAL = /^(?:grand )?(?:total|sum)s?:?$/i;

/** Whether one of a file's first `lines` could be the header of a table of items. */
export function hasItemHeader(lines: readonly string[]): boolean {
  return lines
    .map(wordsOf)
    .some((words) =>
      Object.values(HEADINGS).every((patterns) => patterns.some((each) => each.test(words))),
    );
}

function columnFor(role: keyof typeof HEADINGS, table: Table, options: ItemOptions): Column {
  const given = options[role];
  if (given !== undefined) return findColumn(table, given);
  const other = options[role === "weight" ? "value" : "weight"];
  const free = table.columns.filter(
    (each) => other === undefined || each !== findColumn(table, other),
  );
  const matches = HEADINGS[role].map((each) => free.filter(({ name }) => each.test(wordsOf(name))));
  const found = matches.find((columns) => columns.length > 0) ?? [];
  if (found.length === 1) return found[0];
  const doubt =
    found.length === 0 ? "no column is named as" : `${found.map(columnLabel).join(" or ")} may be`;
  throw new SyntaxError(`${doubt} the items' ${role}: say which it is with the ${role} option`);
}

function amountsOf(table: Table, column: Column, what: string, rule: Rule): number[] {
  const amounts = Array.from(numberColumn(table, column));
  const row = amounts.findIndex((amount) => !rule.test(amount));
  if (row < 0) return amounts;
  throw new SyntaxError(
    `${cellLabel(table, column, row)}: ${what} must be ${rule.says}, not ${quote(column.cells[row])}`,
  );
}

/** A knapsack from a table with a row for each item. The warnings name what was not used. */
export function readItems(
  table: Table,
  options: ItemOptions,
): { instances: Instance[]; warnings: string[] } {
  const weight = columnFor("weight", table, options);
  const value = columnFor("value", table, options);
  const { capacity } = options;
  if (capacity === undefined) {
    throw new SyntaxError(
      "the file is a table of knapsack items, with no capacity: give it with the capacity option",
    );
  }
  checkNumber("the capacity", capacity, AMOUNT);
  const others = table.columns.filter((each) => each !== weight && each !== value);
  const texts = others.filter((each) => numericShare(each) < 1);
  const isNamed = ({ name }: Column): boolean => NAME_HEADING.test(wordsOf(name));
  const names = texts.find(isNamed) ?? texts[0] ?? others.find(isNamed);
  const weights = amountsOf(table, weight, "a weight", AMOUNT);
  const profits = amountsOf(table, value, "a value", ANY_NUMBER);
  const labels = names?.cells.map((cell, row) => cell || `row ${table.rowNumbers[row]}`);

  const warnings = [...table.warnings];
  if (weights.length > 1 && others.some(({ cells }) => TOTAL.test(cells[cells.length - 1]))) {
    for (const list of [weights, profits, labels]) list?.pop();
    warnings.push(`row ${table.rowNumbers.at(-1)} holds totals, so it was not taken as an item`);
  }
  if (weights.length === 0) throw new SyntaxError("the table has no items");
  const unused = others.filter((each) => each !== names).map(columnLabel);
  if (unused.length > 0) {
    warnings.push(
      `each row is one item, with its weight in ${columnLabel(weight)} and its value in ${columnLabel(value)}. Not used: ${unused.join(", ")}`,
    );
  }
  const data = { profits, weights, capacity };
  return { instances: [{ kind: "knapsack", ...(labels && { labels }), data }], warnings };
}
