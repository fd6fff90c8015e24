import type { Genome } from "@pdt-opt/encoding";
import { copyGenome } from "../../../copy-genome.ts";
import { type Arm, type Bandit, createBandit, draw, reward, weigh } from "../../bandit.ts";
import { holdIdle, type Idle, isKnownToMatter, noteEffect } from "../../idle.ts";
import {
  advance,
  carryOver,
  createIncumbent,
  type Incumbent,
  moveTo,
  offer,
  takeMerged,
} from "../../incumbent.ts";
import { NOISE } from "../../noise.ts";
import type { Point, Strategy, StrategyContext } from "../../strategy.ts";
import { createDeltas, record, shift } from "./deltas.ts";
import {
  combine,
  exchange,
  extrapolate,
  type Move,
  type MoveState,
  mutateHarmless,
  mutateOrdered,
  mutateSegment,
  SEVERAL,
  sweep,
} from "./moves.ts";
import { createRisks, noteRisk, updateRisks } from "./risks.ts";

interface MoveRule {
  readonly move: Move;
  readonly minWeight: number;
  readonly prior?: number;
  /** Variables not yet probed at this point, ordered ones, or any with more than two levels. */
  readonly needs?: "unprobed" | "ordered" | "manyValued";
}

// Tuned on PBO, the paper's functions with moved optima, and problems of many-valued choices.
const MOVES: readonly MoveRule[] = [
  { move: sweep, minWeight: 4, prior: 1.5, needs: "unprobed" },
  { move: mutateOrdered, minWeight: 3, prior: 0.25, needs: "ordered" },
  { move: extrapolate, minWeight: 2, needs: "ordered" },
  { move: combine, minWeight: 1 },
  { move: mutateSegment, minWeight: 1.5 },
  { move: exchange, minWeight: 0.5, needs: "manyValued" },
  { move: mutateHarmless, minWeight: 0.8, prior: 0.45, needs: "unprobed" },
];
const MOVE_OPTIMISM = 0.3;
const BANDIT_SETTINGS = { span: 70, priorPulls: 5, maxBonus: 80, halfSaturation: 0.1 };
const MIN_WEIGHT = { discrete: 0.6, continuous: 0.35 };
const [OPTIMISM, PRIOR] = [0.7, 1.5];

const MERGED = -1;

/** Where the incumbent has stood. Its genome is the incumbent's own, until that moves on. */
interface Base {
  genome: Genome;
  readonly score: number;
  pending: number;
}

/** A proposal: the move that made it, what that returned, and from where. */
interface Trial {
  readonly move: number;
  readonly changed: number;
  readonly base: Base;
}

export interface LocalSearchState extends MoveState {
  readonly incumbent: Incumbent;
  base: Base;
  /** Whether an evaluation has come back since the incumbent could last move. */
  heard: boolean;
  readonly bandit: Bandit;
  /** The moves' arms while some variables are unprobed, and once none is. */
  readonly arms: readonly [Arm[], Arm[]];
  steps: number;
}

const weights: number[] = [];

function armsFor({ variables }: StrategyContext, unprobed: number): Arm[] {
  const { count } = variables;
  const manyValued = variables.levels.filter((levels) => levels > 2).length / count;
  const scales = { unprobed, ordered: variables.ordered.length / count, manyValued };
  return MOVES.map(({ minWeight, needs }) => ({
    minWeight: needs ? minWeight * scales[needs] : minWeight,
    optimism: MOVE_OPTIMISM,
  }));
}

/** The incumbent is about to move to `point`. */
function leave(state: LocalSearchState, { genome, score }: Point, context: StrategyContext): void {
  const { incumbent, base, deltas } = state;
  if (base.pending > 0) base.genome = incumbent.genome.slice();
  state.base = { genome: incumbent.genome, score, pending: 0 };
  shift(deltas, incumbent.genome, genome, context);
}

function adopt(state: LocalSearchState, point: Point, context: StrategyContext): void {
  leave(state, point, context);
  moveTo(state.incumbent, point.genome, point.score);
}

