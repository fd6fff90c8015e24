import { type AnyVariable, type Space, type VariablePath, variablePaths } from "@pdt-opt/encoding";
import type { Column, CsvValue, Table } from "@pdt-opt/tables";
import { type Cell, readCell, writeCell } from "./cells.ts";

/** What stands before a variable's name in our own tables, and in Optuna's and Ray Tune's. */
const PREFIXES = ["candidate.", "", "params_", "config/"];

/** What a space of one variable is called. */
const WHOLE = "candidate";

/** A variable that has a column. A record has one for each part; a variant, for its kind too. */
interface Leaf extends Pick<VariablePath, "name" | "conditional" | "read"> {
  /** Several, if kinds of a variant share the name. */
  readonly variables: readonly AnyVariable[];
}

function asVariable(space: Space): AnyVariable | undefined {
  return typeof space.type === "string" ? (space as AnyVariable) : undefined;
}

export function leavesOf(space: Space): Leaf[] {
  const whole = { name: WHOLE, conditional: false, declared: [space], read: (all: unknown) => all };
  return [whole, ...variablePaths(space)].flatMap(({ declared, ...path }) => {
    const variables = declared
      .flatMap((part) => asVariable(part) ?? [])
      .filter(({ type }) => type !== "variant");
    return variables.length > 0 ? { ...path, variables } : [];
  });
}

/** A candidate as the columns of a table. A name that `isTaken` gets "candidate." before it. */
export function candidateColumns(
  space: Space,
  isTaken: (name: string) => boolean,
): { readonly names: string[]; cellsOf(candidate: unknown): CsvValue[] } {
  const leaves = leavesOf(space);
  return {
    names: leaves.map(({ name }) => (isTaken(name) ? PREFIXES[0] + name : name)),
    cellsOf: (candidate) =>
      leaves.map(({ read, variables }) => {
        const value = read(candidate);
        // A checkpoint holds bits as a plain list.
        const isBits = Array.isArray(value) && variables.every(({ type }) => type === "bits");
        return isBits ? value.join("") : writeCell(value);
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
      const kind = read({ type: "choice", values: Object.keys(variable.of) }, [
        ...path,
        "kind",
      ]) as string;
      const known = Object.hasOwn(variable.of, kind);
      return { kind, ...(known && (read(variable.of[kind], path) as object)) };
    }
    const name = path.join(".") || WHOLE;
    const cell = cellOf(name);
    if (!cell) throw new RangeError(`there is no column "${name}"`);
    return readCell(cell, variable);
  }
  return read(space, []);
}
