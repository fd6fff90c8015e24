/** A column that may be chosen. */
export interface Feature {
  /** Unique: the header's name, or `column 3`. */
  readonly name: string;
  /** Counted from 1, as in the file. */
  readonly position: number;
  readonly kind: "number" | "category";
  /** For each row of the table: a number or NaN if it is missing, or the code of a category. */
  readonly values: Float64Array;
}

/** A table as a learner sees it. Nothing in it is scaled or filled in. */
export interface Dataset {
  readonly features: readonly Feature[];
  /**
   * For each row of the table, the index of its class, or −1 if it has no target. In regression it is
   * the tenth of the ranks that the target is in, so that samples are stratified alike.
   */
  readonly labels: Int32Array;
  /** In regression: each row's target. */
  readonly targets?: Float64Array;
  /** Each row's group, where rows of one group must stay on one side of every split. */
  readonly groups?: Int32Array;
  /** Whether every class counts the same, however many rows it has. */
  readonly weighted?: boolean;
}

/** Rows to learn from and other rows to test on, as indexes into a column's `cells`. */
export interface Split {
  readonly train: readonly number[];
  readonly test: readonly number[];
}
