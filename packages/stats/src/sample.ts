/** Finite numbers, in an array or a typed array. Never changed. */
export type Sample = ArrayLike<number>;

/** A value as an error message shows it: text is quoted, so that "1" is told from 1. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) === value) return Array.isArray(value) ? "an array" : "an object";
  return String(value);
}

/** Whether `value` is an array or a typed array. */
export function isList(value: unknown): value is Sample {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** Throws unless `values` holds at least `fewest` numbers, each finite or one that `allows`. */
export function checkSample(
  name: string,
  values: Sample,
  fewest = 1,
  allows?: (value: unknown) => boolean,
): void {
  if (!isList(values)) {
    throw new TypeError(`${name} must be an array of numbers, not ${show(values)}`);
  }
  if (values.length < fewest) {
    throw new RangeError(`${name} has ${values.length} values: it needs at least ${fewest}`);
  }
  for (let i = 0; i < values.length; i++) {
    if (Number.isFinite(values[i]) || allows?.(values[i])) continue;
    const Fault = typeof values[i] === "number" ? RangeError : TypeError;
    throw new Fault(`${name}[${i}] is ${show(values[i])}: it must be a finite number`);
  }
}
