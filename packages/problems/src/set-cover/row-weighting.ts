import type { Repair } from "../problem.ts";
import { sumChosen } from "../units.ts";
import type { Core } from "./core.ts";
import type { Cover } from "./cover.ts";
import { Coverage } from "./coverage.ts";

const WORK_PER_CLOCK_CHECK = 50_000;

/**
 * Improves a cover after Gao, Yao, Weise and Li's row weighting (2015): cover a random bare row, drop
 * the columns that are missed least until the cost is below the best so far, and raise the weights of
 * the rows left bare. It visits about `work` entries.
 */
export function rowWeighting({ costs, columns }: Cover, { rows }: Core, work: number): Repair {
  const state = new Coverage(columns, rows);
  const { chosen, bare, scores } = state;
  const flippedAt = new Int32Array(costs.length);

  /** Of `list[from…to)`, the column whose score per cost is highest (sign 1) or lowest; then oldest. */
  const pick = (list: Int32Array, from: number, to: number, sign: number, tabu: number): number => {
    let found = list[from];
    let top = Number.NEGATIVE_INFINITY;
    for (let k = from; k < to; k++) {
      const j = list[k];
      const merit = (sign * scores[j]) / costs[j];
      if (!(merit >= top) || flippedAt[j] >= tabu) continue;
      if (merit === top && flippedAt[j] >= flippedAt[found]) continue;
      found = j;
      top = merit;
    }
    state.work += to - from;
    return found;
  };

  return (best, { random, shouldStop }) => {
    let record = sumChosen(costs, best);
    let cost = record;
    flippedAt.fill(0);
    state.reset(best, () => 1);
    let nextCheck = WORK_PER_CLOCK_CHECK;
    // A column stays out for up to three turns, so at turn 4 none is tabu from the start.
    for (let turn = 4; state.work < work && record > 0; turn++) {
      if (state.work > nextCheck) {
        if (shouldStop()) break;
        nextCheck = state.work + WORK_PER_CLOCK_CHECK;
      }
      if (bare.size > 0) {
        const i = bare.members[random.below(bare.size)];
        const j = pick(rows.index, rows.start[i], rows.start[i + 1], 1, turn - 1 - random.below(3));
        state.flip(j, 1);
        flippedAt[j] = turn;
        cost += costs[j];
      }
      while (cost >= record && chosen.size > 0) {
        const j = pick(chosen.members, 0, chosen.size, -1, turn);
        state.flip(j, -1);
        flippedAt[j] = turn;
        cost -= costs[j];
      }
      for (let k = 0; k < bare.size; k++) state.raise(bare.members[k], 1);
      if (bare.size > 0) continue;
      record = cost;
      best.fill(0);
      for (let k = 0; k < chosen.size; k++) best[chosen.members[k]] = 1;
    }
  };
}
