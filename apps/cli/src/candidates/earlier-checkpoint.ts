import { closeSync, openSync, readSync, statSync } from "node:fs";
import type { Direction, Evaluation } from "@pdt-opt/core";
import { readCheckpoint } from "@pdt-opt/node";
import { counted } from "../format-result.ts";
import { toJson } from "../output.ts";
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

function rowOf(place: string, stored: unknown): EarlierRow {
  const { candidate, value, violation, constraints, metrics, error } =
    stored as Evaluation<unknown>;
  const numbers = { value: Number(value), violation: Number(violation) };
  const outcome = { ...numbers, constraints: constraints?.map(Number), metrics, error };
  return { place, candidate: () => candidate, outcome };
}

/** The evaluations of a checkpoint, with the results that its own run was given. */
export function readEarlierCheckpoint(
  path: string,
  direction: Direction,
): { rows: EarlierRow[]; warnings: string[] } {
  const { snapshot, evaluations = [] } = readCheckpoint(path);
  const { found } = snapshot;
  const own = new Map<number, EarlierRow>();
  for (const each of evaluations) own.set(each.number, rowOf(`evaluation ${each.number}`, each));
  const known = (found.known ?? []).map((each, i) => rowOf(`known result ${i + 1}`, each));
  const rows = [...known, ...own.values()];
  const warnings: string[] = [];
  if (snapshot.direction !== direction) {
    warnings.push(`its run was to ${snapshot.direction}, and this one is to ${direction}`);
  }
  if (own.size < found.evaluations) {
    const lacking = counted(found.evaluations - own.size, "quick evaluation");
    warnings.push(`it has not kept ${lacking}; the run's evaluations.csv holds them all`);
    const [last, best] = [found.history.at(-1), toJson(found.best)];
    if (last && !rows.some(({ candidate }) => toJson(candidate()) === best)) {
      rows.push(rowOf("its best", { ...last, candidate: found.best, metrics: found.metrics }));
    }
  }
  return { rows, warnings };
}
