import { gather, type Sparse } from "../sparse.ts";
import type { Cover } from "./cover.ts";

const CORE_PER_ROW = 8;
const LEAST_CORE = 500;

/** The columns that a local search may add: those promising overall, or among some row's best. */
export interface Core {
  /** In rising order. */
  readonly members: Int32Array;
  /** The members that cover each row, the most promising first. */
  readonly rows: Sparse;
}

export function coreOf({ costs, columns, rows, byPromise }: Cover): Core {
  const count = rows.start.length - 1;
  const inCore = new Uint8Array(costs.length);
  for (const j of byPromise.subarray(0, Math.max(LEAST_CORE, count))) inCore[j] = 1;
  for (let i = 0; i < count; i++) {
    const end = Math.min(rows.start[i + 1], rows.start[i] + CORE_PER_ROW);
    for (let k = rows.start[i]; k < end; k++) inCore[rows.index[k]] = 1;
  }
  return {
    members: Int32Array.from(inCore.keys()).filter((j) => inCore[j] === 1),
    rows: gather(count, (add) => {
      for (const j of byPromise) {
        if (inCore[j] === 0) continue;
        for (let k = columns.start[j]; k < columns.start[j + 1]; k++) add(columns.index[k], j, 1);
      }
    }),
  };
}