/** Moves to the best point, if another strategy has found one that it has nothing to match. */
function follow(state: LocalSearchState, context: StrategyContext): void {
  const { accepted, child, score } = state.incumbent;
  const { best, noise } = context;
  const own = accepted > 0 ? child.score : score;
  // A score that the run's best has since fallen behind was luck.
  const wasLucky = noise > 0 && best.score > own + NOISE.tie * noise;
  if (best.score < own || wasLucky) adopt(state, best, context);
}

/** Moves to the best of the trials that were no worse. */
function step(state: LocalSearchState, context: StrategyContext): void {
  const { incumbent, pastPoints } = state;
  state.heard = false;
  if (incumbent.accepted === 0) return;
  for (let i = 0; i < pastPoints.length; i++) {
    if (state.steps % (2 << i) === 0) pastPoints[i].set(incumbent.genome);
  }
  state.steps++;
  leave(state, incumbent.child, context);
  advance(incumbent);
}

/** Keeps both a gain on an earlier `base` and what the incumbent has gained since. */
function mergeLate(
  state: LocalSearchState,
  result: Point,
  base: Point,
  context: StrategyContext,
): void {
  const { incumbent } = state;
  step(state, context);
  const leads = result.score < incumbent.score;
  const other = leads ? incumbent.genome.slice() : result.genome;
  if (leads) adopt(state, result, context);
  carryOver(incumbent, base.genome, other, context);
}

/** Improves the best point by small moves, and favours the kinds of move that have been paying. */
export const localSearch: Strategy<LocalSearchState, Trial, Idle> = {
  start(context) {
    const { layout, variables } = context;
    if (variables.count === 0) return undefined;
    const incumbent = createIncumbent(layout);
    return {
      incumbent,
      base: { genome: incumbent.genome, score: incumbent.score, pending: 0 },
      heard: false,
      deltas: createDeltas(context),
      pastPoints: Array.from({ length: 4 }, () => layout.allocate()),
      risks: createRisks(context),
      pool: new Int32Array(variables.count),
      bandit: createBandit(
        BANDIT_SETTINGS,
        MOVES.map(({ prior = 0 }) => prior),
      ),
      arms: [armsFor(context, 1), armsFor(context, 0)],
      steps: 0,
    };
  },

  demand: (_, { variables }) => ({
    minWeight:
      MIN_WEIGHT.discrete +
      (MIN_WEIGHT.continuous - MIN_WEIGHT.discrete) * variables.continuousShare,
    optimism: OPTIMISM,
    prior: variables.many ? 0 : PRIOR,
    reserved: 0,
    size: variables.count,
  }),

  ask(state, genome, context) {
    const { incumbent, bandit, arms, deltas } = state;
    if (state.heard) step(state, context);
    follow(state, context);
    const { base } = state;
    base.pending++;
    if (takeMerged(incumbent, genome)) return { move: MERGED, changed: SEVERAL, base };
    const move = draw(
      weigh(bandit, arms[deltas.left > 0 ? 0 : 1], weights),
      context.random,
    ) as number;
    copyGenome(genome, incumbent.genome);
    const changed = MOVES[move].move(genome, state, context);
    if (changed === SEVERAL) holdIdle(genome, context);
    return { move, changed, base };
  },

  tell(state, { move, changed, base }, result, context) {
    base.pending--;
    if (!result) return;
    const { incumbent, deltas, risks, bandit } = state;
    const { genome } = result;
    const unclear = Math.abs(base.score - result.score) < NOISE.tie * context.noise;
    const score = unclear ? base.score : result.score;
    follow(state, context);
    const gain = base.score - score;
    if (changed !== SEVERAL) {
      record(deltas, base, genome, score, changed, context);
      if (!result.known) noteEffect(changed, gain, context);
    }
    if (move !== MERGED) reward(bandit, move, gain);
    if (base !== state.base) {
      if (gain > 0) mergeLate(state, result, base, context);
      return;
    }
    if (changed !== SEVERAL) noteRisk(risks, changed, gain);
    else if (deltas.left > 0)
      updateRisks(risks, context.variables.differences(genome, base.genome), gain);
    const idle = gain === 0 && changed !== SEVERAL && !isKnownToMatter(context.shared, changed);
    if (!idle && !unclear) offer(incumbent, genome, score, context);
    state.heard ||= !result.known;
  },
};
