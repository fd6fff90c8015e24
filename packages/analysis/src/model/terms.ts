import type { Feature } from "../features.ts";
import { type Columns, INACTIVE } from "./columns.ts";
import { POLYNOMIAL } from "./tuning.ts";

/** A choice with more values is left to the trees. */
const MOST_LEVELS = 16;

/** A function of one feature, with about the mean 0 and the variance 1 over its range. */
export interface Factor {
  readonly feature: number;
  /** Of a Legendre polynomial; or for a feature with no order, the number of the value that it marks. */
  readonly index: number;
}

/** A product of factors, in the order of their features. */
export type Term = readonly Factor[];

function legendre(degree: number, x: number): number {
  let before = 1;
  let value = x;
  for (let n = 2; n <= degree; n++) {
    const next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
    before = value;
    value = next;
  }
  return Math.sqrt(2 * degree + 1) * value;
}

/** A term is 0 in a row that lacks one of its features. */
export function termValue(
  features: readonly Feature[],
  term: Term,
  columns: Columns,
  row: number,
): number {
  let product = 1;
  for (let i = 0; i < term.length; i++) {
    const { feature, index } = term[i];
    const x = columns[feature][row];
    if (x === INACTIVE) return 0;
    const { nominal, max } = features[feature];
    if (nominal) product *= (Math.round(x * max) === index ? max : -1) / Math.sqrt(max);
    else product *= legendre(index, 2 * x - 1);
  }
  return product;
}

export function termKey(term: Term): string {
  return term.map(({ feature, index }) => `${feature}:${index}`).join();
}

/** Gives the values of terms in every row, and works out each once for all folds and objectives. */
export function termTable(
  features: readonly Feature[],
  columns: Columns,
): (term: Term) => Float32Array {
  const known = new Map<string, Float32Array>();
  return function valuesOf(term) {
    const key = termKey(term);
    let values = known.get(key);
    if (values) return values;
    values = new Float32Array(columns[0].length);
    if (term.length < 2) {
      for (let row = 0; row < values.length; row++)
        values[row] = termValue(features, term, columns, row);
    } else {
      const [first, rest] = [valuesOf(term.slice(0, 1)), valuesOf(term.slice(1))];
      for (let row = 0; row < values.length; row++) values[row] = first[row] * rest[row];
    }
    known.set(key, values);
    return values;
  };
}

export function dot(a: Float32Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function mostDegree({ min, max, step }: Feature): number {
  return Math.min(POLYNOMIAL.degree, step ? Math.round((max - min) / step) : Infinity);
}

/** The factors by which a feature enters a term. */
export function firstFactors(features: readonly Feature[], feature: number): Factor[] {
  const { nominal, min, max } = features[feature];
  if (min === max || (nominal && max >= MOST_LEVELS)) return [];
  const count = nominal ? (max === 1 ? 1 : max + 1) : Math.min(2, mostDegree(features[feature]));
  return Array.from({ length: count }, (_, i) => ({ feature, index: nominal ? i : i + 1 }));
}

/** The terms next to `term`: with a degree raised by one or two, or with a factor of one of `others`. */
export function neighbours(features: readonly Feature[], term: Term, others: number[]): Term[] {
  const raised = term.flatMap(({ feature, index }, at) =>
    [index + 1, index + 2]
      .filter((degree) => !features[feature].nominal && degree <= mostDegree(features[feature]))
      .map((degree) => term.with(at, { feature, index: degree })),
  );
  if (term.length === POLYNOMIAL.factors) return raised;
  const added = others
    .filter((other) => term.every(({ feature }) => feature !== other))
    .flatMap((other) => firstFactors(features, other))
    .map((factor) => [...term, factor].sort((a, b) => a.feature - b.feature));
  return [...raised, ...added];
}
