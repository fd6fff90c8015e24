import {
  createParetoSearch,
  createSearch,
  type Direction,
  type OptimizeOptions,
  optimize,
  optimizePareto,
  type ParetoResult,
  type Result,
  type RunError,
  type RunListener,
  type Search,
  type Space,
} from "@pdt-opt/core";

export type Directions = Readonly<Record<string, Direction>>;

/** The options of a run of one objective, or with `directions` of several. Core checks which fit. */
export type Problem = OptimizeOptions<Space> & { readonly directions?: Directions };

export type FrontResult = ParetoResult<unknown, string>;
export type AnyResult = Result<unknown> | FrontResult;
export type AnySearch = Search<unknown, unknown, AnyResult>;

export function hasFront(result: AnyResult): result is FrontResult {
  return "front" in result;
}

/** `problem` with listeners that hear before its own. If those are no list, the run will say so. */
export function withListeners(
  problem: Problem,
  ...first: (RunListener<unknown> | undefined)[]
): Problem {
  const { listeners = [] } = problem;
  if (!Array.isArray(listeners)) return problem;
  return { ...problem, listeners: [...first.filter((each) => each !== undefined), ...listeners] };
}

export function optimizeProblem({ directions, ...options }: Problem): Promise<AnyResult> {
  return directions
    ? optimizePareto({ ...(options as object), directions } as never)
    : optimize(options);
}

export function searchProblem({ directions, ...options }: Problem): AnySearch {
  return directions
    ? createParetoSearch({ ...(options as object), directions } as never)
    : createSearch(options);
}

/** What a run had found when it failed. */
export function resultOf(error: RunError): AnyResult | undefined {
  return error.result ?? error.paretoResult;
}
