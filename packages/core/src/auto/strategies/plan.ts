import { DEFAULT_BATCH_SIZE } from "../../limits.ts";
import { createIdle, type Idle } from "../idle.ts";
import type { Plan } from "../portfolio/portfolio.ts";
import type { Strategy } from "../strategy.ts";
import { annealing } from "./annealing/annealing.ts";
import { cmaEs } from "./cma-es/cma-es.ts";
import { lagrangian } from "./lagrangian/lagrangian.ts";
import { localSearch } from "./local-search/local-search.ts";
import { longChoices } from "./long-choices/long-choices.ts";
import { pyramid } from "./pyramid/pyramid.ts";
import { sampler } from "./sampler/sampler.ts";
import { shares } from "./shares/shares.ts";
import { spaceFilling } from "./space-filling/space-filling.ts";
import { sqp } from "./sqp/sqp.ts";
import { surrogate } from "./surrogate/surrogate.ts";
import { variants } from "./variants/variants.ts";

/** The strategies for one objective. Their order decides nothing. */
export const STRATEGIES: Record<string, Strategy<unknown, unknown, Idle>> = {
  annealing,
  cmaEs,
  lagrangian,
  localSearch,
  longChoices,
  pyramid,
  sampler,
  shares,
  spaceFilling,
  sqp,
  surrogate,
  variants,
};

/** The search of one objective, in which a gain is a fall in the best score. */
export const SINGLE_OBJECTIVE: Plan<Idle> = {
  strategies: Object.values(STRATEGIES),
  turn: DEFAULT_BATCH_SIZE,
  // Tuned on PBO and on the paper's functions with moved optima.
  repeats: 24,
  bandit: { span: 15, priorPulls: 2, maxBonus: 200, halfSaturation: 0.25 },
  startShared: createIdle,
  // The first scores have nothing to gain on.
  record: (_, { score }, bar) => (score < bar && bar < Number.POSITIVE_INFINITY ? bar - score : 0),
};
