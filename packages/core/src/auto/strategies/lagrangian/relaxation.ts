import type { MeasuredPoint } from "../../measurements.ts";
import type { Variables } from "../../variables.ts";
import { addUses, type Effect, effectOf, type LinearModel } from "./linear-model.ts";

/** The model's effects in the order of merit that its Lagrangian relaxation gives them. */
export interface Ranking {
  /** By reduced cost, less the least reduced cost of the variable's other levels. */
  readonly effects: readonly Effect[];
  /** How many of the first are their variable's best. */
  readonly preferred: number;
  /** For each constraint, the size of a typical use. */
  readonly units: Float64Array;
}

// Tuned on generated knapsacks, covers and assignments of 100 to 1,000 variables.
const SUBGRADIENT_STEPS = 80;
const [FIRST_STEP, LAST_STEP] = [1, 0.01];
const FULL_STEP_EXCESS = 2;

function reducedCost({ cost, uses }: Effect, multipliers: Float64Array): number {
  let total = cost;
  for (let i = 0; i < uses.length; i += 2) total += multipliers[uses[i]] * uses[i + 1];
  return total;
}

/** The mean size of the costs, and of each constraint's uses; 1 where there are none. */
function typicalSizes({ effects, constraintCount }: LinearModel): [number, Float64Array] {
  const [sums, counts] = [new Float64Array(constraintCount), new Float64Array(constraintCount)];
  let [costs, count] = [0, 0];
  for (const { cost, uses } of effects.flat()) {
    costs += Math.abs(cost);
    if (cost !== 0) count++;
    for (let i = 0; i < uses.length; i += 2) {
      sums[uses[i]] += Math.abs(uses[i + 1]);
      counts[uses[i]]++;
    }
  }
  return [costs / count || 1, sums.map((sum, j) => sum / counts[j] || 1)];
}

/**
 * Ranks the effects by multipliers that make the best level of every variable just about feasible.
 * Those are found by subgradient steps on their logarithms, so no constraint's unit matters.
 */
export function rankEffects(
  model: LinearModel,
  base: MeasuredPoint,
  variables: Variables,
): Ranking {
  const [typicalCost, units] = typicalSizes(model);
  const origin = base.constraints.slice();
  const known = model.effects.filter((_, v) => {
    const current = effectOf(model, v, variables.read(base.genome, v));
    if (current) addUses(origin, current, -1);
    return current;
  });

  const multipliers = units.map((unit) => typicalCost / unit / units.length);
  for (let step = 0; step < SUBGRADIENT_STEPS; step++) {
    const excess = origin.slice();
    for (let v = 0; v < known.length; v++) {
      const levels = known[v];
      let best = levels[0];
      let least = 0;
      for (let i = 1; i < levels.length; i++) {
        const reduced = reducedCost(levels[i], multipliers);
        if (reduced >= least) continue;
        best = levels[i];
        least = reduced;
      }
      addUses(excess, best, 1);
    }
    const size = FIRST_STEP * (LAST_STEP / FIRST_STEP) ** (step / SUBGRADIENT_STEPS);
    for (let j = 0; j < multipliers.length; j++) {
      const slope = excess[j] / units[j] / FULL_STEP_EXCESS;
      multipliers[j] *= Math.exp(size * Math.max(-1, Math.min(1, slope)));
    }
  }

  const ranked = known.flatMap((levels) => {
    const reduced = levels.map((effect) => reducedCost(effect, multipliers));
    const [least, second] = reduced.toSorted((a, b) => a - b);
    return levels.map((effect, i) => ({
      effect,
      regret: reduced[i] - (reduced[i] === least ? second : least),
    }));
  });
  ranked.sort((a, b) => a.regret - b.regret);
  return { effects: ranked.map(({ effect }) => effect), preferred: known.length, units };
}
