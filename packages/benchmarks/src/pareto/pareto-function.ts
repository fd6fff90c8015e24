/** A test problem whose objectives are all minimised. */
export interface ParetoFunction {
  readonly name: string;
  readonly title: string;
  /** The least and greatest value of each variable. */
  readonly bounds: readonly (readonly [number, number])[];
  readonly ideal: readonly number[];
  readonly nadir: readonly number[];
  /** The score of a dense sample of the true front, where that is known. */
  readonly frontHypervolume?: number;
  objectives(x: readonly number[]): number[];
  /** Each is met when ≤ 0. */
  constraints?(x: readonly number[]): number[];
}

export function unitBounds(dimension: number): [number, number][] {
  return Array.from({ length: dimension }, () => [0, 1]);
}

/** The sum of `term` over the variables from index `first` on. */
export function sumFrom(x: readonly number[], first: number, term = (y: number) => y): number {
  let sum = 0;
  for (let i = first; i < x.length; i++) sum += term(x[i]);
  return sum;
}
