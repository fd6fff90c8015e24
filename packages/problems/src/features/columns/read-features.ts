import { type Column, columnLabel, type Table } from "@pdt-opt/tables";
import type { Feature } from "../dataset.ts";
import { identifierSign, indexSign, namesRows, type Sign } from "./identifier.ts";
import { type Reading, readColumn } from "./read-column.ts";
import { counted, listed } from "./wording.ts";

/** What was done with a table, and what may be wrong with it. */
export interface Remarks {
  readonly notes: string[];
  readonly warnings: string[];
}

/** Names each column uniquely: by its header if that is enough, and otherwise by its number. */
export function columnNames({ columns }: Table): (column: Column) => string {
  const uses = new Map<string, number>();
  for (const { name } of columns) uses.set(name, (uses.get(name) ?? 0) + 1);
  return ({ name, position }) => {
    if (name === "") return `column ${position}`;
    return uses.get(name) === 1 ? name : `${name} (column ${position})`;
  };
}

function which(columns: Column[]): string {
  const names = columns.map(({ name, position }) => name || String(position));
  return `${counted(columns.length, "column")} (${listed(names, 20)})`;
}

/** Reads only `rows`, since the others, such as a row of units or totals, say nothing of a column. */
function readRows(table: Table, column: Column, rows: number[]): Reading {
  if (rows.length === column.cells.length) return readColumn(table, column);
  const rowNumbers = rows.map((row) => table.rowNumbers[row]);
  const cells = rows.map((row) => column.cells[row]);
  return readColumn({ ...table, rowNumbers }, { ...column, cells });
}

/** `values`, which are those of `rows`, at their places among `count` rows. */
function spread(values: Float64Array, rows: number[], count: number): Float64Array {
  if (rows.length === count) return values;
  const all = new Float64Array(count);
  for (const [i, row] of rows.entries()) all[row] = values[i];
  return all;
}

function signOf(
  table: Table,
  column: Column,
  reading: Reading,
  keepIndex: boolean,
): Sign | undefined {
  const { kind, values, distinct, missing } = reading;
  if (kind === "category") {
    const reason = "its text hardly ever repeats";
    return namesRows(distinct, values.length - missing) ? { reason, sure: true } : undefined;
  }
  const identifier = identifierSign(column, values);
  if (identifier?.sure) return identifier;
  const index = indexSign(table, column, values);
  return index?.sure ? { ...index, sure: !keepIndex } : (identifier ?? index);
}

/**
 * The features among `columns`, judged by `rows`. Adds to `remarks` what became of unusual ones.
 * With `keepIndex`, a row index that has gaps is only warned of.
 */
export function readFeatures(
  table: Table,
  columns: Column[],
  rows: number[],
  remarks: Remarks,
  keepIndex: boolean,
): Feature[] {
  const nameOf = columnNames(table);
  const features: Feature[] = [];
  const constant: Column[] = [];
  const text: Column[] = [];
  const gaps = {
    number: { columns: [] as Column[], cells: 0, fate: "filled with the column's median" },
    category: { columns: [] as Column[], cells: 0, fate: "kept as a category of their own" },
  };
  for (const column of columns) {
    const reading = readRows(table, column, rows);
    const { kind, values, missing, distinct, warning } = reading;
    if (warning) remarks.warnings.push(warning);
    // A tick or nothing is a category of two values.
    if (distinct + Number(kind === "category" && missing > 0) < 2) {
      constant.push(column);
      continue;
    }
    const sign = signOf(table, column, reading, keepIndex);
    if (sign) {
      const fate = sign.sure ? "It was left out" : "It was kept: if it is one, ignore that column";
      remarks.warnings.push(
        `${columnLabel(column)} looks like an identifier: ${sign.reason}. ${fate}`,
      );
      if (sign.sure) continue;
    }
    if (kind === "category") text.push(column);
    if (missing > 0) gaps[kind].columns.push(column);
    gaps[kind].cells += missing;
    features.push({
      name: nameOf(column),
      position: column.position,
      kind,
      values: spread(values, rows, column.cells.length),
    });
  }

  if (constant.length > 0) remarks.notes.push(`Constant, so left out: ${which(constant)}.`);
  if (text.length > 0) remarks.notes.push(`Text, so read as categories: ${which(text)}.`);
  for (const { columns, cells, fate } of Object.values(gaps)) {
    if (cells === 0) continue;
    remarks.notes.push(`Missing values, ${fate}: ${counted(cells, "cell")} in ${which(columns)}.`);
  }
  return features;
}
