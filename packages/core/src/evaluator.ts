import type { Space } from "@pdt-opt/encoding";

/** What an objective returns: a value, alone or with constraints, each satisfied when ≤ 0. */
export type Score =
  | number
  | { readonly value: number; readonly constraints?: Constraints; readonly metrics?: Metrics };

/** Measurements that are kept with an evaluation, and do not steer the search. */
export type Metrics = Readonly<Record<string, number | string | boolean>>;

/** One number or several, each satisfied when ≤ 0. */
export type Constraints = number | ArrayLike<number>;

/** How one evaluation ended: with a score, or with the cause of its failure. */
export type Outcome =
  | Score
  | { readonly error: unknown; readonly constraints?: Constraints; readonly metrics?: Metrics };

/** The run's side of one call to `evaluate`. */
export interface EvaluationBatch<O = Outcome> {
  /**
   * Call once for each candidate as soon as it is done, in any order. Never throws. `milliseconds`
   * is how long it took, which a checkpoint goes by; the default is the time since the batch began.
   */
  report(index: number, outcome: O, milliseconds?: number): void;
  /** Fires when the run has ended and wants no more. Later reports are ignored. */
  readonly signal: AbortSignal;
  /** Each candidate's evaluation number. The run always gives them. */
  readonly numbers?: readonly number[];
  /** In a run over instances, the one that each candidate is to run on. */
  readonly instances?: readonly unknown[];
  /**
   * Call as work on a candidate begins; another call for it changes nothing. Never throws. Absent
   * when nothing listens for starts or steps, and then no evaluation is cancelled alone.
   */
  start?(index: number): StartedEvaluation;
}

/** The run's side of one evaluation that is under way. */
export interface StartedEvaluation {
  /**
   * Fires when this evaluation alone is cancelled, which may be during `start` or `step`. Stop its
   * work and do not try it again. It needs no report, and one is ignored.
   */
  readonly signal: AbortSignal;
  /** Reports an intermediate value. Never throws. */
  step(value: number): void;
}

/** An evaluator at work for one run. */
export interface EvaluatorSession<C = unknown, O = Outcome> {
  /**
   * Resolves once every candidate is reported. A candidate's failure is an outcome; reject only
   * when nothing can be evaluated, which ends the run. Calls never overlap, unless the session has
   * `capacity` and the run `keepBusy`.
   */
  evaluate(candidates: readonly C[], batch: EvaluationBatch<O>): Promise<void>;
  /**
   * How many candidates it can work on at this moment. With this, a run that has `keepBusy` calls
   * `evaluate` with one candidate at a time, and has up to this many calls under way.
   */
  capacity?(): number;
  /** Called once, however the run ends, even with an `evaluate` under way. Stops all work. */
  close?(): void | Promise<void>;
}

/** Turns candidates into scores somewhere else: on threads, by a command, on other machines. */
export interface Evaluator<C = unknown, O = Outcome> {
  /** Called once for each run. What it throws reaches the caller of `optimize` unchanged. */
  open(run: {
    readonly space: Space;
    readonly signal?: AbortSignal;
    /** If so, a worker should begin nothing new until its last outcome has been reported. */
    readonly checkpointed?: boolean;
    /** Whether each batch has `instances`. Absent where that is not known, as on a Redis worker. */
    readonly hasInstances?: boolean;
  }): EvaluatorSession<C, O> | Promise<EvaluatorSession<C, O>>;
}
