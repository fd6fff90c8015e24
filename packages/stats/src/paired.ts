import { checkSample, isList, type Sample } from "./sample.ts";

/** Reads the arguments `(x, y, options)`, `(x, options)` or `(x)` of a test on pairs. */
export function pairedArguments<T extends object>(
  x: Sample,
  y: Sample | T | undefined,
  options: T | undefined,
): [y: Sample, options: Partial<T>] {
  checkSample("x", x);
  if (y === undefined) return [new Float64Array(x.length), options ?? {}];
  if (options === undefined && typeof y === "object" && y !== null && !isList(y)) {
    if (!(Symbol.iterator in y)) return [new Float64Array(x.length), y];
  }
  const other = y as Sample;
  checkSample("y", other);
  if (x.length !== other.length) {
    throw new RangeError(`x has ${x.length} values and y has ${other.length}: they must be pairs`);
  }
  return [other, options ?? {}];
}

/** (x − y)/2 for each pair, which cannot overflow. The sum of two is the mean of two differences. */
export function halfDifferences(x: Sample, y: Sample): Float64Array {
  return new Float64Array(x.length).map((_, i) => x[i] / 2 - y[i] / 2);
}
