import { choiceKey, isJson } from "./choice-key.ts";
import { DEFAULT_BITS } from "./grid.ts";
import { MAX_BITS, MAX_CHOICES, MAX_GENES, MAX_LOG_INT } from "./limits.ts";
import { scaleOf, widthOf } from "./scale.ts";
import { show } from "./show.ts";
import type { IntVariable, RealVariable } from "./space.ts";

/** A variable that is not yet known to be well formed. Each check returns its size in genes. */
export type Fields = Record<string, unknown>;

/** What the builders have returned: inside a list of values, one of these is surely a mistake. */
export const built = new WeakSet<object>();

export function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The path to the first part of the JSON `value` that `matches`, such as ".depth" or "". */
export function findPart(value: unknown, matches: (part: object) => boolean): string | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  if (matches(value)) return "";
  for (const [key, part] of Object.entries(value)) {
    const path = findPart(part, matches);
    if (path !== undefined) return `${Array.isArray(value) ? `[${key}]` : `.${key}`}${path}`;
  }
  return undefined;
}

export function checkCount(
  value: unknown,
  name: string,
  most: number,
  place: string,
  least = 1,
): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) {
    return value;
  }
  throw new RangeError(
    `${place}: ${name} must be a whole number from ${least} to ${most}, not ${show(value)}`,
  );
}

function checkFlag(variable: Fields, name: string, place: string): boolean {
  const { [name]: flag = false } = variable;
  if (typeof flag === "boolean") return flag;
  throw new TypeError(`${place}: ${name} must be true or false, not ${show(flag)}`);
}

function checkApart(variable: Fields, name: string, others: string[], place: string): void {
  const other = others.find((each) => variable[each] !== undefined && variable[each] !== false);
  if (variable[name] !== undefined && other !== undefined) {
    throw new TypeError(`${place}: give ${name} or ${other}, not both`);
  }
}

function checkEnds(variable: Fields, whole: boolean, place: string): [number, number] {
  for (const end of ["min", "max"]) {
    if (!(whole ? Number.isSafeInteger : Number.isFinite)(variable[end])) {
      const kind = whole ? "whole" : "finite";
      throw new RangeError(`${place}: ${end} must be a ${kind} number, not ${show(variable[end])}`);
    }
  }
  const { min, max } = variable as { min: number; max: number };
  if (min > max) throw new RangeError(`${place}: min must not exceed max`);
  return [min, max];
}

function checkValues(values: unknown, place: string): number {
  if (!Array.isArray(values) || values.length === 0 || values.length > MAX_CHOICES) {
    throw new RangeError(`${place}: values must be a list of 1 to ${MAX_CHOICES} values`);
  }
  const seen = new Set<string>();
  for (const [index, value] of values.entries()) {
    if (!isJson(value)) {
      throw new TypeError(
        `${place}: value ${index} is ${show(value)}, which JSON cannot spell; choose among names and look it up in the objective`,
      );
    }
    const path = findPart(value, (part) => built.has(part));
    if (path !== undefined) {
      throw new TypeError(
        `${place}: values[${index}]${path} is a variable, but values are fixed data; for variables that depend on a choice, use variant({ tree: { depth: int(1, 9) }, linear: {} })`,
      );
    }
    const key = choiceKey(value);
    if (seen.has(key)) throw new RangeError(`${place}: ${show(value)} is listed twice`);
    seen.add(key);
  }
  return values.length;
}

export function checkChoice(variable: Fields, place: string): number {
  const count = checkValues(variable.values, place);
  return checkFlag(variable, "ordered", place) ? widthOf(count) : 1;
}

export function checkInt(variable: Fields, place: string): number {
  const [min, max] = checkEnds(variable, true, place);
  if (max - min >= 2 ** MAX_BITS) {
    throw new RangeError(`${place}: the range may hold at most 2^${MAX_BITS} values`);
  }
  if (checkFlag(variable, "log", place) && (min < 1 || max > MAX_LOG_INT)) {
    throw new RangeError(`${place}: log needs min of 1 or more, and max of at most ${MAX_LOG_INT}`);
  }
  checkApart(variable, "step", ["log"], place);
  if (variable.step !== undefined) checkCount(variable.step, "step", 2 ** MAX_BITS, place);
  return widthOf(scaleOf(variable as unknown as IntVariable).levels);
}

export function checkReal(variable: Fields, place: string): number {
  const [min, max] = checkEnds(variable, false, place);
  const { bits = DEFAULT_BITS, code = "gray", step } = variable;
  if (!Number.isFinite(max - min)) throw new RangeError(`${place}: max − min must be finite`);
  if (code !== "gray" && code !== "binary") {
    throw new RangeError(`${place}: code must be "gray" or "binary", not ${show(code)}`);
  }
  if (checkFlag(variable, "log", place) && min <= 0) {
    throw new RangeError(`${place}: log needs min above 0, not ${min}`);
  }
  checkApart(variable, "step", ["bits", "log"], place);
  const width = checkCount(bits, "bits", MAX_BITS, place);
  if (step === undefined) return width;
  if (typeof step !== "number" || !(step > 0 && Number.isFinite(step))) {
    throw new RangeError(`${place}: step must be a number above 0, not ${show(step)}`);
  }
  if (step < 1e-14 * Math.max(-min, max)) {
    throw new RangeError(`${place}: step must be at least 1e-14 times the size of min and max`);
  }
  return widthOf(scaleOf(variable as unknown as RealVariable).levels);
}

/** The number of items of an order or a subset. */
export function checkItems(variable: Fields, most: number, place: string): number {
  checkApart(variable, "length", ["values"], place);
  if (variable.values !== undefined) return checkValues(variable.values, place);
  if (variable.length === undefined) throw new TypeError(`${place}: give length or values`);
  return checkCount(variable.length, "length", most, place);
}

export function checkSubset(variable: Fields, place: string): number {
  const items = checkItems(variable, MAX_GENES, place);
  checkApart(variable, "size", ["min", "max"], place);
  const { size = 0, min = 0, max = items } = variable;
  checkCount(size, "size", items, place, 0);
  if (checkCount(min, "min", items, place, 0) > checkCount(max, "max", items, place, 0)) {
    throw new RangeError(`${place}: min must not exceed max`);
  }
  return items;
}
