import { countedIn, type Evaluation, type SavedRun, type Snapshot } from "@pdt-opt/core";

type Add = (evaluation: Evaluation<unknown>) => void;

/** A snapshot spells NaN and the infinities as strings. */
export function restoreValues(stored: object): Record<string, number> {
  return Object.fromEntries(Object.entries(stored).map(([name, value]) => [name, Number(value)]));
}

/** Adds the earlier results that a run has taken in. */
export function logKnown(add: Add, { known = [] }: Snapshot["found"]): void {
  for (const stored of known) {
    const { value, values, violation, ...rest } = stored as unknown as Evaluation<unknown>;
    const numbers = { value: Number(value), violation: Number(violation) };
    add({ ...rest, ...numbers, ...(values && { values: restoreValues(values) }), number: 0 });
  }
}

/** Adds each of the `saved` evaluations once; for a resume, only those that will not be replayed. */
export function logSaved(add: Add, saved: SavedRun, resuming: boolean): void {
  const [counted, seen] = [countedIn(saved.snapshot.found), new Set<number>()];
  logKnown(add, saved.snapshot.found);
  for (const evaluation of saved.evaluations ?? []) {
    const { number } = evaluation;
    if (!seen.has(number) && (counted(number) || !resuming)) add(evaluation);
    seen.add(number);
  }
}
