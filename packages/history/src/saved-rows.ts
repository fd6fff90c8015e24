import { type Evaluation, type EvaluationState, rankSavedRun, type SavedRun } from "@pdt-opt/core";
import type { RowOutcome } from "./outcome-columns.ts";
import type { Problem, Warn } from "./problem.ts";
import { savedEvaluations } from "./saved-evaluations.ts";

/** An earlier result, or with no `outcome` a starting point. */
export interface EarlierRow {
  /** Where it stands in its file. */
  readonly place: string;
  /** Throws if the row spells none. */
  readonly candidate: () => unknown;
  readonly outcome: (RowOutcome & { readonly violation?: number }) | undefined;
  readonly state: EvaluationState | undefined;
  readonly instance: Evaluation<unknown>["instance"];
}

type Scored = Pick<Evaluation<unknown>, "candidate"> & Partial<Evaluation<unknown>>;

/** The front of a saved run, or else its leaders. */
function bestOf(saved: SavedRun): readonly Scored[] {
  const ranking = rankSavedRun(saved);
  const result = ranking.result();
  return result && "front" in result && !result.nearest ? result.front : ranking.leaders();
}

function spell(candidate: unknown): string {
  return JSON.stringify(candidate, (_, part) => (part instanceof Uint8Array ? [...part] : part));
}

/** The evaluations of a checkpoint, with the results that its own run was given. */
export function savedRows(
  run: SavedRun,
  { direction = "minimize", directions }: Problem,
  warn: Warn,
): EarlierRow[] {
  const { snapshot } = run;
  const names = directions && Object.keys(directions);
  const saved = Object.keys(snapshot.directions ?? {});
  if (names ? names.some((name) => !saved.includes(name)) : saved.length > 0) {
    const has = saved.length > 0 ? `the objectives ${saved.join(", ")}` : "one objective";
    throw new RangeError(`it has ${has}, unlike this run; give its evaluations.csv instead`);
  }
  const kept = [...savedEvaluations(run, warn)];
  if (!names && snapshot.direction !== direction) {
    warn(`its run was to ${snapshot.direction}, and this one is to ${direction}`);
  }
  const count = snapshot.found.evaluations - kept.filter(({ number }) => number > 0).length;
  const all: Scored[] = kept;
  if (count > 0) {
    const lacking = `${count.toLocaleString("en-US")} quick evaluation${count === 1 ? "" : "s"}`;
    warn(`it has not kept ${lacking}; the run's evaluations.csv holds them all`);
    const held = new Set(kept.map(({ candidate }) => spell(candidate)));
    // A mean over instances is no evaluation on one.
    const best = snapshot.found.instances ? [] : bestOf(run);
    for (const each of best) if (!held.has(spell(each.candidate))) all.push(each);
  }
  return all.map((each, i): EarlierRow => {
    const { number, candidate, value = 0, values, violation, constraints, metrics, error } = each;
    // The new run may have fewer objectives than the saved one.
    const measured =
      names && values
        ? { values: Object.fromEntries(names.map((name) => [name, values[name]])) }
        : { value };
    const own = number === undefined ? "its front" : `evaluation ${number}`;
    return {
      place: number === 0 ? `known result ${i + 1}` : own,
      candidate: () => candidate,
      outcome: { ...measured, violation, constraints, metrics, error },
      state: each.state,
      instance: each.instance,
    };
  });
}
