import { closeSync, openSync, readSync, statSync } from "node:fs";
import type { Evaluation } from "@pdt-opt/core";
import { readCheckpoint } from "@pdt-opt/node";
import { counted } from "../format-result.ts";
import { toJson } from "../output.ts";
import type { Problem } from "../problem.ts";
import type { EarlierRow } from "./earlier-table.ts";

export function isCheckpoint(path: string): boolean {
  if (path === "-" || !statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  const descriptor = openSync(path, "r");
  try {
    const start = Buffer.alloc(64);
    readSync(descriptor, start);
    return start.includes('"pdt-checkpoint"');
  } finally {
    closeSync(descriptor);
  }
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
export function readEarlierCheckpoint(
  path: string,
  { direction = "minimize", directions }: Problem,
): { rows: EarlierRow[]; warnings: string[] } {
  const { snapshot, evaluations = [] } = readCheckpoint(path);
  const { found } = snapshot;
  const names = directions && Object.keys(directions);
  const saved = Object.keys(snapshot.directions ?? {});
  if (names ? names.some((name) => !saved.includes(name)) : saved.length > 0) {
    const has = saved.length > 0 ? `the objectives ${saved.join(", ")}` : "one objective";
    throw new RangeError(`${path} has ${has}, unlike this run; give its evaluations.csv instead`);
  }
  const own = new Map<number, EarlierRow>();
  for (const each of evaluations)
    own.set(each.number, rowOf(`evaluation ${each.number}`, each, names));
  const known = (found.known ?? []).map((each, i) => rowOf(`known result ${i + 1}`, each, names));
  const rows = [...known, ...own.values()];
  const warnings: string[] = [];
  if (!names && snapshot.direction !== direction) {
    warnings.push(`its run was to ${snapshot.direction}, and this one is to ${direction}`);
  }
  if (own.size < found.evaluations) {
    const lacking = counted(found.evaluations - own.size, "quick evaluation");
    warnings.push(`it has not kept ${lacking}; the run's evaluations.csv holds them all`);
    const best = found.history
      .slice(-1)
      .map((last) => ({ ...last, candidate: found.best, metrics: found.metrics }));
    const held = new Set(rows.map(({ candidate }) => toJson(candidate())));
    for (const each of found.front?.members ?? best) {
      const row = rowOf("its best", each, names);
      if (!held.has(toJson(row.candidate()))) rows.push(row);
    }
  }
  return { rows, warnings };
}
