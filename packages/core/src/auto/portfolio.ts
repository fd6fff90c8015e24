import type { Genome } from "@pdt-opt/encoding";
import type { ScoreCache } from "../score-cache.ts";
import type { Bandit } from "./bandit.ts";
import { cmaEs } from "./cma-es/cma-es.ts";
import type { Incumbent } from "./incumbent.ts";
import { localSearch } from "./local-search/local-search.ts";
import { pyramid } from "./pyramid/pyramid.ts";
import { sampler } from "./sampler.ts";
import type { Strategy } from "./strategy.ts";

const NAMED = { localSearch, sampler, pyramid, cmaEs };

export const STRATEGIES: readonly Strategy<unknown>[] = Object.values(NAMED);
export const STRATEGY_NAMES: readonly string[] = Object.keys(NAMED);

/** Places in `STRATEGIES`. A slot that `RANDOM` filled holds a candidate drawn at random. */
export const [RANDOM, LOCAL_SEARCH, SAMPLER] = [-1, 0, 1];

/** The default batch, and the part of a wider one that a strategy is given at a time. */
export const TURN = 8;

/** What can be switched off, to measure what it is worth. */
export type Part = keyof typeof NAMED | "cache" | "bandit";

/** The strategies of one run, and what they share. */
export interface Portfolio {
  readonly best: Incumbent;
  /** The state of each of `STRATEGIES`, and whether it is switched off. */
  readonly states: unknown[];
  readonly off: boolean[];
  readonly bandit: Bandit;
  /** Absent in a noisy run. */
  readonly cache: ScoreCache | undefined;
  readonly batch: Genome[];
  /** For each slot, the strategy that filled it. */
  readonly proposers: Int8Array;
  /** The last candidate reached by counting through the space. */
  readonly enumerated: Genome;
}
