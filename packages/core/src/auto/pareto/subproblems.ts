import type { Genome } from "@pdt-opt/encoding";
import type { AlgorithmContext, Observation } from "../../algorithm.ts";
import { movesOf } from "../strategies/annealing/group-walk.ts";
import { canMove } from "../strategies/annealing/walk.ts";
import type { Strategy, StrategyContext } from "../strategy.ts";
import type { Front } from "./front.ts";
import {
  forEnd,
  forMiddle,
  forRandomPlace,
  type Scalarization,
  scalarize,
} from "./scalarization.ts";
import { BANDIT, SUBPROBLEM } from "./tuning.ts";

/** A search of one objective, for one place on the front. */
interface Subproblem extends Scalarization {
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

export interface SubproblemsState {
  current: Subproblem | undefined;
}

/** A proposal, as its subproblem's search knows it. */
interface Trial {
  readonly subproblem: Subproblem;
  readonly asked: Genome;
}

type Context = StrategyContext<Front>;

function nestedContext({ layout, random, scoreIfDisallowed }: Context): AlgorithmContext {
  return { layout, random, scoreIfDisallowed, noisy: false, batchSize: undefined };
}

/**
 * First the middle, and each end of the front twice: from the archive, then from nothing, since an
 * end may lie in a region that no member leads to. After that any place, or an end again.
 */
function chooseGoal(index: number, { shared, random }: Context): Scalarization {
  const {
    objectives: count,
    archive: { scale, members },
  } = shared;
  if (index === 0) return forMiddle(scale, count);
  if (index <= 2 * count) return forEnd(scale, count, (2 * count - index) % count);
  if (members.length > 1 && random.float() >= SUBPROBLEM.endShare)
    return forRandomPlace(scale, count, random);
  return forEnd(scale, count, random.below(count));
}

/** Tells the subproblem's search a result: its `own`, or the best that it has heard of. */
function hear(subproblem: Subproblem, result: Observation, own: boolean, context: Context): void {
  if (!own && subproblem.fresh) return;
  const observation = scalarize(subproblem, result);
  const { score } = observation;
  if (!own && !(score < subproblem.best)) return;
  context.nested.tellOne?.(subproblem.state, observation, nestedContext(context));
  subproblem.best = Math.min(subproblem.best, score);
  if (own) subproblem.idle++;
  if (!(score < subproblem.mark - SUBPROBLEM.leastGain)) return;
  subproblem.mark = score;
  subproblem.idle = 0;
}

/** Starts from the member of the archive that is best for it, unless it is fresh. */
function begin(index: number, context: Context): Subproblem {
  const { nested, random, shared } = context;
  const { objectives: count, archive, nearest } = shared;
  const subproblem: Subproblem = {
    ...chooseGoal(index, context),
    index,
    fresh: index > count && (index <= 2 * count || random.float() < SUBPROBLEM.freshShare),
    state: nested.start(nestedContext(context)),
    best: Number.POSITIVE_INFINITY,
    mark: Number.POSITIVE_INFINITY,
    idle: 0,
  };
  for (const { genome, costs } of archive.members) {
    hear(subproblem, { genome, costs, score: 0, constraints: [] }, false, context);
  }
  if (archive.members.length === 0 && nearest) hear(subproblem, nearest, false, context);
  return subproblem;
}

/** While nothing is feasible, another subproblem would be the same one. */
function hasStalled({ idle }: Subproblem, { layout, variables, shared }: Context): boolean {
  const groups = layout.structure?.groups.filter(canMove) ?? [];
  const moves = groups.reduce((sum, group) => sum + movesOf(group).scale(group).moves, 0);
  const patience = SUBPROBLEM.patience + SUBPROBLEM.patienceEach * variables.count + moves;
  return idle > patience && shared.archive.members.length > 0;
}

/** Runs `auto` on one scalarization after another, each until it stalls. */
export const subproblems: Strategy<SubproblemsState, Trial, Front> = {
  start: () => ({ current: undefined }),

  demand({ current }, { layout, shared }) {
    // Once the ends are found, a small space has little to converge, and is better filled.
    const filling = current && current.index > 2 * shared.objectives;
    const smallness = filling ? SUBPROBLEM.fewGenes / layout.length : 0;
    const reserved = SUBPROBLEM.reserved / (1 + smallness ** 2);
    const minWeight = Number(shared.archive.extremes.length > 0);
    return {
      minWeight,
      optimism: BANDIT.optimism,
      prior: SUBPROBLEM.prior,
      reserved: minWeight * reserved,
      size: 0,
    };
  },

  ask(state, genome, context) {
    if (!state.current || hasStalled(state.current, context)) {
      state.current = begin(state.current ? state.current.index + 1 : 0, context);
    }
    const asked = context.nested.askOne?.(state.current.state, nestedContext(context));
    if (asked) genome.set(asked);
    return asked && { subproblem: state.current, asked };
  },

  tell({ current }, { subproblem, asked }, result, context) {
    if (subproblem !== current) {
      if (current && result) hear(current, result, false, context);
      return;
    }
    if (result) asked.set(result.genome);
    const { score = 0, costs = [Number.NaN], constraints = [] } = result ?? {};
    hear(subproblem, { genome: asked, score, costs, constraints }, true, context);
  },

  observe({ current }, result, context) {
    if (current) hear(current, result, false, context);
  },
};
