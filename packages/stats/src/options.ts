import { isList, show } from "./sample.ts";

/** For each option, the values that it may take, or null where its user checks it. */
export type Choices<T> = { readonly [K in keyof T]-?: readonly T[K][] | null };

/** Throws unless `value` is one of `choices`. */
export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  throw new RangeError(`${name} is ${show(value)}: use one of ${choices.map(show).join(", ")}`);
}

/** Throws on an option that is misspelt, or whose value is not among its choices. */
export function checkOptions<T extends object>(options: T, choices: Choices<T>): void {
  if (typeof options !== "object" || options === null || isList(options)) {
    throw new TypeError(`options must be an object, not ${show(options)}`);
  }
  for (const name of Object.keys(options) as (keyof T & string)[]) {
    if (!Object.hasOwn(choices, name)) {
      const known = Object.keys(choices).join(", ");
      throw new TypeError(`unknown option ${show(name)}: the options are ${known}`);
    }
    const allowed = choices[name];
    if (allowed && options[name] !== undefined) checkChoice(name, options[name], allowed);
  }
}

/** Throws unless `value` is a level of significance or confidence. */
export function checkProbability(name: string, value: number): void {
  if (typeof value === "number" && value > 0 && value < 1) return;
  throw new RangeError(`${name} is ${show(value)}: it must be a number above 0 and below 1`);
}

/** Throws unless `value` is a whole number from `min` to `max`, both included. */
export function checkInteger(name: string, value: number, min: number, max = Infinity): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  const range = max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`;
  throw new RangeError(`${name} is ${show(value)}: it must be a whole number ${range}`);
}
