import { columnLabel, findColumn } from "@pdt-opt/tables";
import { quote } from "../../quote.ts";
import { needWeights, unevenness } from "../class-weights.ts";
import type { Dataset } from "../dataset.ts";
import { DEFAULT_FOLDS, type TaskSelectionOptions } from "../options.ts";
import { columnNames, type Remarks, readFeatures } from "./read-features.ts";
import { hiddenGroups, readGroups } from "./read-groups.ts";
import { readTarget, type TargetClass } from "./read-target.ts";
import { counted, listed } from "./wording.ts";

const FEWEST_ROWS = 10;

/** A dataset with what is to be said of it. */
export interface DescribedDataset extends Dataset, Remarks {
  readonly target: { name: string; column: number; classes: TargetClass[] };
  /** The rows that have a target. */
  readonly rows: number[];
}

/** Whether to weigh `classes`. Says so in `remarks`, and also when uneven ones are not weighed. */
function settleWeights(
  classes: TargetClass[],
  { classWeight, scorer }: TaskSelectionOptions,
  { notes }: Remarks,
): boolean {
  const weighted = classWeight ? classWeight === "balanced" : !scorer && needWeights(classes);
  const sizes = unevenness(classes);
  if (weighted) {
    notes.push(
      `${sizes ? `Uneven classes (${sizes}), so each` : "Each"} class was given the same weight in the votes and in the search. Go by the balanced accuracy.`,
    );
  } else if (sizes) {
    const why = classWeight || scorer ? "" : ", since the rare ones are too small to learn";
    notes.push(`Uneven classes (${sizes}), not weighed${why}: accuracy favours the large ones.`);
  }
  return weighted;
}

/** Reads the table of `options`. With `keepIndex`, a row index that has gaps stays a feature. */
export function readDataset(options: TaskSelectionOptions, keepIndex = false): DescribedDataset {
  const { table, target, ignore = [], folds = DEFAULT_FOLDS, group, task } = options;
  const remarks: Remarks = { notes: [], warnings: [...table.warnings] };
  if (!table.hasHeader) remarks.notes.push("No header: columns go by their numbers, from 1.");
  const column = findColumn(table, target);
  const ignored = new Set(ignore.map((each) => findColumn(table, each)));
  if (ignored.has(column)) {
    throw new RangeError(`${columnLabel(column)} is the target, so it cannot be ignored`);
  }
  if (ignored.size > 0) {
    remarks.notes.push(`Ignored, as asked: ${listed([...ignored].map(columnLabel))}.`);
  }

  const grouping = group === undefined ? undefined : findColumn(table, group);
  if (grouping === column) {
    throw new RangeError(`${columnLabel(column)} is the target, so it cannot group the rows`);
  }

  const { classes, labels, targets } = readTarget(table, column, task, remarks);
  if (targets && options.classWeight) {
    throw new RangeError("the target is continuous, so there are no classes to weigh");
  }
  if (targets && options.scorer) {
    throw new TypeError(
      "selectFeatures: with a table, a scorer is for classes; for regression give features and scorer",
    );
  }
  const rows = [...labels.keys()].filter((row) => labels[row] >= 0);
  if (rows.length < FEWEST_ROWS) {
    throw new RangeError(
      `the table has ${counted(rows.length, "row")} with a ${targets ? "target" : "class"}; at least ${FEWEST_ROWS} are needed`,
    );
  }
  const tiny = classes.filter((each) => each.rows <= folds);
  if (tiny.length > 0) {
    const names = tiny.map((each) => `${quote(each.name)} (${counted(each.rows, "row")})`);
    remarks.notes.push(
      `Tiny classes, kept though too small for every fold and seldom predicted: ${listed(names)}.`,
    );
  }
  const weighted = !targets && settleWeights(classes, options, remarks);

  const others = table.columns.filter((each) => each !== column && each !== grouping);
  const groups = grouping && readGroups(table, grouping, rows, remarks);
  if (!groups) remarks.warnings.push(...hiddenGroups(others, rows, targets ?? labels));
  const candidates = others.filter((each) => !ignored.has(each));
  const features = readFeatures(table, candidates, rows, remarks, keepIndex);
  if (features.length === 0) {
    throw new RangeError(
      "there is no feature to choose from: every column but the target is ignored, constant or an identifier",
    );
  }
  const name = columnNames(table)(column);
  const described = { name, column: column.position, classes };
  return { features, labels, targets, groups, weighted, rows, target: described, ...remarks };
}
