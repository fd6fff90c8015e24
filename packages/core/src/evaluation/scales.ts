import type { InstanceName } from "./evaluation.ts";
import type { Tally } from "./tally.ts";

/** How much an instance tells candidates apart. */
export interface Scale {
  /** For each objective, the mean distance of so many evaluations from the leader of their time. */
  means: number[];
  count: number;
  failures: number;
}

/** The scale of each instance, which may differ by orders of magnitude. */
export interface Scales {
  readonly byInstance: Map<InstanceName, Scale>;
  /** The sum of their means, and how many have any. */
  readonly totals: number[];
  count: number;
}

export function createScales(): Scales {
  return { byInstance: new Map(), totals: [], count: 0 };
}

/** Notes `costs`, undefined for a failure, beside the `leader`'s on the same instance. */
export function addToScales(
  scales: Scales,
  instance: InstanceName,
  costs: readonly number[] | undefined,
  leader: Tally | undefined,
): void {
  const scale = scales.byInstance.get(instance) ?? { means: [], count: 0, failures: 0 };
  scales.byInstance.set(instance, scale);
  if (!costs) scale.failures++;
  const distances = leader && costs?.map((cost, k) => Math.abs(cost - leader.costs[k]));
  if (!distances?.every(Number.isFinite)) return;
  if (scale.count++ === 0) scales.count++;
  scale.means = distances.map((distance, k) => {
    const before = scale.means[k] ?? 0;
    const change = (distance - before) / scale.count;
    scales.totals[k] = (scales.totals[k] ?? 0) + change;
    return before + change;
  });
}

export function meanScales({ totals, count }: Scales): number[] {
  return totals.map((total) => total / count);
}

/** That of objective `k` on `instance`, or the mean of all where it has none yet. */
export function scaleOn(scales: Scales, instance: InstanceName, k: number): number {
  return scales.byInstance.get(instance)?.means[k] ?? (scales.totals[k] / scales.count || 0);
}
