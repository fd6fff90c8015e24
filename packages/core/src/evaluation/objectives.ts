import type { Direction } from "../direction.ts";
import type { Evaluation } from "./evaluation.ts";

export const DEFAULT_FRONT_SIZE = 1000;

/** What candidates are ranked by. The options of a run and its snapshot both fit. */
export interface RankingOptions {
  /** Default "minimize". */
  readonly direction?: Direction;
  /** With several objectives. */
  readonly directions?: Readonly<Record<string, Direction>>;
  /** Default 1,000. */
  readonly maxFrontSize?: number;
}

/** The objectives of a run that has several. */
export interface Objectives {
  readonly directions: Readonly<Record<string, Direction>>;
  readonly names: readonly string[];
  /** For each, 1 when minimising and −1 when maximising. */
  readonly signs: readonly number[];
  readonly maxSize: number;
}

/** A value times its sign is a cost, of which lower is better. */
export interface Goal {
  /** With several objectives, that of the first. */
  readonly sign: number;
  /** Undefined when there is one. */
  readonly objectives: Objectives | undefined;
  /** What a run knows and a list of evaluations does not: that it is noisy, and its number of instances. */
  readonly noisy?: boolean;
  readonly instanceCount?: number;
}

function signOf(direction: Direction | undefined): number {
  return direction === "maximize" ? -1 : 1;
}

export function readGoal(options: RankingOptions): Goal {
  const { direction, directions, maxFrontSize: maxSize = DEFAULT_FRONT_SIZE } = options;
  if (!directions) return { sign: signOf(direction), objectives: undefined };
  const names = Object.keys(directions);
  if (maxSize < names.length) {
    throw new RangeError(`maxFrontSize must be at least ${names.length}, to hold the front's ends`);
  }
  const signs = names.map((name) => signOf(directions[name]));
  return { sign: signs[0], objectives: { directions: { ...directions }, names, signs, maxSize } };
}

export function valuesByName(
  { names }: Objectives,
  values: readonly number[],
): Record<string, number> {
  return Object.fromEntries(names.map((name, k) => [name, values[k]]));
}

export function costsOf({ sign, objectives }: Goal, evaluation: Evaluation<unknown>): number[] {
  if (!objectives) return [sign * evaluation.value];
  return objectives.names.map((name, k) => objectives.signs[k] * Number(evaluation.values?.[name]));
}
