import type { MeasuredPoint, Measurement } from "../../measurements.ts";
import type { Variables } from "../../variables.ts";

/** What giving a variable one of its levels adds to the cost and to the constraints that it moves. */
export interface Effect {
  readonly variable: number;
  readonly level: number;
  readonly cost: number;
  /** Pairs of a constraint's index and what is added to it. */
  readonly uses: readonly number[];
}

/** The cost and the constraints as sums of one effect a variable, each measured by a probe. */
export interface LinearModel {
  readonly constraintCount: number;
  /** By variable, the effects known. The first is nil: the others are relative to it. */
  readonly effects: Effect[][];
}

export function createLinearModel(variables: Variables, constraintCount: number): LinearModel {
  return { constraintCount, effects: Array.from({ length: variables.count }, () => []) };
}

export function effectOf({ effects }: LinearModel, v: number, level: number): Effect | undefined {
  const known = effects[v];
  for (let i = 0; i < known.length; i++) if (known[i].level === level) return known[i];
  return undefined;
}

/** Notes that `base`, with `variable` changed from level `from` to `level`, gave `probe`. */
export function recordEffect(
  { effects }: LinearModel,
  base: MeasuredPoint,
  probe: Measurement,
  [variable, from, level]: readonly [number, number, number],
): void {
  const uses: number[] = [];
  for (let j = 0; j < base.constraints.length; j++) {
    const use = probe.constraints[j] - base.constraints[j];
    if (use !== 0) uses.push(j, use);
  }
  const known = effects[variable];
  const kept =
    known[0]?.level === from
      ? known.filter((effect) => effect.level !== level)
      : [{ variable, level: from, cost: 0, uses: [] }];
  effects[variable] = [...kept, { variable, level, cost: probe.costs[0] - base.costs[0], uses }];
}

/** Adds `sign` times the effect's uses to `constraints`. */
export function addUses(constraints: number[], { uses }: Effect, sign: number): void {
  for (let i = 0; i < uses.length; i += 2) constraints[uses[i]] += sign * uses[i + 1];
}
