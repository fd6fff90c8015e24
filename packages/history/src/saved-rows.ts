import type { Evaluation, SavedRun } from "@pdt-opt/core";
import type { RowOutcome } from "./outcome-columns.ts";
import type { Problem, Warn } from "./problem.ts";

/** An earlier result, or with no `outcome` a starting point. */
export interface EarlierRow {
  /** Where it stands in its file. */
  readonly place: string;
  /** Throws if the row spells none. */
  readonly candidate: () => unknown;
  readonly outcome: (RowOutcome & { readonly violation?: number }) | undefined;
}

/** `names` are the objectives of the new run, which may have fewer than the saved one. */
function rowOf(place: string, stored: unknown, names: string[] | undefined): EarlierRow {
  const {
    candidate,
    value,
    values,
    violation = 0,
    constraints,
    metrics,
    error,
  } = stored as Evaluation<unknown>;
  const measured =
    names && values
      ? { values: Object.fromEntries(names.map((name) => [name, Number(values[name])])) }
      : { value: Number(value) };
  const details = {
    violation: Number(violation),
    constraints: constraints?.map(Number),
    metrics,
    error,
  };
  return { place, candidate: () => candidate, outcome: { ...measured, ...details } };
}

/** The evaluations of a checkpoint, with the results that its own run was given. */
export function savedRows(
  { snapshot, evaluations = [] }: SavedRun,
  { direction = "minimize", directions }: Problem,
  warn: Warn,
): EarlierRow[] {
  const { found } = snapshot;
  const names = directions && Object.keys(directions);
  const saved = Object.keys(snapshot.directions ?? {});
  if (names ? names.some((name) => !saved.includes(name)) : saved.length > 0) {
    const has = saved.length > 0 ? `the objectives ${saved.join(", ")}` : "one objective";
    throw new RangeError(`it has ${has}, unlike this run; give its evaluations.csv instead`);
  }
  const own = new Map<number, EarlierRow>();
  for (const each of evaluations)
    own.set(each.number, rowOf(`evaluation ${each.number}`, each, names));
  const known = (found.known ?? []).map((each, i) => rowOf(`known result ${i + 1}`, each, names));
  const rows = [...known, ...own.values()];
  if (!names && snapshot.direction !== direction) {
    warn(`its run was to ${snapshot.direction}, and this one is to ${direction}`);
  }
  if (own.size < found.evaluations) {
    const count = found.evaluations - own.size;
    const lacking = `${count.toLocaleString("en-US")} quick evaluation${count === 1 ? "" : "s"}`;
    warn(`it has not kept ${lacking}; the run's evaluations.csv holds them all`);
    const best = found.history
      .slice(-1)
      .map((last) => ({ ...last, candidate: found.best, metrics: found.metrics }));
    const held = new Set(rows.map(({ candidate }) => JSON.stringify(candidate())));
    for (const each of found.front?.members ?? best) {
      const row = rowOf("its best", each, names);
      if (!held.has(JSON.stringify(row.candidate()))) rows.push(row);
    }
  }
  return rows;
}
