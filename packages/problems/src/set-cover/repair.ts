import type { Repair } from "../problem.ts";
import { annealing } from "./anneal.ts";
import { coreOf } from "./core.ts";
import { type Cover, coverGreedily } from "./cover.ts";
import { rowWeighting } from "./row-weighting.ts";

// Tuned on OR-Library's random, railway and hypercube instances.
const WORK_PER_ENTRY = 2000;
const MAX_WORK = 3e7;
const NANOSECONDS_PER_WORK = 4;
/** How often a repair anneals first, where the relaxation rules out too few columns to guide it. */
const ANNEALING_SHARE = 0.5;
/** After annealing, row weighting gets this share of its usual work. */
const POLISH = 0.1;

/** Greedy repair, then local search over the core. */
export function coverRepair(cover: Cover): { repair: Repair; nanoseconds: number } {
  const core = coreOf(cover);
  const work = Math.min(MAX_WORK, WORK_PER_ENTRY * core.rows.index.length);
  const unguided = 2 * core.members.length > cover.costs.length;
  const weighted = [rowWeighting(cover, core, work)];
  const annealed = unguided
    ? [annealing(cover, core, work), rowWeighting(cover, core, POLISH * work)]
    : weighted;
  const repair: Repair = (x, context) => {
    coverGreedily(cover, x);
    for (const search of context.random.float() < ANNEALING_SHARE ? annealed : weighted) {
      search(x, context);
    }
    coverGreedily(cover, x);
  };
  return { repair, nanoseconds: NANOSECONDS_PER_WORK * work };
}
