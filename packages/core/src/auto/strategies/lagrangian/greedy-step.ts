import type { Genome } from "@pdt-opt/encoding";
import { copyGenome } from "../../../copy-genome.ts";
import type { MeasuredPoint } from "../../measurements.ts";
import { anyScale } from "../../mutation.ts";
import type { StrategyContext } from "../../strategy.ts";
import type { Variables } from "../../variables.ts";
import { addUses, type Effect, effectOf, type LinearModel } from "./linear-model.ts";
import type { Ranking } from "./relaxation.ts";

// Tuned on generated knapsacks, covers and assignments of 100 to 1,000 variables.
const MOST_FORCED = 4;
const UNLIMITED_SHARE = 0.3;

/** A violation, in typical uses, that is only rounding error. */
const TOLERANCE = 1e-9;

/** A candidate in the making, and what the model predicts of it. */
class Draft {
  cost: number;
  violation = 0;
  /** By variable, the effect of its level; undefined where that is unknown or may not change. */
  readonly current: (Effect | undefined)[];
  readonly #constraints: number[];

  constructor(
    readonly genome: Genome,
    base: MeasuredPoint,
    model: LinearModel,
    readonly units: Float64Array,
    readonly variables: Variables,
  ) {
    copyGenome(genome, base.genome);
    this.cost = base.costs[0];
    const current = new Array<Effect | undefined>(model.effects.length);
    for (let v = 0; v < current.length; v++)
      current[v] = effectOf(model, v, variables.read(genome, v));
    this.current = current;
    this.#constraints = base.constraints.slice();
    for (let j = 0; j < units.length; j++)
      this.violation += Math.max(0, base.constraints[j]) / units[j];
  }

  /** Makes the change, unless that would add `limit` or more to the violation. */
  change(to: Effect, limit: number): boolean {
    const from = this.current[to.variable];
    if (from === undefined || from.level === to.level) return false;
    // Most changes are refused, and most are to or from a level that uses nothing.
    if (from.uses.length === 0 && this.#wouldAdd(to, 1) >= limit) return false;
    if (to.uses.length === 0 && this.#wouldAdd(from, -1) >= limit) return false;
    const added = this.#add(from, -1) + this.#add(to, 1);
    if (added >= limit) {
      this.#add(to, -1);
      this.#add(from, 1);
      return false;
    }
    this.cost += to.cost - from.cost;
    this.violation += added;
    this.current[to.variable] = to;
    this.variables.write(this.genome, to.variable, to.level);
    return true;
  }

  /** What adding `sign` times the effect would add to the violation. */
  #wouldAdd({ uses }: Effect, sign: number): number {
    let added = 0;
    for (let i = 0; i < uses.length; i += 2) {
      const before = this.#constraints[uses[i]];
      const after = before + sign * uses[i + 1];
      added += (Math.max(0, after) - Math.max(0, before)) / this.units[uses[i]];
    }
    return added;
  }

  /** Returns what it adds to the violation. */
  #add(effect: Effect, sign: number): number {
    const added = this.#wouldAdd(effect, sign);
    addUses(this.#constraints, effect, sign);
    return added;
  }
}

/**
 * Fills `genome` with a step from `base` on the model, and returns its predicted cost, or Infinity
 * if it is predicted to be infeasible. The step crosses the boundary and comes back: it makes some
 * of the best-ranked changes and a few at random, then in order of rank those that lessen the
 * violation, then those that lessen the cost and fit.
 */
export function greedyStep(
  genome: Genome,
  base: MeasuredPoint,
  model: LinearModel,
  { effects, preferred, units }: Ranking,
  { variables, random }: StrategyContext,
): number {
  const draft = new Draft(genome, base, model, units, variables);
  // Where effects do not add up, the model holds only for a few changes.
  const radius = random.float() < UNLIMITED_SHARE ? preferred : anyScale(preferred, random) - 1;
  for (let i = 0, left = radius; i < preferred && left > 0; i++) {
    if (draft.change(effects[i], Number.POSITIVE_INFINITY)) left--;
  }
  // Those near the end of the preferred ones, on either side, are the closest calls.
  for (let left = random.below(MOST_FORCED + 1); left > 0; left--) {
    const distance = random.below(anyScale(preferred, random));
    const to = effects[random.below(2) ? preferred + distance : preferred - 1 - distance];
    if (draft.change(to, Number.POSITIVE_INFINITY)) draft.current[to.variable] = undefined;
  }
  for (let i = 0; i < effects.length && draft.violation > TOLERANCE; i++)
    draft.change(effects[i], -TOLERANCE);
  for (let i = 0, left = radius + MOST_FORCED; i < effects.length && left > 0; i++) {
    const to = effects[i];
    const from = draft.current[to.variable];
    if (from && to.cost < from.cost && draft.change(to, TOLERANCE)) left--;
  }
  return draft.violation > TOLERANCE ? Number.POSITIVE_INFINITY : draft.cost;
}
