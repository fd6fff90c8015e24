import type { Genome, Json, Layout } from "@pdt-opt/encoding";
import type { Random } from "./random/random.ts";

/** What the run gives an algorithm on every call. None of it belongs in the algorithm's state. */
export interface AlgorithmContext {
  readonly layout: Layout;
  /** The only source of randomness that an algorithm may use. */
  readonly random: Random;
  /** The batch width that the user asked for, for algorithms that are free to choose. */
  readonly batchSize: number | undefined;
  /** Whether the same genome may score differently another time. */
  readonly noisy: boolean;
  /** In a noisy run, the standard deviation of one evaluation as measured so far. Else absent or 0. */
  readonly noise?: number;
  /**
   * Under noise or over instances, the feasible candidate that leads, and its score as estimated from
   * all its evaluations so far. That may be worse than the score that was told. Given only when asking.
   */
  readonly best?: { readonly genome: Genome; readonly score: number };
  /** Whether an evaluation is worth milliseconds of thought. */
  readonly expensive?: boolean;
  /** The same by degrees, from 0 to 1. It is 1 when `expensive`, and stands for that if absent. */
  readonly effort?: number;
  /** How many objectives there are. Absent when there is one. */
  readonly objectives?: number;
  /**
   * The score that the run would give `genome`, at no cost, for breaking the user's `allowed` rule;
   * undefined if it keeps it. Absent in `start`, when there is no rule, and when a `repair` may mend
   * what breaks it.
   */
  readonly scoreIfDisallowed?: (genome: Genome) => number | undefined;
}

/** A genome, with all that an algorithm may learn from it. Valid during the call that gives it. */
export interface Observation {
  readonly genome: Genome;
  /**
   * The costs and constraints merged into one number. Lower is better, and it is never NaN or
   * −Infinity. One that breaks a constraint scores from 1e160 to 1e300, in proportion to its
   * violation, even if its objective failed. One that breaks `allowed` scores above that, and any
   * other failure +Infinity. With several objectives, any other scores 0.
   */
  readonly score: number;
  /** Each objective's value, signed so that lower is better. NaN if it failed or was not evaluated. */
  readonly costs: readonly number[];
  /** Each is met when ≤ 0. Some or all are missing if it failed, or was not evaluated in this run. */
  readonly constraints: readonly number[];
  /** Whether the genome is what the user's `repair` made of the algorithm's own proposal. */
  readonly repaired?: boolean;
}

/** The genomes of the last `ask`, scored. */
export interface ScoredBatch {
  readonly genomes: readonly Genome[];
  /** The `score` of each genome's `Observation`. Valid during the call. */
  readonly scores: Float64Array;
  /** Whether the run rewrote any genome, in place, by `repair` or from `initial`. */
  readonly edited: boolean;
  /** One for each genome. The run always gives them; an algorithm that wraps another may not. */
  readonly observations?: readonly Observation[];
}

/** What an algorithm believes now. `Member` is a genome to algorithms, a candidate to users. */
export interface Model<Member> {
  /** `probabilities[j][k]` is the chance that gene j is sampled as k, before mutation. */
  readonly probabilities: number[][];
  /** Best first. `position` runs from the best (0) to the worst (1). */
  readonly population: { member: Member; position: number; weight: number }[];
}

/**
 * A way to search. It always minimises, and knows nothing of budgets, decoding or evaluation.
 *
 * The run calls `start` once, then `ask` and `tell` in turn, and may stop after either. Only an
 * algorithm that has both `askOne` and `tellOne` is asked while evaluations are pending. An
 * algorithm object holds only settings, so it can serve many runs. All that changes is in `State`,
 * which is plain data: numbers, strings, booleans, null, arrays, records and typed arrays. The run
 * saves and restores it as it is, shared references and views included.
 */
export interface Algorithm<State = unknown> {
  readonly name: string;
  /** With `name`, decides whether a saved state is this algorithm's. Change it when `State` does. */
  readonly settings: Json;
  /** Makes every run `noisy`. */
  readonly noisy?: boolean;
  /** Whether it can search for several objectives, which it hears as each observation's `costs`. */
  readonly multiObjective?: boolean;
  /** Throws a RangeError for a layout that it cannot search. */
  start(context: AlgorithmContext): State;
  /** The next genomes to score, as many as it likes, or none when the space is used up. */
  ask(state: State, context: AlgorithmContext): readonly Genome[];
  tell(state: State, batch: ScoredBatch, context: AlgorithmContext): void;
  /**
   * One more genome, while any number are pending. It stays untouched by the algorithm until
   * `tellOne`, though a repair may rewrite it. Undefined if there is none until more is told.
   */
  askOne?(state: State, context: AlgorithmContext): Genome | undefined;
  /**
   * Hears one result, in any order. Its `genome` is the very array that `askOne` returned; or one
   * of the last `ask`, if the run turned to single evaluations before `tell`, which then never
   * comes; or one that the algorithm never proposed, such as a `known` result.
   */
  tellOne?(state: State, observation: Observation, context: AlgorithmContext): void;
  /** A score that it remembers. With this, the run never pays twice for a repaired genome. */
  recall?(state: State, genome: Genome, context: AlgorithmContext): number | undefined;
  /** Undefined before the first `tell`. Changes nothing, and draws no random number. */
  model?(state: State, context: AlgorithmContext): Model<Genome> | undefined;
}
