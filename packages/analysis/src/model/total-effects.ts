import type { Feature } from "../features.ts";
import { type Columns, INACTIVE } from "./columns.ts";
import type { Component } from "./learner.ts";

/** `columns`, in which each row has the value of `own` features that a later row has. */
function redrawn(features: readonly Feature[], columns: Columns, own: readonly number[]): Columns {
  const changed = columns.slice();
  for (const j of own) {
    const last = j + (features[j].nested ?? 0);
    for (let k = j; k <= last; k++) changed[k] = columns[k].slice();
    const active = Array.from(columns[j].keys()).filter((row) => columns[j][row] !== INACTIVE);
    for (const [i, row] of active.entries()) {
      const donor = active[(i + 1) % active.length];
      // Another kind brings variables of its own, but the same kind leaves them as they are.
      if (columns[j][donor] === columns[j][row]) continue;
      for (let k = j; k <= last; k++) changed[k][row] = columns[k][donor];
    }
  }
  return changed;
}

/**
 * For each variable, the mean square of the change in the model when it alone is drawn again: in
 * proportion to Sobol's total effect, by Jansen's estimator. `uniform` holds random candidates.
 */
export function totalEffects(
  features: readonly Feature[],
  components: readonly Component[],
  uniform: Columns,
): Map<string, number> {
  const rows = uniform[0].length;
  const users = features.map((): number[] => []);
  const before = components.map((component, t) => {
    for (const j of component.features) users[j].push(t);
    const predictions = new Float64Array(rows);
    for (let row = 0; row < rows; row++) predictions[row] = component.predict(uniform, row);
    return predictions;
  });
  const owned = new Map(features.map(({ variable }): [string, number[]] => [variable, []]));
  for (const [j, { variable }] of features.entries()) owned.get(variable)?.push(j);
  const effects = new Map<string, number>();
  for (const [variable, own] of owned) {
    const affected = new Set(
      own.flatMap((j) => users.slice(j, j + 1 + (features[j].nested ?? 0)).flat()),
    );
    const changed = affected.size > 0 ? redrawn(features, uniform, own) : uniform;
    const changes = new Float64Array(rows);
    for (const t of affected) {
      const [component, predictions] = [components[t], before[t]];
      for (let row = 0; row < rows; row++) {
        changes[row] += component.predict(changed, row) - predictions[row];
      }
    }
    effects.set(variable, changes.reduce((sum, change) => sum + change ** 2, 0) / rows);
  }
  return effects;
}
