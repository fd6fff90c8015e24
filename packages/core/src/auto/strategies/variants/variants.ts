import type { Genome } from "@pdt-opt/encoding";
import type { Point, Strategy, StrategyContext } from "../../strategy.ts";
import { dimensionOf, kindsOf } from "./kind-layout.ts";
import {
  abandon,
  askSearch,
  type KindSearch,
  sharesBase,
  splice,
  startSearch,
  tellSearch,
} from "./kind-search.ts";

/** What is known of one kind, over all its searches. */
interface KindRecord {
  readonly best: Point;
  readonly dimension: number;
  /** Its results in all, and since the last that improved `best`. */
  evaluations: number;
  stalled: number;
  /** Values of this kind to try among those that the run's best has elsewhere. */
  untried: Genome | undefined;
}

/** Without `asked`, it is a kind's `untried` values, and the search itself did not propose it. */
interface Proposal {
  readonly search: KindSearch;
  readonly asked: Genome | undefined;
}

export interface KindsState {
  /** By kind, from its first search on. */
  readonly records: KindRecord[];
  readonly searches: KindSearch[];
  /** Each search's chance of the next slot. */
  weights: number[];
  /** By slot. */
  readonly pending: (Proposal | undefined)[];
  /** The next kind to get a search, when there are too many to have one each. */
  next: number;
}

const MAX_SEARCHES = 32;

// Tuned on made-up variants of bowls, valleys and flat decoys. Counts are evaluations a variable.
const RESERVED_SHARE = 0.7;
const FIRST_TRIES = 4;
const STALL_SPAN = 20;
const SEARCH_LENGTH = 30;

function begin(state: KindsState, kind: number, context: StrategyContext): KindSearch {
  const search = startSearch(kind, context);
  state.records[kind] ??= {
    best: { genome: search.base.slice(), score: Number.POSITIVE_INFINITY },
    dimension: 1 + dimensionOf(kindsOf(context.layout).list[kind].part().layout),
    evaluations: 0,
    stalled: 0,
    untried: undefined,
  };
  state.records[kind].untried = state.records[kind].best.genome;
  return search;
}

function note(record: KindRecord, { genome, score }: Point): boolean {
  if (!(score < record.best.score)) return false;
  record.best.genome.set(genome);
  record.best.score = score;
  record.stalled = 0;
  return true;
}

/** The search to go on with: a new one if this has had its time, and is outdated or others wait. */
function review(state: KindsState, search: KindSearch, context: StrategyContext): KindSearch {
  const { best, layout } = context;
  const { list } = kindsOf(layout);
  const [record, { gene, value }] = [state.records[search.kind], list[search.kind]];
  if (
    best.genome[gene] === value &&
    note(record, best) &&
    sharesBase(search, best.genome, context)
  ) {
    tellSearch(search, best, undefined, context);
  }
  const length = Math.max(SEARCH_LENGTH * record.dimension, record.evaluations / 2);
  if (!search.exhausted && search.evaluations < length) return search;
  if (list.length > MAX_SEARCHES) {
    while (state.searches.some(({ kind }) => kind === state.next % list.length)) state.next++;
    return begin(state, state.next++ % list.length, context);
  }
  return sharesBase(search, best.genome, context) ? search : begin(state, search.kind, context);
}

/** A kind's weight falls with its rank and with its time since a gain, but never to nothing. */
function weigh({ searches, records }: KindsState): number[] {
  return searches.map(({ kind, exhausted }) => {
    const { best, dimension, evaluations, stalled } = records[kind];
    if (exhausted) return 0;
    if (evaluations < FIRST_TRIES * dimension) return 1;
    const noWorse = searches.filter(
      (other) => !other.exhausted && records[other.kind].best.score <= best.score,
    );
    return 1 / noWorse.length / (1 + stalled / (STALL_SPAN * dimension));
  });
}

function draw({ searches, weights }: KindsState, context: StrategyContext): KindSearch | undefined {
  let left = context.random.float() * weights.reduce((sum, weight) => sum + weight, 0);
  return searches.find((_, i) => {
    left -= weights[i];
    return left < 0;
  });
}

/**
 * Tunes every kind of a variant by itself, so that none is judged by its first, untuned tries, and
 * no search spends effort on variables that are inactive.
 */
export const kinds: Strategy<KindsState> = {
  suits: ({ layout }) => kindsOf(layout).list.length > 0,

  start: () => ({ records: [], searches: [], weights: [], pending: [], next: 0 }),

  arm(state, context) {
    const { searches } = state;
    const { list, variants, coverage } = kindsOf(context.layout);
    if (context.best.score < Number.POSITIVE_INFINITY) {
      while (searches.length < Math.min(list.length, MAX_SEARCHES)) {
        searches.push(begin(state, state.next++, context));
      }
      for (const [i, search] of searches.entries()) searches[i] = review(state, search, context);
      state.weights = weigh(state);
    }
    // With many variants, trying other kinds at the best point does most of the work.
    const open = state.weights.some((weight) => weight > 0);
    const share = open ? Math.sqrt(coverage / variants) : 0;
    return { minWeight: 0.2 * share, optimism: 0.5, prior: 0.5, reserved: RESERVED_SHARE * share };
  },

  propose(state, genome, slot, context) {
    for (let search = draw(state, context); search; search = draw(state, context)) {
      const record = state.records[search.kind];
      const asked = record.untried ? undefined : askSearch(search, genome, context);
      if (record.untried) {
        genome.set(context.best.genome);
        splice(genome, kindsOf(context.layout).list[search.kind], record.untried);
        record.untried = undefined;
      } else if (!asked) {
        state.weights[state.searches.indexOf(search)] = 0;
        continue;
      }
      state.pending[slot] = { search, asked };
      return true;
    }
    return false;
  },

  learn(state, genome, score, slot, context) {
    const { search, asked } = state.pending[slot] as Proposal;
    state.pending[slot] = undefined;
    const record = state.records[search.kind];
    const { gene, value } = kindsOf(context.layout).list[search.kind];
    const result = { genome, score };
    const gained = score < search.score;
    if (asked || sharesBase(search, genome, context)) tellSearch(search, result, asked, context);
    search.evaluations++;
    record.evaluations++;
    record.stalled++;
    // A repair may have picked another kind.
    if (genome[gene] !== value) return;
    note(record, result);
    if (asked && gained && !sharesBase(search, context.best.genome, context)) {
      record.untried = genome.slice();
    }
  },

  learnLate(state, { genome, score }, _, slot, context) {
    kinds.learn(state, genome, score, slot, context);
  },

  withdraw(state, slot, context) {
    const { search, asked } = state.pending[slot] as Proposal;
    state.pending[slot] = undefined;
    if (asked) abandon(search, asked, context);
  },

  settle() {},
};
