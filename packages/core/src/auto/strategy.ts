import type { Genome, Layout } from "@pdt-opt/encoding";
import type { Algorithm, AlgorithmContext } from "../algorithm.ts";
import type { Random } from "../random/random.ts";
import type { Arm } from "./bandit.ts";
import type { Measurements } from "./measurements.ts";
import type { Variables } from "./variables.ts";

/** A genome and its score. */
export interface Point {
  readonly genome: Genome;
  score: number;
}

/** What every strategy may look at. */
export interface StrategyContext {
  readonly layout: Layout;
  readonly variables: Variables;
  readonly random: Random;
  readonly noisy: boolean;
  readonly expensive?: boolean;
  /** The number of slots in a batch. */
  readonly width: number;
  readonly scoreIfDisallowed: AlgorithmContext["scoreIfDisallowed"];
  /** The best point that any strategy has found. The local search keeps it. */
  readonly best: Point;
  /** The cost and each constraint of recent results, apart. */
  readonly measurements: Measurements;
  /** `auto` itself, for a strategy that runs it on a part of the space. */
  readonly nested: Algorithm;
}

/**
 * One of the searches that share `auto`'s evaluations. It works in rounds: some calls of `propose`,
 * a `learn` for each, then `settle`. A proposal that was scored before is learnt at once and its
 * slot used again; one that is already under way is withdrawn. What is learnt may have been
 * repaired since it was proposed.
 *
 * When evaluations are asked for one by one, a slot may be any number, and a round may be settled
 * before all of it has come back. The rest goes to `learnLate`.
 */
export interface Strategy<State> {
  /** Whether it has work in this space. Default: unless all of it is in orders and sized subsets. */
  suits?(context: StrategyContext): boolean;
  start(context: StrategyContext): State;
  /** Its arm in the bandit's draw for the next turn. */
  arm(state: State, context: StrategyContext): StrategyArm;
  /** Fills `genome`, or returns false if it has nothing more until `settle`. */
  propose(state: State, genome: Genome, slot: number, context: StrategyContext): boolean;
  learn(state: State, genome: Genome, score: number, slot: number, context: StrategyContext): void;
  /**
   * Hears of a proposal of an earlier round, made when `base` was the best point. Without this, it
   * counts only if it beats the best.
   */
  learnLate?(
    state: State,
    result: Point,
    base: Point,
    slot: number,
    context: StrategyContext,
  ): void;
  withdraw?(state: State, slot: number, context: StrategyContext): void;
  settle(state: State, context: StrategyContext): void;
}

/** How much of the budget a strategy asks for. */
export interface StrategyArm extends Arm {
  /** The reward that it expects on each of its first pulls, where 1 is a typical gain. */
  readonly prior: number;
  /** The chance that it gets the turn whatever the others are gaining. */
  readonly reserved?: number;
}

/** The arm of a strategy that has nothing to offer. */
export const CLOSED_ARM: StrategyArm = { minWeight: 0, optimism: 0, prior: 0, reserved: 0 };
