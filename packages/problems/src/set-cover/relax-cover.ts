import { type Relaxation, relax } from "../relax.ts";
import { pickLists, type Sparse } from "../sparse.ts";

// Tuned on OR-Library's railway and random instances.
/** With more columns than this for each row, the steps are taken on a core of them. */
const WIDE = 10;
const CORE_PER_ROW = 5;
const ROUNDS = 6;
const WORK_PER_ROUND = 1e7;
const FIRST_STEP = 0.3;
const STEP_DECAY = 0.7;

/** Marks, for each row, the few columns of highest reduced gain that cover it. */
function markBest(marks: Uint8Array, columns: Sparse, rows: number, reduced: Float64Array): void {
  const { start, index } = columns;
  const best = new Int32Array(rows * CORE_PER_ROW).fill(-1);
  for (let j = 0; j < reduced.length; j++) {
    for (let k = start[j]; k < start[j + 1]; k++) {
      const first = index[k] * CORE_PER_ROW;
      const last = first + CORE_PER_ROW - 1;
      let at = last + 1;
      for (; at > first && (best[at - 1] < 0 || reduced[best[at - 1]] < reduced[j]); at--) {
        if (at <= last) best[at] = best[at - 1];
      }
      if (at <= last) best[at] = j;
    }
  }
  for (const j of best) if (j >= 0) marks[j] = 1;
}

/** Each row at the least that any of its columns costs per row, so that no reduced cost is negative. */
function lowestPrices(costs: Float64Array, { start, index }: Sparse, rows: number): Float64Array {
  const prices = new Float64Array(rows).fill(Number.POSITIVE_INFINITY);
  for (let j = 0; j < costs.length; j++) {
    const share = costs[j] / (start[j + 1] - start[j]);
    for (let k = start[j]; k < start[j + 1]; k++) {
      prices[index[k]] = Math.min(prices[index[k]], share);
    }
  }
  return prices;
}

/**
 * A cover's Lagrangian relaxation, as a packing: maximise −cost, subject to −(the columns on a row)
 * ≤ −1. A wide one is solved on a core of columns, which pricing all of them extends after each
 * round (Caprara, Fischetti and Toth, 1999). The bound is always that of all the columns.
 */
export function relaxCover(costs: Float64Array, columns: Sparse, rows: number): Relaxation {
  const gains = costs.map((cost) => -cost);
  const limits = new Float64Array(rows).fill(-1);
  const guess = lowestPrices(costs, columns, rows);
  if (costs.length <= WIDE * rows) return relax(gains, columns, limits, guess);

  const price = (prices: Float64Array): Relaxation =>
    relax(gains, columns, limits, prices, { work: 0, step: 0 });
  const inCore = new Uint8Array(costs.length);
  let latest = price(guess);
  let best = latest;
  for (let round = 0; round < ROUNDS; round++) {
    markBest(inCore, columns, rows, latest.reduced);
    const core = Int32Array.from(inCore.keys()).filter((j) => inCore[j] === 1);
    const coreGains = Float64Array.from(core, (j) => gains[j]);
    const effort = { work: WORK_PER_ROUND, step: FIRST_STEP * STEP_DECAY ** round };
    latest = price(
      relax(coreGains, pickLists(columns, core), limits, latest.prices, effort).prices,
    );
    if (latest.bound < best.bound) best = latest;
  }
  return best;
}
