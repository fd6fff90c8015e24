import { statSync } from "node:fs";
import { join } from "node:path";
import {
  type Column,
  findColumn,
  numberColumn,
  numericShare,
  type Table,
  writeCsv,
} from "@pdt-opt/tables";
import { prepareOutFolder, writeOutFiles } from "../../out-folder.ts";
import { note, printable, toJson } from "../../output.ts";
import type { AnySelection } from "./describe-selection.ts";

/** The files written that could be someone's table. */
const TABLE_FILES = [
  "reduced.csv",
  "features.csv",
  "accuracy.csv",
  "balanced-accuracy.csv",
  "recall.csv",
  "r2.csv",
];

/** Throws before the search if `folder` cannot be written, or if that would overwrite `input`. */
export function prepareSelectionFolder(folder: string, input: string): void {
  prepareOutFolder(folder);
  const source = statSync(input, { throwIfNoEntry: false });
  for (const name of TABLE_FILES) {
    const written = statSync(join(folder, name), { throwIfNoEntry: false });
    if (source && written?.ino === source.ino && written.dev === source.dev) {
      throw new RangeError(`--out ${folder} would overwrite ${input}: name another folder`);
    }
  }
}

/** As in the file, but that numbers get a decimal point and no grouping, to suit the commas. */
function plainCells(table: Table, column: Column): string[] {
  if (numericShare(column) < 1) return column.cells;
  const values = numberColumn(table, column, { allowMissing: true });
  return column.cells.map((cell, row) =>
    Number.isNaN(values[row]) || Number(cell) === values[row] ? cell : String(values[row]),
  );
}

/** Every row, with the chosen columns, the target and the group in the file's order, under a header. */
function reducedTable(
  table: Table,
  { features, columns, target }: AnySelection,
  group: string | undefined,
): string {
  const names = new Map(columns.map((position, i) => [position, features[i]]));
  names.set(target.column, target.name);
  const grouping = group === undefined ? undefined : findColumn(table, group);
  if (grouping) names.set(grouping.position, grouping.name || `column ${grouping.position}`);
  const kept = table.columns.filter(({ position }) => names.has(position));
  const cells = kept.map((column) =>
    column === grouping ? column.cells : plainCells(table, column),
  );
  return writeCsv([
    kept.map(({ position }) => names.get(position)),
    ...table.rowNumbers.map((_, row) => cells.map((column) => column[row])),
  ]);
}

export async function writeSelectionFolder(
  folder: string,
  name: string,
  table: Table,
  selection: AnySelection,
  group: string | undefined,
): Promise<void> {
  const { renderReport } = await import("@pdt-opt/report");
  const { selectionReport } = await import("./selection-report.ts");
  writeOutFiles(folder, {
    "reduced.csv": reducedTable(table, selection, group),
    "result.json": `${toJson(selection, 2)}\n`,
    ...(await renderReport(selectionReport(name, selection))),
  });
  note(`Wrote reduced.csv and report.html to ${printable(folder)}`);
}
