/** One instance of a BBOB function, before its optimal value is added: its minimum is 0. */
export interface Landscape {
  readonly minimizer: readonly number[];
  evaluate(x: readonly number[]): number;
}

/** One of the 24 functions of Hansen, Finck, Ros and Auger (2009). */
export interface BbobFunction {
  readonly title: string;
  /** What `bbob-mixint` multiplies its values by (Tušar, Brockhoff and Hansen, 2019). */
  readonly mixintScale: number;
  /** The number of the function whose seeds it shares, if not its own. */
  readonly seededAs?: number;
  create(dimension: number, seed: number): Landscape;
}
