import type { Genome } from "@pdt-opt/encoding";
import { anyScale, randomOrder } from "../../mutation.ts";
import type { Point, StrategyContext } from "../../strategy.ts";
import type { KindSearch } from "./kind-search.ts";

/** What is known of one kind. */
export interface KindRecord {
  /** Its place in the list of kinds, and in the order of their best scores. */
  readonly kind: number;
  rank: number;
  best: Point | undefined;
  /** Its number of variables and one, from its first proposal on. */
  dimension: number;
  /** Its proposals, and its results since the last that improved `best`. */
  proposals: number;
  stalled: number;
  /** Whether picking it, with random values, at the run's best point last left the score as it was. */
  inert: boolean;
  /** Values of this kind to try among those that the run's best has elsewhere. */
  untried: Genome | undefined;
  search: KindSearch | undefined;
}

export interface KindRanking {
  /** By kind, and by rank. */
  readonly records: KindRecord[];
  readonly ranking: KindRecord[];
  /** Proposals since the ranking was sorted. */
  unsorted: number;
  /** The kinds that are yet to have their first tries, and whose turn it is among them. */
  readonly unexplored: KindRecord[];
  cursor: number;
}

// Tuned on made-up variants of bowls, valleys and flat decoys. Counts are evaluations a variable.
const EXPLORING_SHARE = 0.7;
const FIRST_TRIES = 4;
const STALL_SPAN = 20;
const INERT_CHANCE = 0.03;

export function createKindRanking(count: number, { random }: StrategyContext): KindRanking {
  const records = Array.from({ length: count }, (_, kind) => ({
    kind,
    rank: kind,
    best: undefined,
    dimension: 1,
    proposals: 0,
    stalled: 0,
    inert: false,
    untried: undefined,
    search: undefined,
  }));
  const ranking = Array.from(randomOrder(new Int32Array(count), random), (k) => records[k]);
  return { records, ranking, unsorted: 0, unexplored: [...ranking], cursor: 0 };
}

export function scoreOf({ best }: KindRecord): number {
  return best?.score ?? Number.POSITIVE_INFINITY;
}

/** Sorts the kinds anew, seldom enough for the cost of a proposal not to grow with their number. */
export function sortKinds(state: KindRanking): void {
  const { ranking } = state;
  if (8 * ++state.unsorted < ranking.length) return;
  state.unsorted = 0;
  ranking.sort((a, b) => (scoreOf(a) < scoreOf(b) ? -1 : Number(scoreOf(a) > scoreOf(b))));
  for (let i = 0; i < ranking.length; i++) ranking[i].rank = i;
}

/** The next in turn of the kinds that are yet to have their first tries. */
function nextUnexplored(state: KindRanking): KindRecord | undefined {
  const { unexplored } = state;
  while (unexplored.length > 0) {
    state.cursor %= unexplored.length;
    const record = unexplored[state.cursor];
    const { proposals, dimension, inert, search } = record;
    if (proposals < FIRST_TRIES * dimension && !inert && !search?.exhausted) {
      state.cursor++;
      return record;
    }
    unexplored.splice(state.cursor, 1);
  }
  return undefined;
}

/** A kind's chance falls with its rank and with its time since a gain, but never to nothing. */
export function drawKind(state: KindRanking, { random }: StrategyContext): KindRecord | undefined {
  const untouched = state.unexplored[state.cursor]?.proposals === 0;
  const unexplored =
    untouched || random.float() < EXPLORING_SHARE ? nextUnexplored(state) : undefined;
  if (unexplored) return unexplored;
  const record = state.ranking[anyScale(state.ranking.length, random) - 1];
  const { inert, stalled, dimension, search } = record;
  const chance =
    inert && record.rank > 0 ? INERT_CHANCE : 1 / (1 + stalled / (STALL_SPAN * dimension));
  return !search?.exhausted && random.float() < chance ? record : undefined;
}
