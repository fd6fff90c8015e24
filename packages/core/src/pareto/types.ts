import type { Candidate, Space } from "@pdt-opt/encoding";
import type { Direction } from "../direction.ts";
import type { Constraints, Evaluator, Metrics, Outcome } from "../evaluator.ts";
import type { RunListener } from "../listener.ts";
import type { KnownResult, SearchOptions } from "../options.ts";
import type { Progress, Result } from "../result.ts";

/** A number for each objective, by its name. */
export type Values<Name extends string> = Readonly<Record<Name, number>>;

/** What an objective returns when there are several. */
export interface ParetoScore<Name extends string> {
  readonly values: Values<Name>;
  readonly constraints?: Constraints;
  readonly metrics?: Metrics;
}

/** How one evaluation of several objectives ended. */
export type ParetoOutcome<Name extends string> =
  ParetoScore<Name> | Extract<Outcome, { error: unknown }>;

/** A candidate with its values, which have the user's signs. */
export interface FrontMember<C, Name extends string> {
  candidate: C;
  values: Record<Name, number>;
  metrics?: Metrics;
  /** How many evaluations its values are the means of, if more than one. */
  repeats?: number;
}

/** What a run of several objectives found. Plain data, and the same for the same seed. */
export interface ParetoResult<C, Name extends string>
  extends Omit<
    Result<C>,
    "best" | "value" | "interval" | "metrics" | "repeats" | "evidence" | "history"
  > {
  /** The feasible candidates that no other dominates, the best in the first objective first. */
  front: FrontMember<C, Name>[];
  /** Present if there were more such candidates than `front` holds. */
  thinned?: boolean;
  /** Over instances, how many the members' values are means of. */
  instancesRun?: number;
  directions: Readonly<Record<Name, Direction>>;
  /** When nothing was feasible, the candidate with the least `violation`. */
  nearest?: FrontMember<C, Name>;
}

/** Where a run of several objectives stands. */
export interface ParetoProgress<C, Name extends string>
  extends Omit<Progress<C>, "value" | "best" | "model"> {
  readonly frontSize: number;
  /** Decoded on demand. */
  front(): FrontMember<C, Name>[];
}

/** The options of `createParetoSearch`. */
export interface ParetoSearchOptions<S extends Space, Name extends string>
  extends Omit<SearchOptions<S>, "direction" | "target" | "known" | "onProgress" | "listeners"> {
  /** Two to six objectives, by name. */
  readonly directions: Readonly<Record<Name, Direction>>;
  /** A larger front is thinned evenly to this many, and keeps its ends. Default 1,000. */
  readonly maxFrontSize?: number;
  readonly known?: readonly (Omit<KnownResult<Candidate<S>>, "value"> & {
    /** Absent if it failed. */
    readonly values?: Values<NoInfer<Name>>;
  })[];
  readonly onProgress?: (progress: ParetoProgress<Candidate<S>, NoInfer<Name>>) => void;
  readonly listeners?: readonly RunListener<
    Candidate<S>,
    ParetoProgress<Candidate<S>, NoInfer<Name>>
  >[];
}

/** The options of `optimizePareto`, which needs an `objective` or an `evaluator`. */
export interface ParetoOptions<S extends Space, Name extends string>
  extends ParetoSearchOptions<S, Name> {
  readonly objective?: (
    candidate: Candidate<S>,
  ) => ParetoScore<NoInfer<Name>> | PromiseLike<ParetoScore<NoInfer<Name>>>;
  readonly concurrency?: number;
  readonly evaluator?: Evaluator<Candidate<S>> | Evaluator<Candidate<S>, ParetoOutcome<Name>>;
  readonly keepBusy?: boolean;
}
