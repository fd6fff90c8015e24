import {
  type Field,
  type Genome,
  readLevel,
  type SharesGroup,
  writeLevel,
} from "@pdt-opt/encoding";
import type { Random } from "../../../random/random.ts";
import { activityIn } from "../../activity.ts";
import type { Strategy, StrategyContext } from "../../strategy.ts";

/** Part of one share, given to another. */
interface Transfer {
  /** Places in the layout's groups, and in that group's fields. */
  readonly group: number;
  readonly from: number;
  readonly to: number;
  /** As a part of the whole. */
  readonly amount: number;
  /** Whether it was drawn around the state's `step`. */
  readonly adaptive: boolean;
}

export interface TransfersState {
  /** A typical amount that pays, kept by the one-fifth success rule. */
  step: number;
  /** For each slot, its one transfer and the score that it has to beat. */
  readonly pending: ({ transfer: Transfer; bar: number } | undefined)[];
  /** This round's gains, and those of the last round that the best point did not take. */
  gains: { transfer: Transfer; score: number }[];
  carried: Transfer[];
}

// Tuned on made-up portfolios, blends and budgets of 4 to 60 shares.
const CHANCES = { whole: 0.15, anyScale: 0.1, toUsed: 0.5 };
const STEP_GROWTH = 1.2;

/** The places, in the layout's groups, of the shares that are active at the best point. */
function activeShares({ layout, best }: StrategyContext): number[] {
  const isActive = activityIn(layout, best.genome);
  const groups = layout.structure?.groups ?? [];
  return [...groups.keys()].filter((i) => groups[i].type === "shares" && isActive(groups[i]));
}

function sharesAt(group: number, { layout }: StrategyContext): SharesGroup {
  return layout.structure?.groups[group] as SharesGroup;
}

/** A random place other than `but`, and one whose share is above 0 if there is any. */
function pickUsed(genome: Genome, fields: readonly Field[], but: number, random: Random): number {
  const used = [...fields.keys()].filter((i) => i !== but && readLevel(genome, fields[i]) > 0);
  return used[random.below(used.length)] ?? (but + 1) % fields.length;
}

function drawTransfer(step: number, group: number, context: StrategyContext): Transfer {
  const { best, random } = context;
  const { fields, total } = sharesAt(group, context);
  const from = pickUsed(best.genome, fields, -1, random);
  const to =
    random.float() < CHANCES.toUsed
      ? pickUsed(best.genome, fields, from, random)
      : (from + 1 + random.below(fields.length - 1)) % fields.length;
  const luck = random.float();
  const adaptive = luck >= CHANCES.whole + CHANCES.anyScale;
  const fixed = luck < CHANCES.whole ? 1 : total ** -(random.float() ** 2);
  return { group, from, to, amount: adaptive ? step * Math.exp(random.normal()) : fixed, adaptive };
}

/** Moves as much of the amount as the giver has. */
function apply(genome: Genome, transfer: Transfer, context: StrategyContext): void {
  const { fields, total } = sharesAt(transfer.group, context);
  const [from, to] = [fields[transfer.from], fields[transfer.to]];
  const sum = fields.reduce((levels, field) => levels + readLevel(genome, field), 0);
  const [held, had] = [readLevel(genome, from), readLevel(genome, to)];
  const units = Math.min(held, Math.ceil(transfer.amount * sum));
  writeLevel(genome, from, held - units);
  writeLevel(genome, to, Math.min(total, had + units));
}

/** Moves some or all of one share of the best point to another, and leaves the rest as they are. */
export const transfers: Strategy<TransfersState> = {
  suits: ({ layout }) => layout.structure?.groups.some(({ type }) => type === "shares") ?? false,

  start: () => ({ step: 0.1, pending: [], gains: [], carried: [] }),

  // Under noise the best point is a lucky one, and single comparisons with it say little.
  arm: (_, context) => ({
    minWeight: context.noisy || activeShares(context).length === 0 ? 0 : 0.2,
    optimism: 0.4,
    prior: 0.3,
  }),

  propose(state, genome, slot, context) {
    const { best, random } = context;
    const groups = activeShares(context);
    if (groups.length === 0) return false;
    genome.set(best.genome);
    state.pending[slot] = undefined;
    if (state.carried.length > 0) {
      for (const transfer of state.carried.splice(0)) apply(genome, transfer, context);
      return true;
    }
    const transfer = drawTransfer(state.step, groups[random.below(groups.length)], context);
    apply(genome, transfer, context);
    state.pending[slot] = { transfer, bar: best.score };
    return true;
  },

  learn(state, _, score, slot, context) {
    if (!state.pending[slot]) return;
    const { transfer, bar } = state.pending[slot];
    if (score < bar) state.gains.push({ transfer, score });
    if (!transfer.adaptive || score === bar) return;
    const step = state.step * STEP_GROWTH ** (score < bar ? 1 : -1 / 4);
    state.step = Math.max(1 / sharesAt(transfer.group, context).total, Math.min(0.5, step));
  },

  learnLate(state, { genome, score }, _, slot, context) {
    transfers.learn(state, genome, score, slot, context);
  },

  settle(state, { best }) {
    for (const { transfer, score } of state.gains.splice(0)) {
      if (score !== best.score) state.carried.push(transfer);
    }
  },
};
