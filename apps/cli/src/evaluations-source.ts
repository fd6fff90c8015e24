import { closeSync, openSync, readSync, statSync } from "node:fs";
import { largeTable } from "@pdt-opt/history/node";
import type { Table } from "@pdt-opt/tables";
import { type Flags, TABLE_FLAGS } from "./flags.ts";
import { aboutFile, readTableFile } from "./input-file.ts";
import { warn } from "./output.ts";
import type { Problem } from "./problem.ts";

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

/** A table of evaluations: whole, or in parts if a run wrote it and it is large. */
export async function openTable(
  path: string,
  problem: Problem,
  flags: Flags,
): Promise<Table | Iterable<Table>> {
  const plain = path !== "-" && TABLE_FLAGS.every((name) => flags[name] === undefined);
  const parts = plain && largeTable(path, problem);
  // Its warnings have been shown.
  return parts || { ...(await readTableFile(path, { ...flags, header: true })), warnings: [] };
}

/** What `read` gives. Its warnings are shown, and they and its errors name the file. */
export function naming<T>(path: string, read: (onWarning: (message: string) => void) => T): T {
  try {
    return read((message) => warn(aboutFile(path, message)));
  } catch (error) {
    if (error instanceof Error) error.message = aboutFile(path, error.message);
    throw error;
  }
}
