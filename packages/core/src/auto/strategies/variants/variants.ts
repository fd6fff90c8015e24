import type { Genome } from "@pdt-opt/encoding";
import { randomizeGenome } from "../../../random/random-genome.ts";
import { NO_DEMAND, type Result, type Strategy, type StrategyContext } from "../../strategy.ts";
import { dimensionOf, type Kind, kindsOf } from "./kind-layout.ts";
import {
  createKindRanking,
  drawKind,
  type KindRanking,
  type KindRecord,
  scoreOf,
  sortKinds,
} from "./kind-ranking.ts";
import {
  abandon,
  askSearch,
  type KindSearch,
  sharesBase,
  splice,
  startSearch,
  tellSearch,
} from "./kind-search.ts";

/** A proposal of a kind's search, which knows it as `asked`; or else a sample, with the best score if it tests the kind. */
type Trial = { readonly record: KindRecord } & (
  | { readonly search: KindSearch; readonly asked: Genome }
  | { readonly bar?: number }
);

// Tuned on made-up variants of bowls, valleys and flat decoys. Counts are evaluations a variable.
const ARM = { minWeight: 0.2, optimism: 0.5, prior: 0.5 };
const RESERVED_SHARE = { exploring: 0.85, later: 0.7 };
const SEARCH_LENGTH = 30;

/** A kind is sampled at random this often, and once more for each that ranks above it, before it gets a search. */
const FIRST_SAMPLES = 2;

/** Kinds that may be drawn and passed over before the turn goes to another strategy. */
const MOST_DRAWS = 64;

/** A search that has had its time starts again if the rest of the best point has changed meanwhile. */
function needsSearch(
  { search, proposals, dimension, rank }: KindRecord,
  context: StrategyContext,
): boolean {
  if (!search) return proposals > FIRST_SAMPLES + rank;
  const length = Math.max(SEARCH_LENGTH * dimension, proposals / 2);
  return search.evaluations >= length && !sharesBase(search, context.best.genome, context);
}

/** Fills `genome` with the best point, but for its kind, whose `genes` come from `source` or at random. */
function spliceAtBest(
  genome: Genome,
  genes: Int32Array,
  kind: Kind,
  source: Genome | undefined,
  { layout, random, best }: StrategyContext,
): void {
  if (!source) randomizeGenome(genome, layout, random);
  const values = source ?? genome.slice();
  genome.set(best.genome);
  splice(genome, genes, kind, values);
}

function askKind(record: KindRecord, genome: Genome, context: StrategyContext): Trial | undefined {
  const { layout, best } = context;
  const kind = kindsOf(layout).list[record.kind];
  if (record.proposals++ === 0) record.dimension = 1 + dimensionOf(kind.part().layout);
  // Its first try changes nothing but the variant, and so shows whether that matters.
  if (record.proposals === 1 || (record.inert && record.rank > 0)) {
    spliceAtBest(genome, kind.own, kind, undefined, context);
    return { record, bar: best.score };
  }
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
  spliceAtBest(genome, kind.part().genes, kind, untried, context);
  record.untried = undefined;
  return { record };
}

/** Notes a result for the kinds that it picks. Their searches hear of a gain, unless it is `their` own. */
function hear(
  state: KindRanking,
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
export const variants: Strategy<KindRanking, Trial> = {
  start(context) {
    const { length } = kindsOf(context.layout).list;
    return length > 0 ? createKindRanking(length, context) : undefined;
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
    sortKinds(state);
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
    } else if (trial.bar !== undefined) {
      record.inert = result.score === trial.bar;
    }
    hear(state, result, "asked" in trial ? trial.search : undefined, context);
  },

  observe: (state, result, context) => hear(state, result, undefined, context),
};
