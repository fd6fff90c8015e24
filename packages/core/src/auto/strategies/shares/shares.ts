import {
  type Field,
  type Genome,
  readLevel,
  type SharesGroup,
  writeLevel,
} from "@pdt-opt/encoding";
import type { Random } from "../../../random/random.ts";
import { activityIn } from "../../activity.ts";
import { NO_DEMAND, type Strategy, type StrategyContext } from "../../strategy.ts";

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

export interface SharesState {
  /** A typical amount that pays, kept by the one-fifth success rule. */
  step: number;
  /** The transfers that have gained since it was last asked. */
  readonly gains: { readonly transfer: Transfer; readonly score: number }[];
}

/** A proposal: its transfer, if it is only one, and the score that it has to beat. */
interface Trial {
  readonly transfer: Transfer | undefined;
  readonly bar: number;
}

// Tuned on made-up portfolios, blends and budgets of 4 to 60 shares.
const CHANCES = { whole: 0.15, anyScale: 0.1, toUsed: 0.5 };
const STEP = { first: 0.1, growth: 1.2, most: 0.5 };
const ARM = { minWeight: 0.2, optimism: 0.4, prior: 0.3, reserved: 0 };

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
export const shares: Strategy<SharesState, Trial> = {
  start: ({ layout }) =>
    layout.structure?.groups.some(({ type }) => type === "shares")
      ? { step: STEP.first, gains: [] }
      : undefined,

  demand: (_, context) =>
    activeShares(context).length > 0 ? { ...ARM, size: context.variables.count } : NO_DEMAND,

  ask({ step, gains }, genome, context) {
    const { best, random } = context;
    const groups = activeShares(context);
    if (groups.length === 0) return undefined;
    genome.set(best.genome);
    // The gains that the best point has not taken are tried on it together.
    const carried = gains.splice(0).filter(({ score }) => score !== best.score);
    for (const { transfer } of carried) apply(genome, transfer, context);
    if (carried.length > 0) return { transfer: undefined, bar: best.score };
    const transfer = drawTransfer(step, groups[random.below(groups.length)], context);
    apply(genome, transfer, context);
    return { transfer, bar: best.score };
  },

  tell(state, { transfer, bar }, result, context) {
    if (!transfer || !result) return;
    const { score } = result;
    if (score < bar) state.gains.push({ transfer, score });
    if (!transfer.adaptive || score === bar) return;
    const step = state.step * STEP.growth ** (score < bar ? 1 : -1 / 4);
    state.step = Math.max(1 / sharesAt(transfer.group, context).total, Math.min(STEP.most, step));
  },
};
