import { type Column, columnLabel, numberColumn, numericShare, type Table } from "@pdt-opt/tables";
import { quote } from "../../quote.ts";
import type { TaskSelectionOptions } from "../options.ts";
import { readColumn } from "./read-column.ts";
import type { Remarks } from "./read-features.ts";
import { readWords } from "./spellings.ts";
import { counted, listed } from "./wording.ts";

/** The most different numbers that can pass for classes: whole ones, and any others. */
const MOST_CODES = 30;
const MOST_LEVELS = 10;
/** How many strata a continuous target is split by. */
const STRATA = 10;

/** A class of the target, and how many rows have it. */
export interface TargetClass {
  name: string;
  rows: number;
}

/** A column to predict. `labels` and `targets` are as in a `Dataset`. */
interface Target {
  /** In sorted order; none in regression. */
  readonly classes: TargetClass[];
  readonly labels: Int32Array;
  readonly targets?: Float64Array;
}

function readClasses(table: Table, column: Column): Target & { warning?: string } {
  const { words, warning } = readWords(column);
  // As numbers, 1 and 1.0 are one class.
  const numeric = numericShare(column) === 1;
  const numbers = numeric ? numberColumn(table, column, { allowMissing: true }) : undefined;
  const keys = words.map((word, row) => word && (numbers?.[row] ?? word));
  const sorted = [...new Set(keys)].filter((key) => key !== undefined);
  sorted.sort((a, b) => (a < b ? -1 : 1));
  const indexOf = new Map<unknown, number>(sorted.map((key, i) => [key, i]));
  const labels = Int32Array.from(keys, (key) => indexOf.get(key) ?? -1);
  const classes = sorted.map((key) => ({ name: String(key), rows: 0 }));
  for (const label of labels) if (label >= 0) classes[label].rows++;
  return { classes, labels, warning };
}

function readContinuous(table: Table, column: Column): Target & { warning?: string } {
  const { kind, values, warning } = readColumn(table, { ...column, nominal: false });
  if (kind === "category")
    throw new RangeError(
      `the target, ${columnLabel(column)}, is text, and regression needs numbers`,
    );
  const labels = new Int32Array(values.length).fill(-1);
  const ranked = [...values.keys()].filter((row) => !Number.isNaN(values[row]));
  ranked.sort((a, b) => values[a] - values[b]);
  for (const [rank, row] of ranked.entries()) {
    const tied = rank > 0 && values[row] === values[ranked[rank - 1]];
    labels[row] = tied ? labels[ranked[rank - 1]] : Math.floor((STRATA * rank) / ranked.length);
  }
  return { classes: [], labels, targets: values, warning };
}

/** Reads `column` as classes or as numbers, as `task` allows, and says which in `remarks`. */
function settleTask(
  table: Table,
  column: Column,
  task: TaskSelectionOptions["task"],
  remarks: Remarks,
): Target & { warning?: string } {
  const asClasses = readClasses(table, column);
  const names = asClasses.classes.map(({ name }) => name);
  const target = `the target, ${columnLabel(column)},`;
  const rows = asClasses.classes.reduce((sum, each) => sum + each.rows, 0);
  const count = names.length;
  if (count < 2) {
    const has = count === 0 ? "no values" : `only one class, ${quote(names[0])}`;
    throw new RangeError(`${target} has ${has}: there is nothing to tell apart`);
  }
  if (task === "regression") return readContinuous(table, column);

  const scattered = 2 * count > rows && count > 5;
  const spread = `${counted(count, "different value")} in ${counted(rows, "row")}`;
  const numeric = !column.nominal && numericShare({ ...column, cells: names }) > 0.9;
  const whole = names.map(Number).every(Number.isInteger);
  const many = count > MOST_CODES || (count > MOST_LEVELS && (!whole || 4 * count > rows));
  if (numeric && (scattered || (many && task !== "classification"))) {
    if (task !== "auto") {
      throw new RangeError(
        `${target} looks continuous, with ${spread}: choose a column of classes, or set the task option to regression`,
      );
    }
    remarks.notes.push(`Continuous target, with ${spread}, so this is regression.`);
    if (whole && 4 * count <= rows) {
      remarks.warnings.push(
        `${target} was taken as a quantity: if its numbers are codes of classes, set the task option to classification`,
      );
    }
    return readContinuous(table, column);
  }
  if (scattered) {
    throw new RangeError(
      `${target} has ${spread}, so it looks like an identifier: choose a column of classes`,
    );
  }
  return asClasses;
}

/** The column to predict. Adds to `remarks` what is unusual in it. */
export function readTarget(
  table: Table,
  column: Column,
  task: TaskSelectionOptions["task"],
  remarks: Remarks,
): Target {
  const { warning, ...target } = settleTask(table, column, task, remarks);
  if (warning) remarks.warnings.push(warning);
  const unlabelled = table.rowNumbers.filter((_, row) => target.labels[row] < 0).map(String);
  if (unlabelled.length > 0) {
    remarks.notes.push(
      `No target value, so left out: ${counted(unlabelled.length, "row")} (${listed(unlabelled)}).`,
    );
  }
  if (target.classes.some(({ name }) => name.toLowerCase() === column.name.toLowerCase())) {
    remarks.warnings.push(
      `the first row was read as the header, but its ${quote(column.name)} is also a class: if that row is data, say that the table has no header`,
    );
  }
  return target;
}
