import { suitsSurrogate } from "../auto/auto.ts";
import type { Snapshot } from "../checkpoint.ts";
import type { RunConfig, RunOptions } from "./config.ts";

/** By default a run has full effort up to the first budget, and less and less up to the second. */
const [SMALL_BUDGET, LARGE_BUDGET] = [500, 1000];

/** Those budgets count candidates, and in a race each takes about so many evaluations. */
const EACH = { noisy: 2, instances: 6 };

/** So many slow evaluations and so much time in them, if most are slow, are more than a warm-up. */
const [SLOW_RUN_COUNT, SLOW_RUN_MILLISECONDS] = [3, 1000];

/** Undefined in snapshots of release 1. */
export function savedEffort({ search }: Snapshot): number | undefined {
  return search.effort ?? (search.expensive === undefined ? undefined : Number(search.expensive));
}

/** The `effort` of an algorithm's context. It never depends on timing, so that a seed repeats a run. */
export function effortOf(options: RunOptions, saved: Snapshot | undefined): number {
  const { expensive, maxEvaluations = Number.POSITIVE_INFINITY } = options;
  if (expensive !== undefined) return Number(expensive);
  const { instances = 1, noisy } = options;
  const count = typeof instances === "number" ? instances : instances.length;
  const each = Math.max(noisy ? EACH.noisy : 1, Math.min(count, EACH.instances));
  const byBudget = (LARGE_BUDGET - maxEvaluations / each) / (LARGE_BUDGET - SMALL_BUDGET);
  return (saved && savedEffort(saved)) ?? Math.max(0, Math.min(1, byBudget));
}

/** Hears how long each slow evaluation took, and advises `expensive` where that would help. */
export function watchSlowEvaluations(
  config: RunConfig,
): (milliseconds: number, finished: number) => void {
  const { options, algorithm, context, codec, warn } = config;
  const mostlyOff = options.expensive === undefined && (context.effort ?? 0) < 0.5;
  let [count, total] = [0, 0];
  return (milliseconds, finished) => {
    count++;
    total += milliseconds;
    if (count < SLOW_RUN_COUNT || total < SLOW_RUN_MILLISECONDS || 2 * count < finished) return;
    if (!mostlyOff || algorithm.name !== "auto" || !suitsSurrogate(codec)) return;
    warn(
      "these evaluations are slow. With expensive: true (--expensive), auto thinks for a few milliseconds about each candidate, and usually needs far fewer",
    );
  };
}
