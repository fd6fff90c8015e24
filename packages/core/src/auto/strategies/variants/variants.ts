import type { Genome } from "@pdt-opt/encoding";
import { randomizeGenome } from "../../../random/random-genome.ts";
import { anyScale, randomOrder } from "../../mutation.ts";
import {
  NO_DEMAND,
  type Point,
  type Result,
  type Strategy,
  type StrategyContext,
} from "../../strategy.ts";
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

/** What is known of one kind. */
interface KindRecord {
  /** Its place in the list of kinds, and in the order of their best scores. */
  readonly kind: number;
  rank: number;
  best: Point | undefined;
  /** Its number of variables and one, from its first proposal on. */
  dimension: number;
  /** Its proposals, and its results since the last that improved `best`. */
  proposals: number;
  stalled: number;
  /** Whether picking it at the run's best point left the score as it was. */
  inert: boolean;
  /** Values of this kind to try among those that the run's best has elsewhere. */
  untried: Genome | undefined;
  search: KindSearch | undefined;
}

/** A proposal of a kind's search, which knows it as `asked`; or else one that has `bar` to beat. */
type Trial = { readonly record: KindRecord } & (
  | { readonly search: KindSearch; readonly asked: Genome }
  | { readonly bar: number }
);

export interface VariantsState {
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
const ARM = { minWeight: 0.2, optimism: 0.5, prior: 0.5 };
const RESERVED_SHARE = { exploring: 0.85, later: 0.7 };
const EXPLORING_SHARE = 0.7;
const FIRST_TRIES = 4;
const STALL_SPAN = 20;
const SEARCH_LENGTH = 30;
const INERT_CHANCE = 0.03;

/** A kind is sampled at random this often, and once more for each that ranks above it, before it gets a search. */
const FIRST_SAMPLES = 2;

/** Kinds that may be drawn and passed over before the turn goes to another strategy. */
const MOST_DRAWS = 64;

function scoreOf({ best }: KindRecord): number {
  return best?.score ?? Number.POSITIVE_INFINITY;
}

/** Sorts the kinds anew, seldom enough for the cost of a proposal not to grow with their number. */
function rank(state: VariantsState): void {
  const { ranking } = state;
  if (8 * ++state.unsorted < ranking.length) return;
  state.unsorted = 0;
  ranking.sort((a, b) => (scoreOf(a) < scoreOf(b) ? -1 : Number(scoreOf(a) > scoreOf(b))));
  for (let i = 0; i < ranking.length; i++) ranking[i].rank = i;
}

/** The next in turn of the kinds that are yet to have their first tries. */
function nextUnexplored(state: VariantsState): KindRecord | undefined {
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
function drawKind(state: VariantsState, { random }: StrategyContext): KindRecord | undefined {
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

/** A search that has had its time starts again if the rest of the best point has changed meanwhile. */
function needsSearch(
  { search, proposals, dimension, rank }: KindRecord,
  context: StrategyContext,
): boolean {
  if (!search) return proposals > FIRST_SAMPLES + rank;
  const length = Math.max(SEARCH_LENGTH * dimension, proposals / 2);
  return search.evaluations >= length && !sharesBase(search, context.best.genome, context);
}

function askKind(record: KindRecord, genome: Genome, context: StrategyContext): Trial | undefined {
  const { layout, random, best } = context;
  const kind = kindsOf(layout).list[record.kind];
  if (record.proposals++ === 0) record.dimension = 1 + dimensionOf(kind.part().layout);
  if (needsSearch(record, context)) {
    record.search = startSearch(record.kind, context);
    if (record.best && sharesBase(record.search, record.best.genome, context)) {
      tellSearch(record.search, record.best, undefined, context);
    } else {
      record.untried = record.best?.genome;
    }
  }
  const { search, untried } = record;
  if (search && !untried) {
    const asked = askSearch(search, genome, context);
    return asked && { record, search, asked };
  }
  if (!untried) randomizeGenome(genome, layout, random);
  const source = untried ?? genome.slice();
  genome.set(best.genome);
  // Its first try changes nothing but the kind, and so shows whether that matters.
  splice(genome, record.proposals === 1 ? kind.own : kind.part().genes, kind, source);
  record.untried = undefined;
  return { record, bar: best.genome[kind.gene] === kind.value ? Number.NaN : best.score };
}

/** Notes a result for the kinds that it picks. Their searches hear of a gain, unless it is `their` own. */
function hear(
  state: VariantsState,
  result: Result,
  their: KindSearch | undefined,
  context: StrategyContext,
): void {
  const { genome, score } = result;
  for (const { gene, first } of kindsOf(context.layout).variants) {
    const record = state.records[first + genome[gene]];
    if (!(score < scoreOf(record))) continue;
    record.best = { genome: genome.slice(), score };
    record.stalled = 0;
    const { search } = record;
    if (search && search !== their && sharesBase(search, genome, context)) {
      tellSearch(search, result, undefined, context);
    }
  }
}

/**
 * Tries every kind of a variant, and tunes each by itself, so that none is judged by its first,
 * untuned tries, and no search spends effort on variables that are inactive.
 */
export const variants: Strategy<VariantsState, Trial> = {
  start({ layout, random }) {
    const records = kindsOf(layout).list.map(
      (_, kind): KindRecord => ({
        kind,
        rank: kind,
        best: undefined,
        dimension: 1,
        proposals: 0,
        stalled: 0,
        inert: false,
        untried: undefined,
        search: undefined,
      }),
    );
    if (records.length === 0) return undefined;
    const ranking = Array.from(
      randomOrder(new Int32Array(records.length), random),
      (k) => records[k],
    );
    return { records, ranking, unsorted: 0, unexplored: [...ranking], cursor: 0 };
  },

  demand({ unexplored }, { layout, variables, best }) {
    if (best.score === Number.POSITIVE_INFINITY) return { ...NO_DEMAND, prior: ARM.prior };
    const { variants, coverage, size } = kindsOf(layout);
    // With many variants, trying other kinds at the best point does most of the work.
    const share = Math.sqrt(coverage / variants.length);
    const reserved = share * RESERVED_SHARE[unexplored.length > 0 ? "exploring" : "later"];
    return {
      ...ARM,
      minWeight: ARM.minWeight * share,
      reserved,
      size: Math.max(size, variables.count),
    };
  },

  ask(state, genome, context) {
    rank(state);
    for (let draws = 0; draws < MOST_DRAWS; draws++) {
      const record = drawKind(state, context);
      const trial = record && askKind(record, genome, context);
      if (trial) return trial;
    }
    return undefined;
  },

  tell(state, trial, result, context) {
    const { record } = trial;
    if (!result) {
      if ("asked" in trial) abandon(trial.search, trial.asked, context);
      return;
    }
    record.stalled++;
    if ("asked" in trial) {
      const { search, asked } = trial;
      const gained = result.score < search.score;
      tellSearch(search, result, asked, context);
      if (gained && !sharesBase(search, context.best.genome, context))
        record.untried = result.genome.slice();
    } else if (record.proposals === 1 || result.score !== trial.bar) {
      record.inert = result.score === trial.bar;
    }
    hear(state, result, "asked" in trial ? trial.search : undefined, context);
  },

  observe: (state, result, context) => hear(state, result, undefined, context),
};
