import type { Candidate, Space } from "@pdt-opt/encoding";
import type { Algorithm } from "./algorithm.ts";
import type { Checkpoint, Snapshot } from "./checkpoint.ts";
import type { Direction } from "./direction.ts";
import type { Evaluation } from "./evaluation/evaluation.ts";
import type { Constraints, Evaluator, Metrics, Score } from "./evaluator.ts";
import type { RunListener } from "./listener.ts";
import type { Random } from "./random/random.ts";
import type { Progress } from "./result.ts";

/** A candidate as a user may write it: bits may be a plain array of 0 and 1. */
export type CandidateInput<C> = C extends Uint8Array
  ? ArrayLike<number>
  : C extends object
    ? { readonly [Key in keyof C]: CandidateInput<C[Key]> }
    : C;

/** An earlier result. What `onEvaluation` is given will do. */
export interface KnownResult<C> {
  readonly candidate: CandidateInput<C>;
  /** In a run over instances, the name of the one that it ran on. */
  readonly instance?: string | number;
  /** NaN if it failed. */
  readonly value: number;
  readonly constraints?: Constraints;
  /** The sum of the constraints above 0, where they are not known apart. */
  readonly violation?: number;
  readonly metrics?: Metrics;
  readonly error?: string;
}

/** What a `repair` that searches needs from the run. */
export interface RepairContext {
  /** Draw from this alone, and keep nothing between calls, so that runs repeat and resume. */
  readonly random: Random;
  /** Whether time is up or the run was cancelled. It reads the clock: ask every 0.1 ms or so. */
  shouldStop(): boolean;
}

/** The options of every run. */
export interface SearchOptions<S extends Space> {
  readonly space: S;
  /** Default "minimize". */
  readonly direction?: Direction;
  /** Each is satisfied when ≤ 0. Feasible beats infeasible; then less violation wins. */
  readonly constraints?: (candidate: Candidate<S>) => Constraints;
  /**
   * A cheap rule: true or false, or numbers that are met at ≤ 0 and show the way back. A candidate
   * that breaks it, after any `repair`, is never evaluated and costs no budget.
   */
  readonly allowed?: (candidate: Candidate<S>) => boolean | Constraints;
  /**
   * Mends or improves a candidate before it is scored. Return a new one, or edit the given one.
   * The mended one is what is learnt and reported, and with its scoring costs one evaluation.
   */
  readonly repair?: (
    candidate: Candidate<S>,
    context: RepairContext,
    // biome-ignore lint/suspicious/noConfusingVoidType: a repair that edits in place has no return
  ) => CandidateInput<Candidate<S>> | void;
  /** Default `auto()`. */
  readonly algorithm?: Algorithm;
  /** Any safe integer. Without one, the result reports the one that was drawn. */
  readonly seed?: number;
  /** Candidates to score first. */
  readonly initial?: readonly CandidateInput<Candidate<S>>[];
  /** Earlier results: learnt, able to be `best`, not evaluated again, and not counted. */
  readonly known?: readonly KnownResult<Candidate<S>>[];
  /** The same candidate may score differently: it is repeated as the noise calls for, and judged by its mean. */
  readonly noisy?: boolean;
  /** Optimise the mean over these, or over 1 to N. Each evaluation is on one of them. */
  readonly instances?: number | readonly unknown[];
  /**
   * Spend milliseconds of thought on each candidate, to need fewer of them. Default: on when
   * `maxEvaluations` is 500 or less, fading to off at 1,000. A resumed run keeps its choice.
   */
  readonly expensive?: boolean;
  /** Counts across resumes. With no stopping option at all, `DEFAULT_MAX_EVALUATIONS`. */
  readonly maxEvaluations?: number;
  /** Batches after the first. */
  readonly maxIterations?: number;
  /** From this call, not across resumes. */
  readonly maxSeconds?: number;
  /** Stop at a feasible value this good or better. */
  readonly target?: number;
  /** Stop after this many evaluations without an improvement. */
  readonly patience?: number;
  /** Stop, with the best so far, when it fires. */
  readonly signal?: AbortSignal;
  /** Give up with an error when the first this many evaluations all fail. Default 50. */
  readonly maxInitialFailures?: number;
  /** The most candidates evaluated at once, and the batch width of algorithms free to choose. */
  readonly batchSize?: number;
  /** Called after each batch, and after each evaluation that takes 50 ms or more. */
  readonly onProgress?: (progress: Progress<Candidate<S>>) => void;
  /** Called for each evaluation, in the run's order. */
  readonly onEvaluation?: (evaluation: Evaluation<Candidate<S>>) => void;
  /** Each hears the start, the steps and the end of every evaluation, and may cancel it. */
  readonly listeners?: readonly RunListener<Candidate<S>>[];
  /** Hears, once each, of input that the run cannot use. Default: `console.warn`. */
  readonly onWarning?: (message: string) => void;
  /** Go on from a search's `snapshot()`. */
  readonly resume?: Snapshot;
  /** Keeps the run as it goes, and goes on from what it holds. */
  readonly checkpoint?: Checkpoint;
}

/** The options of `optimizeSync`. */
export interface OptimizeSyncOptions<S extends Space> extends SearchOptions<S> {
  /** NaN or a throw is a failure: it is counted, ranks last and is never the best. */
  readonly objective: (candidate: Candidate<S>) => Score;
}

/** The options of `optimize`, which needs an `objective` or an `evaluator`. */
export interface OptimizeOptions<S extends Space> extends SearchOptions<S> {
  /** NaN, a throw or a rejection is a failure: it is counted, ranks last and is never the best. */
  readonly objective?: (candidate: Candidate<S>) => Score | PromiseLike<Score>;
  /** How many calls of an async objective may be under way at once. Default 1. */
  readonly concurrency?: number;
  /** Scores candidates instead of `objective`. */
  readonly evaluator?: Evaluator<Candidate<S>>;
  /**
   * A free worker gets a new candidate at once, proposed from all that has finished. With several
   * workers the run then depends on timing.
   */
  readonly keepBusy?: boolean;
}

/** The options of `optimize` for an objective that reports steps. */
export interface OptimizeStepsOptions<S extends Space>
  extends Omit<OptimizeOptions<S>, "objective"> {
  /** Each yield is a step. The value is what it returns, or else its last step. */
  readonly objective: (
    candidate: Candidate<S>,
    // biome-ignore lint/suspicious/noConfusingVoidType: a generator need not return anything
  ) => Generator<number, Score | void> | AsyncGenerator<number, Score | void>;
}

/** One of a run's `instances`. */
export type InstanceOf<List> = List extends readonly (infer Each)[] ? Each : number;

/** `Options` for a run over instances, whose objective is told which one to run on, and returns `R`. */
export type WithInstances<Options, S extends Space, List, R> = Omit<
  Options,
  "instances" | "objective"
> & {
  readonly instances: List;
  readonly objective: (
    candidate: Candidate<S>,
    context: { readonly instance: InstanceOf<List> },
  ) => R;
};
