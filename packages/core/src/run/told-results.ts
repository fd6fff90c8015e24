import { sizeOfMetrics } from "../evaluation/size-limit.ts";
import type { CheckedOutcome } from "./outcome.ts";

/** What is kept of a result that was told by its number. */
export type ToldResult = Pick<CheckedOutcome, "value" | "values" | "constraints" | "metrics">;

/** The most results that are kept, and the most characters and numbers in them all. */
const [MAX_KEPT, MAX_SIZE] = [20_000, 20_000_000];

function same(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

function sameValues(a: ToldResult, b: ToldResult): boolean {
  return same(a.value, b.value) && (a.values ?? []).every((each, k) => each === b.values?.[k]);
}

/** Whether `again` says nothing that `kept` does not. Any two failures agree. */
function agrees(kept: ToldResult, again: ToldResult): boolean {
  return (
    sameValues(kept, again) &&
    again.constraints.every((each, i) => each === kept.constraints[i]) &&
    Object.entries(again.metrics ?? {}).every(([name, each]) => same(each, kept.metrics?.[name]))
  );
}

/** The latest results, to tell one that is told again from one that conflicts. */
export class ToldResults {
  /** By number, the oldest first. */
  readonly results = new Map<number, ToldResult>();
  #size = 0;

  keep(number: number, { value, values, constraints, metrics }: ToldResult): void {
    const { results } = this;
    results.set(number, { value, values, constraints, metrics });
    this.#size += constraints.length + sizeOfMetrics(metrics);
    if (results.size <= MAX_KEPT && this.#size <= MAX_SIZE) return;
    // Half at a time, since a Map is slow to find its first key after many deletions.
    for (const [oldest, result] of [...results].slice(0, results.size >> 1)) {
      results.delete(oldest);
      this.#size -= result.constraints.length + sizeOfMetrics(result.metrics);
    }
  }

  /** Throws unless `again`, told for a number that has its result, is the one that was kept. */
  checkRepeat(number: number, again: ToldResult): void {
    const kept = this.results.get(number);
    if (kept && agrees(kept, again)) return;
    let held = "a result";
    if (kept && Number.isNaN(kept.value)) held = "failed";
    else if (kept)
      held = kept.values ? `the values ${kept.values.join(", ")}` : `the value ${kept.value}`;
    const how = kept && sameValues(kept, again) ? " with other constraints or metrics" : "";
    throw new RangeError(
      `number ${number} already has ${held}${how}, and a result cannot be changed`,
    );
  }
}
