import type { Genome } from "@pdt-opt/encoding";
import { type Arm, type Bandit, choose, createBandit, reward } from "../../bandit.ts";
import { advance, type Incumbent, moveTo, offer, takeMerged } from "../../incumbent.ts";
import type { Strategy, StrategyContext } from "../../strategy.ts";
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

export interface LocalSearchState extends MoveState {
  /** The same object as the context's `best`. */
  readonly incumbent: Incumbent;
  readonly bandit: Bandit;
  /** The moves' arms while some variables are unprobed, and once none is. */
  readonly arms: readonly [Arm[], Arm[]];
  /** For each slot, the move that filled it, and what that returned. */
  readonly moves: number[];
  readonly changed: number[];
  steps: number;
}

function armsFor({ variables }: StrategyContext, unprobed: number): Arm[] {
  const count = variables.count || 1;
  const manyValued = variables.levels.filter((levels) => levels > 2).length / count;
  const scales = { unprobed, ordered: variables.ordered.length / count, manyValued };
  return MOVES.map(({ minWeight, needs }) => ({
    minWeight: needs ? minWeight * scales[needs] : minWeight,
    optimism: MOVE_OPTIMISM,
  }));
}

/** Moves the best point to one that another strategy found. */
export function adopt(
  state: LocalSearchState,
  genome: Genome,
  score: number,
  context: StrategyContext,
): void {
  shift(state.deltas, state.incumbent.genome, genome, context);
  moveTo(state.incumbent, genome, score);
}

/** Improves the best point by small moves, and favours the kinds of move that have been paying. */
export const localSearch: Strategy<LocalSearchState> = {
  start: (context) => ({
    incumbent: context.best as Incumbent,
    deltas: createDeltas(context),
    pastPoints: Array.from({ length: 4 }, () => context.layout.allocate()),
    risks: createRisks(context),
    pool: new Int32Array(context.variables.count),
    bandit: createBandit(
      BANDIT_SETTINGS,
      MOVES.map(({ prior = 0 }) => prior),
    ),
    arms: [armsFor(context, 1), armsFor(context, 0)],
    moves: [],
    changed: [],
    steps: 0,
  }),

  // Under noise the best point is a lucky one, and single comparisons with it say little.
  arm: (_, { variables, noisy }) => ({
    minWeight: noisy
      ? 0
      : MIN_WEIGHT.discrete +
        (MIN_WEIGHT.continuous - MIN_WEIGHT.discrete) * variables.continuousShare,
    optimism: OPTIMISM,
    prior: PRIOR * (1 - variables.highDimensionality),
  }),

  propose(state, genome, slot, context) {
    if (takeMerged(state.incumbent, genome)) {
      state.moves[slot] = MERGED;
      state.changed[slot] = SEVERAL;
    } else {
      const arm = choose(state.bandit, state.arms[state.deltas.left > 0 ? 0 : 1], context.random);
      genome.set(state.incumbent.genome);
      state.moves[slot] = arm;
      state.changed[slot] = MOVES[arm].move(genome, state, context);
    }
    return true;
  },

  learn({ incumbent, deltas, risks, bandit, moves, changed }, genome, score, slot, context) {
    const gain = incumbent.score - score;
    if (changed[slot] !== SEVERAL) {
      record(deltas, incumbent, genome, score, changed[slot], context);
      noteRisk(risks, changed[slot], gain);
    } else if (deltas.left > 0) {
      updateRisks(risks, context.variables.differences(genome, incumbent.genome), gain);
    }
    if (moves[slot] !== MERGED) reward(bandit, moves[slot], gain);
    offer(incumbent, genome, score, context);
  },

  learnLate({ deltas, bandit, moves, changed }, { genome, score }, base, slot, context) {
    if (changed[slot] !== SEVERAL) record(deltas, base, genome, score, changed[slot], context);
    if (moves[slot] !== MERGED) reward(bandit, moves[slot], base.score - score);
  },

  settle(state, context) {
    const { incumbent, deltas, pastPoints } = state;
    if (incumbent.accepted === 0) return;
    for (let i = 0; i < pastPoints.length; i++) {
      if (state.steps % (2 << i) === 0) pastPoints[i].set(incumbent.genome);
    }
    state.steps++;
    shift(deltas, incumbent.genome, incumbent.child.genome, context);
    advance(incumbent);
  },
};
