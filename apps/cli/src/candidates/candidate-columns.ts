import type { AnyVariable, Space } from "@pdt-opt/encoding";
import type { Column, CsvValue, Table } from "@pdt-opt/tables";
import { type Cell, readCell, writeCell } from "./cells.ts";

/** What stands before a variable's name in our own tables, and in Optuna's and Ray Tune's. */
const PREFIXES = ["candidate.", "", "params_", "config/"];

/** What a space of one variable is called. */
const WHOLE = "candidate";

/** A variable that has a column. A record has one for each part; a variant, for its kind too. */
export interface Leaf {
  readonly name: string;
  readonly path: readonly string[];
  readonly variable: AnyVariable;
  /** Whether it belongs to a kind of variant, and so may be inactive. */
  readonly conditional: boolean;
}

function asVariable(space: Space): AnyVariable | undefined {
  return typeof space.type === "string" ? (space as AnyVariable) : undefined;
}

function nameOf(path: readonly string[]): string {
  return path.join(".") || WHOLE;
}

function kindVariable(kinds: object): AnyVariable {
  return { type: "choice", values: Object.keys(kinds) };
}

/** With `candidate`, only the leaves that are active in it. Kinds may have leaves of one name. */
export function leavesOf(space: Space, candidate?: unknown): Leaf[] {
  function walk(part: Space, path: string[], conditional: boolean): Leaf[] {
    const variable = asVariable(part);
    if (!variable) {
      return Object.entries(part).flatMap(([name, each]) =>
        walk(each, [...path, name], conditional),
      );
    }
    if (variable.type !== "variant") return [{ name: nameOf(path), path, variable, conditional }];
    const kindPath = [...path, "kind"];
    const kinds =
      candidate === undefined
        ? Object.values(variable.of)
        : [variable.of[valueAt(candidate, kindPath) as string]];
    return [
      ...walk(kindVariable(variable.of), kindPath, conditional),
      ...kinds.flatMap((kind) => walk(kind, path, true)),
    ];
  }
  return walk(space, [], false);
}

export function valueAt(candidate: unknown, path: readonly string[]): unknown {
  return path.reduce(
    (part, name) => (Object.hasOwn(Object(part), name) ? Object(part)[name] : undefined),
    candidate,
  );
}

/** A candidate as the columns of a table. A name that `isTaken` gets "candidate." before it. */
export function candidateColumns(
  space: Space,
  isTaken: (name: string) => boolean,
): { readonly names: string[]; cellsOf(candidate: unknown): CsvValue[] } {
  const leaves = [...new Map(leavesOf(space).map((leaf) => [leaf.path.join("\0"), leaf])).values()];
  return {
    names: leaves.map(({ name }) => (isTaken(name) ? PREFIXES[0] + name : name)),
    cellsOf: (candidate) =>
      leaves.map(({ path, variable }) => {
        const value = valueAt(candidate, path);
        // A checkpoint holds bits as a plain list.
        const isList = variable.type === "bits" && Array.isArray(value);
        return isList ? value.join("") : writeCell(value);
      }),
  };
}

/** The column of that name: exactly so, or else in another case. */
export function columnCalled(columns: readonly Column[], name: string): Column | undefined {
  const wanted = name.trim().normalize("NFC");
  const exact = columns.filter((column) => column.name === wanted);
  const found = exact.length
    ? exact
    : columns.filter((column) => column.name.toLowerCase() === wanted.toLowerCase());
  if (found.length > 1) throw new SyntaxError(`two columns are called "${found[1].name}"`);
  return found[0];
}

/** For the name of each leaf, its column, if the table has one. */
export function findVariableColumns(table: Table, space: Space): Map<string, Column> {
  const names = new Set(leavesOf(space).map(({ name }) => name));
  const found = new Map<string, Column>();
  for (const name of names) {
    const free = table.columns.filter((column) => column.name === name || !names.has(column.name));
    const column = PREFIXES.map((prefix) => columnCalled(free, prefix + name)).find(Boolean);
    if (column) found.set(name, column);
  }
  return found;
}

/** What a row spells, which may lie outside the space. Throws if a cell is missing or no number. */
export function readCandidate(space: Space, cellOf: (name: string) => Cell | undefined): unknown {
  function read(part: Space, path: string[]): unknown {
    const variable = asVariable(part);
    if (!variable) {
      const entries = Object.entries(part).map(([name, each]) => [
        name,
        read(each, [...path, name]),
      ]);
      return Object.fromEntries(entries);
    }
    if (variable.type === "variant") {
      const kind = read(kindVariable(variable.of), [...path, "kind"]) as string;
      const known = Object.hasOwn(variable.of, kind);
      return { kind, ...(known && (read(variable.of[kind], path) as object)) };
    }
    const cell = cellOf(nameOf(path));
    if (!cell) throw new RangeError(`there is no column "${nameOf(path)}"`);
    return readCell(cell, variable);
  }
  return read(space, []);
}
