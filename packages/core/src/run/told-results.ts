import type { CheckedOutcome } from "./outcome.ts";

/** What is kept of a result that was told by its number. */
export type ToldResult = Pick<CheckedOutcome, "value" | "values" | "constraints" | "metrics">;

/** By number, the oldest first. */
export type ToldResults = Map<number, ToldResult>;

const MAX_KEPT = 20_000;

export function keepTold(told: ToldResults, number: number, result: ToldResult): void {
  const { value, values, constraints, metrics } = result;
  told.set(number, { value, values, constraints, metrics });
  if (told.size <= MAX_KEPT) return;
  // Half at a time, since a Map is slow to find its first key after many deletions.
  for (const oldest of [...told.keys()].slice(0, MAX_KEPT / 2)) told.delete(oldest);
}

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

/** Throws unless `again`, told for a number that has its result, is the one that was `kept`. */
export function checkRepeat(number: number, kept: ToldResult | undefined, again: ToldResult): void {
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
