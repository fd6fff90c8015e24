import type { Candidate, Space } from "@pdt-opt/encoding";
import { type Search, searchOf } from "../create-search.ts";
import { runToEnd } from "../optimize.ts";
import type { WithInstances } from "../options.ts";
import { readResult } from "../run/read-result.ts";
import { checkParetoOptions, PARETO_ASYNC_RULES, PARETO_RULES } from "./option-rules.ts";
import type {
  ParetoOptions,
  ParetoOutcome,
  ParetoResult,
  ParetoScore,
  ParetoSearchOptions,
} from "./types.ts";

/** A `Search` of several objectives. */
export type ParetoSearch<C, Name extends string> = Search<
  C,
  ParetoOutcome<Name>,
  ParetoResult<C, Name>
>;

/** `optimizePareto` over instances. */
export function optimizePareto<
  const S extends Space,
  Name extends string,
  List extends number | readonly unknown[],
>(
  options: WithInstances<
    ParetoOptions<S, Name>,
    S,
    List,
    ParetoScore<NoInfer<Name>> | PromiseLike<ParetoScore<NoInfer<Name>>>
  >,
): Promise<ParetoResult<Candidate<S>, Name>>;
/**
 * Searches `space` for the trade-off between several objectives: the candidates that cannot be
 * bettered in one without being worse in another. It fails as `optimize` does.
 */
export function optimizePareto<const S extends Space, Name extends string>(
  options: ParetoOptions<S, Name>,
): Promise<ParetoResult<Candidate<S>, Name>>;
export async function optimizePareto(options: object): Promise<ParetoResult<unknown, string>> {
  checkParetoOptions("optimizePareto", options, PARETO_ASYNC_RULES);
  return readResult<ParetoResult<unknown, string>>(
    await runToEnd("optimizePareto", options as never),
  );
}

/** Starts the same run as `optimizePareto` would, and leaves the evaluating to the caller. */
export function createParetoSearch<const S extends Space, Name extends string>(
  options: ParetoSearchOptions<S, Name>,
): ParetoSearch<Candidate<S>, Name>;
export function createParetoSearch(
  options: ParetoSearchOptions<Space, string>,
): ParetoSearch<unknown, string> {
  checkParetoOptions("createParetoSearch", options, PARETO_RULES);
  return searchOf(options as never, readResult<ParetoResult<unknown, string>>);
}
