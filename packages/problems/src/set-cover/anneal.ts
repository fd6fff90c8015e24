import { drawTolerances } from "../metropolis.ts";
import type { Repair } from "../problem.ts";
import { sumChosen } from "../units.ts";
import type { Core } from "./core.ts";
import { type Cover, coverGreedily } from "./cover.ts";
import { Coverage } from "./coverage.ts";

// Tuned on the hypercube (CYC) and Steiner triple covers.
/** Temperatures, as shares of the mean cost of a row's cheapest column. */
const HOTTEST = 0.22;
const MILDEST = 0.16;
const COLDEST = 0.11;
/** What a bare row costs, as a share of its cheapest column. */
const PENALTY = 0.9;

const TOLERANCES = 4_096;
const WORK_PER_CLOCK_CHECK = 50_000;

/**
 * Improves a cover by simulated annealing, in which a row may stay bare at a penalty. Where a cover
 * is very regular, its best solutions are too; slow cooling orders them as a whole, which a search
 * that mends one row at a time does not. It visits about `work` entries.
 */
export function annealing(cover: Cover, { members, rows }: Core, work: number): Repair {
  const { costs, columns } = cover;
  const cheapest = new Float64Array(rows.start.length - 1).map((_, i) =>
    rows.index
      .subarray(rows.start[i], rows.start[i + 1])
      .reduce((least, j) => Math.min(least, costs[j]), Number.POSITIVE_INFINITY),
  );
  const scale = cheapest.reduce((sum, cost) => sum + cost, 0) / (cheapest.length || 1);
  const tolerances = drawTolerances(TOLERANCES + 2 * members.length);
  const state = new Coverage(columns, rows);
  const { scores } = state;
  const x = new Uint8Array(costs.length);

  const sweep = (temperature: number, offset: number): void => {
    for (let k = 0; k < members.length; k++) {
      const j = members[k];
      const sign = 1 - 2 * x[j];
      if (sign * (costs[j] - scores[j]) >= temperature * tolerances[offset + k]) continue;
      state.flip(j, sign as 1 | -1);
      x[j] ^= 1;
    }
    state.work += members.length;
  };

  return (best, { random, shouldStop }) => {
    x.fill(0);
    for (const j of members) x[j] = best[j];
    state.reset(x, (row) => PENALTY * cheapest[row]);
    const hottest = MILDEST + (HOTTEST - MILDEST) * random.float();
    for (let nextCheck = 0; state.work < work; ) {
      if (state.work >= nextCheck) {
        if (shouldStop()) break;
        nextCheck = state.work + WORK_PER_CLOCK_CHECK;
      }
      const temperature = scale * (hottest + ((COLDEST - hottest) * state.work) / work);
      sweep(temperature, random.below(TOLERANCES + members.length));
    }
    coverGreedily(cover, x);
    if (sumChosen(costs, x) <= sumChosen(costs, best)) best.set(x);
  };
}
