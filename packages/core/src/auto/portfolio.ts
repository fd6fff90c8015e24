import type { Genome } from "@pdt-opt/encoding";
import { DEFAULT_BATCH_SIZE } from "../limits.ts";
import type { ScoreCache } from "../score-cache.ts";
import type { Bandit } from "./bandit.ts";
import type { Incumbent } from "./incumbent.ts";
import type { KeySet } from "./key-set.ts";
import type { Measurements } from "./measurements.ts";
import { annealing } from "./strategies/annealing/annealing.ts";
import { cmaEs } from "./strategies/cma-es/cma-es.ts";
import { lagrangian } from "./strategies/lagrangian/lagrangian.ts";
import { localSearch } from "./strategies/local-search/local-search.ts";
import { pyramid } from "./strategies/pyramid/pyramid.ts";
import { sampler } from "./strategies/sampler/sampler.ts";
import { transfers } from "./strategies/shares/shares.ts";
import { sqp } from "./strategies/sqp/sqp.ts";
import { kinds } from "./strategies/variants/variants.ts";
import type { Point, Strategy } from "./strategy.ts";

const NAMED = {
  localSearch,
  sampler,
  pyramid,
  cmaEs,
  lagrangian,
  sqp,
  annealing,
  transfers,
  kinds,
};

export const STRATEGIES: readonly Strategy<unknown>[] = Object.values(NAMED);
export const STRATEGY_NAMES: readonly string[] = Object.keys(NAMED);

/** Places in `STRATEGIES`. A slot that `RANDOM` filled holds a candidate drawn at random. */
export const [RANDOM, LOCAL_SEARCH, SAMPLER] = [-1, 0, 1];

/** The default batch, and the part of a wider one that a strategy is given at a time. */
export const TURN: number = DEFAULT_BATCH_SIZE;

/** What can be switched off, to measure what it is worth. */
export type Part = keyof typeof NAMED | "cache" | "bandit";

/** A proposal that was asked for by itself, and is pending. */
export interface Single {
  readonly genome: Genome;
  /** Its key in the cache. */
  readonly key: number;
  readonly proposer: number;
  readonly round: number;
  /** The best point when it was proposed. */
  readonly base: Point;
}

/** A strategy's part in single proposals. */
export interface Share {
  /** Its rounds so far, and the present one's proposals that are pending and that are back. */
  round: number;
  pending: number;
  returned: number;
  /** The portfolio's proposals so far when it made its last. */
  lastAsked: number;
  /** Results since the bandit last rewarded it, and their greatest gain. */
  results: number;
  gain: number;
}

/** What proposing one by one needs. */
export interface Singles {
  /** By slot, from the batch's width on. */
  readonly slots: (Single | undefined)[];
  readonly shares: Share[];
  /** Whose turn it is, and the proposals made so far. */
  turn: number;
  asked: number;
}

/** The strategies of one run, and what they share. */
export interface Portfolio {
  readonly best: Incumbent;
  readonly measurements: Measurements;
  /** The state of each of `STRATEGIES`, and whether it is switched off. */
  readonly states: unknown[];
  readonly off: boolean[];
  readonly bandit: Bandit;
  /** Absent in a noisy run. */
  readonly cache: ScoreCache | undefined;
  readonly batch: Genome[];
  /** For each slot, the strategy that filled it. */
  readonly proposers: Int8Array;
  /** The hash of each slot's genome, in two words, and the keys of them all. */
  readonly hashes: Int32Array;
  readonly keys: KeySet;
  /** The last candidate reached by counting through the space, and how many that has been. */
  readonly enumerated: Genome;
  counted: number;
  readonly singles: Singles;
}
