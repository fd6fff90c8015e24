import { isVariable, type Space } from "./space.ts";

/** A part of a candidate that has a name, such as `model.depth`. Arrays are not looked into. */
export interface VariablePath {
  /** Its `keys`, joined by dots. */
  readonly name: string;
  readonly keys: readonly string[];
  /** What is declared there: several, if kinds share the name. A variant's `kind` is a choice. */
  readonly declared: readonly Space[];
  /** Whether it lies in a kind of a variant, so that a candidate may lack it. */
  readonly conditional: boolean;
  /** Its value in `candidate`, or undefined where it is inactive. */
  read(candidate: unknown): unknown;
}

function follow(candidate: unknown, keys: readonly string[]): unknown {
  let part = candidate;
  for (const key of keys) part = Object.hasOwn(Object(part), key) ? Object(part)[key] : undefined;
  return part;
}

/** Every named part of the well-formed `space`, each record or variant before what it holds. */
export function variablePaths(space: Space): VariablePath[] {
  const paths = new Map<string, VariablePath & { declared: Space[] }>();

  function add(part: Space, keys: string[], conditional: boolean): void {
    const id = JSON.stringify(keys);
    const read = (candidate: unknown): unknown => follow(candidate, keys);
    const path = paths.get(id) ?? { name: keys.join("."), keys, declared: [], conditional, read };
    path.declared.push(part);
    paths.set(id, path);
    visit(part, keys, conditional);
  }

  function visit(part: Space, keys: string[], conditional: boolean): void {
    if (!isVariable(part)) {
      for (const [name, inner] of Object.entries(part)) add(inner, [...keys, name], conditional);
    } else if (part.type === "variant") {
      add({ type: "choice", values: Object.keys(part.of) }, [...keys, "kind"], conditional);
      for (const record of Object.values(part.of)) visit(record, keys, true);
    }
  }

  visit(space, [], false);
  return [...paths.values()];
}
