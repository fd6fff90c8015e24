import type { Genome } from "@pdt-opt/encoding";
import type { Algorithm, AlgorithmContext } from "../../algorithm.ts";
import { DEFAULT_BATCH_SIZE } from "../../limits.ts";
import { checkPopulation } from "../../population.ts";
import { createScoreCache, hashGenome, recall, type ScoreCache } from "../../score-cache.ts";
import { createWordView } from "../../word-view.ts";
import { type Bandit, type BanditSettings, createBandit } from "../bandit.ts";
import { createMeasurements, type Measurements } from "../measurements.ts";
import type { Result, Strategy, StrategyContext } from "../strategy.ts";
import { variablesOf } from "../variables.ts";
import { type Best, createBest, isNoisy, setBest } from "./best.ts";
import { createPending, hasKey, type Pending, type Proposal } from "./pending.ts";

/** Which strategies a portfolio has, and how it judges them. */
export interface Plan<Shared = unknown> {
  readonly strategies: readonly Strategy<unknown, unknown, Shared>[];
  /** The proposals that a strategy makes at a time early in a run, and the repeats that cost it its turn. */
  readonly turn: number;
  readonly repeats: number;
  readonly bandit: BanditSettings;
  /** Whether to pay for a candidate again. */
  readonly forgets?: boolean;
  startShared(context: AlgorithmContext): Shared;
  /** Takes a result into `shared`, and returns its gain. `bar` was the best score when it was proposed. */
  record(shared: Shared, result: Result, bar: number): number;
}

/** A strategy that has work in this run. */
export interface Member {
  /** Its place in the plan. */
  readonly strategy: number;
  readonly state: unknown;
  /** Its results since the bandit last rewarded it, and their greatest gain. */
  results: number;
  gain: number;
  lastScore: number;
}

/** In place of a member, for a candidate that was drawn at random or counted to. */
export const NOBODY = -1;

/** The state of one run. */
export interface Portfolio {
  readonly members: Member[];
  /** The places of those that hear of others' results. */
  readonly observers: number[];
  /** For each member, its results in a row that equalled the one before, or the best. */
  readonly ties: number[];
  bandit: Bandit;
  readonly shared: unknown;
  readonly best: Best;
  readonly measurements: Measurements;
  /** Absent when a candidate may be paid for again. */
  readonly cache: ScoreCache | undefined;
  readonly pending: Pending;
  /** Space for a batch, as genes and as words, and the proposals of the last one until it is told. */
  readonly genomes: Genome[];
  readonly words: Int32Array[];
  readonly batch: (Proposal | undefined)[];
  /** The member whose turn it is, and the proposals that it has left. */
  turn: number;
  left: number;
  /** How far counting through the space has come. */
  counted: number;
}

/** What the loop works with during one call. */
export interface Call extends StrategyContext {
  readonly plan: Plan;
  /** The genome being filled as words, where it can be hashed as it stands, which spares a copy. */
  words: Int32Array | undefined;
}

export function beginCall(
  { best, measurements, pending, shared, cache }: Portfolio,
  plan: Plan,
  nested: Algorithm,
  context: AlgorithmContext,
): Call {
  const { layout, random, noise = 0, expensive, effort, batchSize, scoreIfDisallowed } = context;
  if (context.best) setBest(best, context.best);
  return {
    layout,
    variables: variablesOf(layout),
    random,
    noise,
    noisy: isNoisy(best, noise),
    effort: effort ?? Number(expensive ?? false),
    width: batchSize ?? DEFAULT_BATCH_SIZE,
    scoreIfDisallowed,
    best,
    measurements,
    pending,
    shared,
    nested,
    plan,
    words: undefined,
    isNew(genome) {
      if (!cache) return true;
      hashGenome(cache, genome, layout.structure);
      return recall(cache) === undefined && !hasKey(pending, cache.key);
    },
  };
}

export function createPortfolio(plan: Plan, nested: Algorithm, given: AlgorithmContext): Portfolio {
  const { layout, batchSize = DEFAULT_BATCH_SIZE } = given;
  checkPopulation(layout, batchSize);
  const views = Array.from({ length: batchSize }, () => createWordView(layout));
  const portfolio: Portfolio = {
    members: [],
    observers: [],
    ties: [],
    bandit: createBandit(plan.bandit, []),
    shared: plan.startShared(given),
    best: createBest(layout),
    measurements: createMeasurements(),
    cache: plan.forgets ? undefined : createScoreCache(layout),
    pending: createPending(),
    genomes: views.map(({ genes }) => genes.subarray(0, layout.length)),
    words: views.map(({ words }) => words),
    batch: [],
    turn: NOBODY,
    left: 0,
    counted: 0,
  };
  const call = beginCall(portfolio, plan, nested, given);
  const priors: number[] = [];
  for (const [strategy, { start, demand, observe }] of plan.strategies.entries()) {
    const state = start(call);
    if (state === undefined) continue;
    if (observe) portfolio.observers.push(portfolio.members.length);
    portfolio.members.push({ strategy, state, results: 0, gain: 0, lastScore: Number.NaN });
    portfolio.ties.push(0);
    priors.push(demand(state, call).prior);
  }
  portfolio.bandit = createBandit(plan.bandit, priors);
  return portfolio;
}
