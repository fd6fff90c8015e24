import type { Genome } from "@pdt-opt/encoding";
import type { AlgorithmContext } from "../../../algorithm.ts";
import { genomeEquals } from "../../../genome-equals.ts";
import { INFEASIBLE_SCORE } from "../../../score.ts";
import type { Measurement } from "../../measurements.ts";
import type { Point, StrategyContext } from "../../strategy.ts";
import { type Kind, kindsOf } from "./kind-layout.ts";

/** A run of `auto` on one kind's layout, with every other gene held fixed. */
export interface KindSearch {
  /** Its place in the list of kinds. */
  readonly kind: number;
  readonly state: unknown;
  /** The whole genome that its proposals are written into. */
  readonly base: Genome;
  /** The best that `state` has heard of. */
  score: number;
  evaluations: number;
  exhausted: boolean;
}

function nestedContext(kind: Kind, { random, noise, effort }: StrategyContext): AlgorithmContext {
  return {
    layout: kind.part().layout,
    random,
    noisy: noise > 0,
    noise,
    effort,
    batchSize: undefined,
  };
}

function kindOf(search: KindSearch, { layout }: StrategyContext): Kind {
  return kindsOf(layout).list[search.kind];
}

/** Makes `genome` pick `kind`, with the values that `genes` have in `source`. */
export function splice(genome: Genome, genes: Int32Array, kind: Kind, source: Genome): void {
  genome[kind.gene] = kind.value;
  for (const gene of genes) genome[gene] = source[gene];
}

export function startSearch(index: number, context: StrategyContext): KindSearch {
  const kind = kindsOf(context.layout).list[index];
  const base = context.best.genome.slice();
  base[kind.gene] = kind.value;
  const state = context.nested.start(nestedContext(kind, context));
  const score = Number.POSITIVE_INFINITY;
  return { kind: index, state, base, score, evaluations: 0, exhausted: false };
}

/** Whether `genome` would be within the search's reach, if it picked the search's kind. */
export function sharesBase(search: KindSearch, genome: Genome, context: StrategyContext): boolean {
  const [own, other] = [search.base.slice(), genome.slice()];
  const kind = kindOf(search, context);
  splice(other, kind.part().genes, kind, own);
  for (const each of [own, other]) context.layout.structure?.canonicalize(each);
  return genomeEquals(own, other);
}

/** Fills `genome` with the search's next proposal, and returns the nested run's own genome of it. */
export function askSearch(
  search: KindSearch,
  genome: Genome,
  context: StrategyContext,
): Genome | undefined {
  const kind = kindOf(search, context);
  const { genes } = kind.part();
  const asked = context.nested.askOne?.(search.state, nestedContext(kind, context));
  search.exhausted = !asked;
  if (!asked) return undefined;
  genome.set(search.base);
  for (let j = 0; j < genes.length; j++) genome[genes[j]] = asked[j];
  return asked;
}

/** Tells the search a result: of what `askSearch` returned as `asked`, or else one from elsewhere. */
export function tellSearch(
  search: KindSearch,
  result: Point & Partial<Measurement>,
  asked: Genome | undefined,
  context: StrategyContext,
): void {
  const kind = kindOf(search, context);
  const { layout, genes } = kind.part();
  const { genome, score, costs, constraints = [] } = result;
  const own = asked ?? layout.allocate();
  for (let j = 0; j < genes.length; j++) own[j] = genome[genes[j]];
  const cost = score < INFEASIBLE_SCORE ? score : Number.NaN;
  const measured = constraints.length > 0 && costs;
  const observation = { genome: own, score, costs: measured || [cost], constraints };
  context.nested.tellOne?.(search.state, observation, nestedContext(kind, context));
  if (asked) search.evaluations++;
  search.score = Math.min(search.score, score);
}

/** Ends the search's wait for `asked`, whose result will go elsewhere, as if it had failed. */
export function abandon(search: KindSearch, asked: Genome, context: StrategyContext): void {
  const failure = {
    genome: asked,
    score: Number.POSITIVE_INFINITY,
    costs: [Number.NaN],
    constraints: [],
  };
  context.nested.tellOne?.(search.state, failure, nestedContext(kindOf(search, context), context));
}
