import { gather, type Sparse } from "../sparse.ts";
import { relaxCover } from "./relax-cover.ts";

/** A set cover, with what its relaxation says of each column. */
export interface Cover {
  readonly costs: Float64Array;
  /** The rows that each column covers. */
  readonly columns: Sparse;
  /** The columns that cover each row, the most promising first. */
  readonly rows: Sparse;
  /** Every column, the least reduced cost first. */
  readonly byPromise: Int32Array;
  /** No cover costs less. */
  readonly bound: number;
}

/** `lists[i]` names the columns that cover row i. Rows that none covers are left out. */
export function createCover(costs: Float64Array, lists: readonly ArrayLike<number>[]): Cover {
  const distinct = lists.map((list) => [...new Set(Array.from(list))]).filter((row) => row.length);
  // As a packing: maximise −cost, subject to −(the columns on a row) ≤ −1.
  const columns = gather(costs.length, (add) => {
    for (const [i, row] of distinct.entries()) for (const j of row) add(j, i, -1);
  });
  const { bound, reduced } = relaxCover(costs, columns, distinct.length);
  const byPromise = Int32Array.from(costs.keys()).sort((a, b) => reduced[b] - reduced[a]);
  const rows = gather(distinct.length, (add) => {
    for (const j of byPromise) {
      for (let k = columns.start[j]; k < columns.start[j + 1]; k++) add(columns.index[k], j, 1);
    }
  });
  return { costs, columns, rows, byPromise, bound: -bound };
}

/** How many chosen columns cover each row. */
export function coverCounts({ columns, rows }: Cover, x: Uint8Array): Int32Array {
  const counts = new Int32Array(rows.start.length - 1);
  for (let j = 0; j < x.length; j++) {
    if (x[j] === 0) continue;
    for (let k = columns.start[j]; k < columns.start[j + 1]; k++) counts[columns.index[k]]++;
  }
  return counts;
}

/** Gives each bare row its most promising column, then drops spare columns, the least promising first. */
export function coverGreedily(cover: Cover, x: Uint8Array): void {
  const { rows, byPromise } = cover;
  const { start, index } = cover.columns;
  const counts = coverCounts(cover, x);
  for (let i = 0; i < counts.length; i++) {
    if (counts[i] > 0) continue;
    const j = rows.index[rows.start[i]];
    x[j] = 1;
    for (let k = start[j]; k < start[j + 1]; k++) counts[index[k]]++;
  }
  for (let rank = byPromise.length - 1; rank >= 0; rank--) {
    const j = byPromise[rank];
    if (x[j] === 0) continue;
    let spare = true;
    for (let k = start[j]; spare && k < start[j + 1]; k++) spare = counts[index[k]] > 1;
    if (!spare) continue;
    x[j] = 0;
    for (let k = start[j]; k < start[j + 1]; k++) counts[index[k]]--;
  }
}
