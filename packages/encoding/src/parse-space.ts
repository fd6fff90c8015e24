import {
  checkChoice,
  checkCount,
  checkInt,
  checkItems,
  checkReal,
  checkSubset,
  type Fields,
  isRecord,
} from "./check-fields.ts";
import { sharesCodec } from "./codecs/shares.ts";
import { MAX_CHOICES, MAX_DEPTH, MAX_GENES, MAX_ORDER, MAX_SHARES } from "./limits.ts";
import { show } from "./show.ts";
import type { AnyVariable, Space } from "./space.ts";

const FIELDS: Record<AnyVariable["type"], readonly string[]> = {
  bool: [],
  choice: ["values", "ordered"],
  int: ["min", "max", "step", "log"],
  real: ["min", "max", "bits", "code", "log", "step"],
  bits: ["length"],
  array: ["of", "length"],
  variant: ["of"],
  permutation: ["length", "values"],
  subset: ["length", "values", "size", "min", "max"],
  shares: ["length"],
};

function checkSize(genes: number, place: string): number {
  if (genes <= MAX_GENES) return genes;
  throw new RangeError(`${place}: ${genes} genes are more than the limit of ${MAX_GENES}`);
}

function deeper(depth: number, place: string): number {
  if (depth < MAX_DEPTH) return depth + 1;
  throw new RangeError(`${place}: arrays, records and variants nest at most ${MAX_DEPTH} deep`);
}

/** Columns and placeholders call a nested variable `outer.inner`, so no other may be called that. */
function checkUnambiguous(record: Fields, name: string, place: string): void {
  for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) {
    const outer = name.slice(0, dot);
    const sibling = Object.hasOwn(record, outer) && record[outer];
    if (isRecord(sibling) && (typeof sibling.type !== "string" || sibling.type === "variant")) {
      throw new RangeError(`${place}: ${show(name)} could be taken for a part of ${show(outer)}`);
    }
  }
}

function checkRecord(record: Fields, place: string, depth: number): number {
  let genes = 0;
  for (const [name, space] of Object.entries(record)) {
    if (name === "__proto__") throw new RangeError(`${place}: no variable may be named "${name}"`);
    genes = checkSize(genes + checkSpace(space, `${place}.${name}`, depth), place);
    checkUnambiguous(record, name, place);
  }
  return genes;
}

function checkVariant(kinds: unknown, place: string, depth: number): number {
  const count = isRecord(kinds) ? Object.keys(kinds).length : 0;
  if (count === 0 || count > MAX_CHOICES) {
    throw new TypeError(
      `${place} must be a record of 1 to ${MAX_CHOICES} kinds, like {"tree":{"depth":…},"linear":{}}, not ${show(kinds)}`,
    );
  }
  let genes = 1;
  for (const [kind, record] of Object.entries(kinds as Fields)) {
    const at = `${place}.${kind}`;
    if (kind === "__proto__") throw new RangeError(`${place}: no kind may be named "${kind}"`);
    if (!isRecord(record) || typeof record.type === "string") {
      throw new TypeError(
        `${at}: a kind must be a record of named variables, or {} for none, not ${show(record)}`,
      );
    }
    if (Object.hasOwn(record, "kind")) {
      throw new RangeError(`${at}: no variable may be named "kind", which holds ${show(kind)}`);
    }
    genes = checkSize(genes + checkRecord(record, at, depth), place);
  }
  return genes;
}

function checkVariable(variable: Fields, place: string, depth: number): number {
  if (typeof variable.type !== "string" || !Object.hasOwn(FIELDS, variable.type)) {
    const types = Object.keys(FIELDS).join(", ");
    throw new TypeError(`${place}: type must be one of ${types}, not ${show(variable.type)}`);
  }
  const type = variable.type as AnyVariable["type"];
  for (const field of Object.keys(variable)) {
    if (field !== "type" && !FIELDS[type].includes(field)) {
      const known = FIELDS[type].join(", ") || "none";
      throw new TypeError(`${place}: unknown field ${show(field)}; those of ${type} are ${known}`);
    }
  }
  switch (type) {
    case "bool":
      return 1;
    case "choice":
      return checkChoice(variable, place);
    case "int":
      return checkInt(variable, place);
    case "real":
      return checkReal(variable, place);
    case "bits":
      return checkCount(variable.length, "length", MAX_GENES, place);
    case "permutation":
      return checkItems(variable, MAX_ORDER, place) - 1;
    case "subset":
      return checkSubset(variable, place);
    case "shares":
      return sharesCodec(checkCount(variable.length, "length", MAX_SHARES, place)).width;
    case "array": {
      const length = checkCount(variable.length, "length", MAX_GENES, place);
      const each = checkSpace(variable.of, `${place}.of`, deeper(depth, place));
      return checkSize(length * each, place);
    }
    case "variant":
      return checkVariant(variable.of, `${place}.of`, deeper(depth, place));
  }
}

/** Throws unless `space` is well formed. Returns its size in genes, a constant counting 1. */
export function checkSpace(space: unknown, place: string, depth = 0): number {
  if (!isRecord(space)) {
    throw new TypeError(`${place}: expected a variable like {"type":"bool"}, not ${show(space)}`);
  }
  // What holds no record is taken for a variable that lacks its type.
  if (typeof space.type === "string" || !Object.values(space).some(isRecord)) {
    return Math.max(1, checkVariable(space, place, depth));
  }
  return checkRecord(space, place, deeper(depth, place));
}

/** Returns `data`, such as parsed JSON, as a space, or throws an error that names the fault. */
export function parseSpace(data: unknown): Space {
  if (!isRecord(data) || Object.keys(data).length === 0) {
    throw new TypeError(`space must be a variable or a record of variables, not ${show(data)}`);
  }
  if (typeof data.type === "string") checkVariable(data, "space", 0);
  else checkRecord(data, "space", 0);
  return data as Space;
}
