import { type Feature, unitOf } from "../features.ts";

/** Stands for a variable of another kind than the candidate's, below every value that it can have. */
export const INACTIVE = -1;

/** For each feature, its value in each candidate, from 0 to 1. */
export type Columns = readonly Float32Array[];

export function columnsOf(features: readonly Feature[], candidates: readonly unknown[]): Columns {
  return features.map(({ min, max, log, read }) => {
    const [range, column] = [{ min, max, log }, new Float32Array(candidates.length)];
    for (let row = 0; row < column.length; row++) {
      const value = read(candidates[row]);
      column[row] = Number.isNaN(value) ? INACTIVE : unitOf(range, value);
    }
    return column;
  });
}
