import type { Genome, Layout } from "@pdt-opt/encoding";
import type { Algorithm, AlgorithmContext, Observation } from "../algorithm.ts";
import type { Random } from "../random/random.ts";
import type { Arm } from "./bandit.ts";
import type { Measurements } from "./measurements.ts";
import type { Pending } from "./portfolio/pending.ts";
import type { Variables } from "./variables.ts";

/** A genome and its score. */
export interface Point {
  readonly genome: Genome;
  score: number;
}

/** An observation as strategies hear it. Valid during the call that gives it. */
export interface Result extends Observation {
  /** Whether its score came without an evaluation: from the cache, or from the user's rule. */
  readonly known: boolean;
  /** False only if `genome` is surely the candidate that was proposed. */
  readonly rewritten: boolean;
  /** Whether a strategy of this run proposed it. */
  readonly proposed: boolean;
  /** What it added to the best that was known when it was proposed, or 0. */
  gain: number;
}

/** What every strategy may look at. `Shared` is what those of one portfolio keep in common. */
export interface StrategyContext<Shared = unknown> {
  readonly layout: Layout;
  readonly variables: Variables;
  readonly random: Random;
  /** The standard deviation of a score, as far as it has been measured. */
  readonly noise: number;
  /** Whether that is large beside the differences between the latest scores. */
  readonly noisy: boolean;
  /** From 0 to 1: how much thought an evaluation is worth. */
  readonly effort: number;
  /** The number of candidates in a batch. */
  readonly width: number;
  readonly scoreIfDisallowed: AlgorithmContext["scoreIfDisallowed"];
  /** The best result before the one that is being told. Under noise, the run's leader and its estimate. */
  readonly best: Point;
  readonly measurements: Measurements;
  readonly pending: Pending;
  readonly shared: Shared;
  /** `auto` itself, for a strategy that runs it on a part of the problem. */
  readonly nested: Algorithm;
  /** Whether `genome` is neither remembered nor pending. */
  isNew(genome: Genome): boolean;
}

/** How much of the budget a strategy asks for. */
export interface Demand extends Arm {
  /** The reward that it expects on each of its first turns, where 1 is a typical gain. */
  readonly prior: number;
  /** The share of turns that it needs whatever the bandit thinks, if no other reserves any. */
  readonly reserved: number;
  /** How many variables it searches. At 0, its demand is never cut for want of effect. */
  readonly size: number;
}

export const NO_DEMAND: Demand = { minWeight: 0, optimism: 0, prior: 0, reserved: 0, size: 0 };

/**
 * One of the searches that share `auto`'s evaluations. Any number of its proposals may be pending,
 * and they come back in any order, perhaps repaired. `State` and `Tag` are plain data.
 */
export interface Strategy<State, Tag, Shared = unknown> {
  /** Undefined if it has nothing to do in this run. */
  start(context: StrategyContext<Shared>): State | undefined;
  /** Changes nothing. */
  demand(state: State, context: StrategyContext<Shared>): Demand;
  /** Fills `genome`, and returns what it needs to learn from the result. Undefined if it must wait. */
  ask(state: State, genome: Genome, context: StrategyContext<Shared>): Tag | undefined;
  /** Hears once of each proposal. There is no result if the proposal was withdrawn. */
  tell(state: State, tag: Tag, result: Result | undefined, context: StrategyContext<Shared>): void;
  /** Hears of each result that it did not propose. */
  observe?(state: State, result: Result, context: StrategyContext<Shared>): void;
}
