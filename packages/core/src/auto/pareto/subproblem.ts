import type { Algorithm, AlgorithmContext, Observation } from "../../algorithm.ts";
import type { Random } from "../../random/random.ts";
import { movesOf } from "../strategies/annealing/group-walk.ts";
import { canMove } from "../strategies/annealing/walk.ts";
import { variablesOf } from "../variables.ts";
import type { Archive } from "./archive.ts";
import {
  forEnd,
  forMiddle,
  forRandomPlace,
  type Scalarization,
  scalarize,
} from "./scalarization.ts";
import { SUBPROBLEM } from "./tuning.ts";

/** A search of one objective, for one place on the front. */
export interface Subproblem extends Scalarization {
  /** How many came before it. */
  readonly index: number;
  readonly state: unknown;
  /** Whether it hears only its own results. */
  readonly fresh: boolean;
  best: number;
  /** The best at its last gain, and its own results since. */
  mark: number;
  idle: number;
}

/** What searches a subproblem, and the context that it does so in. */
export interface Solver {
  readonly algorithm: Algorithm;
  readonly context: AlgorithmContext;
}

/**
 * First the middle, and each end of the front twice: from the archive, then from nothing, since an
 * end may lie in a region that no member leads to. After that any place, or an end again.
 */
function chooseGoal(
  index: number,
  { scale, members }: Archive,
  count: number,
  random: Random,
): Scalarization {
  if (index === 0) return forMiddle(scale, count);
  if (index <= 2 * count) return forEnd(scale, count, (2 * count - index) % count);
  if (members.length > 1 && random.float() >= SUBPROBLEM.endShare)
    return forRandomPlace(scale, count, random);
  return forEnd(scale, count, random.below(count));
}

/**
 * Tells a result to the subproblem's search: always if it is its `own`, and otherwise if it is the
 * best that the search has heard of.
 */
export function tellSubproblem(
  subproblem: Subproblem,
  result: Observation,
  own: boolean,
  { algorithm, context }: Solver,
): void {
  const observation = scalarize(subproblem, result);
  const { score } = observation;
  if (!own && (subproblem.fresh || !(score < subproblem.best))) return;
  algorithm.tellOne?.(subproblem.state, observation, context);
  subproblem.best = Math.min(subproblem.best, score);
  if (own) subproblem.idle++;
  if (!(score < subproblem.mark - SUBPROBLEM.leastGain)) return;
  subproblem.mark = score;
  subproblem.idle = 0;
}

/** The next subproblem, which starts from the best of `earlier` results for it. */
export function startSubproblem(
  index: number,
  archive: Archive,
  earlier: readonly Observation[],
  count: number,
  solver: Solver,
): Subproblem {
  const { algorithm, context } = solver;
  const subproblem: Subproblem = {
    ...chooseGoal(index, archive, count, context.random),
    index,
    fresh: index > count && (index <= 2 * count || context.random.float() < SUBPROBLEM.freshShare),
    state: algorithm.start(context),
    best: Number.POSITIVE_INFINITY,
    mark: Number.POSITIVE_INFINITY,
    idle: 0,
  };
  for (const observation of earlier) tellSubproblem(subproblem, observation, false, solver);
  return subproblem;
}

export function solverOf(algorithm: Algorithm, context: AlgorithmContext): Solver {
  return {
    algorithm,
    context: { ...context, objectives: undefined, expensive: false, batchSize: undefined },
  };
}

export function hasStalled({ idle }: Subproblem, { context: { layout } }: Solver): boolean {
  const groups = layout.structure?.groups.filter(canMove) ?? [];
  const moves = groups.reduce((sum, group) => sum + movesOf(group).scale(group).moves, 0);
  return idle > SUBPROBLEM.patience + SUBPROBLEM.patienceEach * variablesOf(layout).count + moves;
}
