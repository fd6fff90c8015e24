import type { Genome } from "@pdt-opt/encoding";
import type { Random } from "../random/random.ts";
import type { StrategyContext } from "./strategy.ts";
import type { Variables } from "./variables.ts";

// Tuned on the paper's functions with moved optima, and on problems of many-valued choices.
const MOST_TRIES = { ordered: 4, unordered: 64 };
const STEP_CHANCE = 0.4;

/** The changes of a variable that count as having tried it. */
export function triesNeeded(variables: Variables, v: number): number {
  const most = variables.isOrdered(v) ? MOST_TRIES.ordered : MOST_TRIES.unordered;
  return Math.min(variables.levels[v] - 1, most);
}

type Mutating = Pick<StrategyContext, "variables" | "random">;

/** A whole number from 1 to `most`, with every scale equally likely. */
export function anyScale(most: number, random: Random): number {
  return Math.min(most, Math.floor(Math.exp(random.float() * Math.log(most + 1))));
}

/** Fills `order` with its own indices, in random order. */
export function randomOrder(order: Int32Array, random: Random): Int32Array {
  order[0] = 0;
  for (let i = 1; i < order.length; i++) {
    const j = random.below(i + 1);
    order[i] = order[j];
    order[j] = i;
  }
  return order;
}

/** `level` moved by about `step`, by at least 1, and kept in range: it turns back at an end. */
export function stepFrom(level: number, step: number, levels: number): number {
  const size = Math.max(1, Math.round(Math.abs(step)));
  const up = level === 0 || (step > 0 && level < levels - 1);
  return up ? Math.min(levels - 1, level + size) : Math.max(0, level - size);
}

/** Gives `v` another level: a fresh draw, or at times for an ordered variable a step at any scale. */
export function mutate(genome: Genome, v: number, { variables, random }: Mutating): void {
  const levels = variables.levels[v];
  const level = variables.read(genome, v);
  if (levels === 2) {
    variables.write(genome, v, 1 - level);
  } else if (variables.isOrdered(v) && random.float() < STEP_CHANCE) {
    // Squaring the draw favours the long steps that leave a basin.
    const size = levels ** (1 - random.float() ** 2) / 2;
    variables.write(genome, v, stepFrom(level, random.below(2) ? size : -size, levels));
  } else {
    variables.write(genome, v, (level + 1 + random.below(levels - 1)) % levels);
  }
}

/** Changes `count` variables, drawn with replacement. */
export function mutateSome(genome: Genome, count: number, context: Mutating): void {
  for (let i = 0; i < count; i++)
    mutate(genome, context.random.below(context.variables.count), context);
}
