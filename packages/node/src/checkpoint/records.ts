import { createHash } from "node:crypto";
import type { Snapshot } from "@pdt-opt/core";
import type { Json } from "@pdt-opt/encoding";

export const FORMAT = "pdt-checkpoint";

/** Every file of format 1 is one of format 2 but for its first line, and becomes one when written. */
export const VERSION = 2;

/** What is fixed for the life of a file. */
export interface RunRecord extends Pick<Snapshot, "space" | "direction" | "directions" | "seed"> {
  readonly problem?: string;
}

export interface SnapshotRecord extends Pick<Snapshot, "found" | "search"> {
  readonly notes?: Json;
}

/** Every line after the first holds one of these. */
export interface Entry {
  readonly run?: RunRecord;
  readonly snapshot?: SnapshotRecord;
  /** As `evaluationToJson` gives it. */
  readonly evaluation?: Json;
}

export const LINE_FEED = 10;

const PREFIX_LENGTH = '{"check":"01234567",'.length;

function prefixOf(rest: string | Buffer): string {
  return `{"check":"${createHash("sha256").update(rest).digest("hex").slice(0, 8)}",`;
}

export function formatEntry(entry: Entry): string {
  const rest = JSON.stringify(entry).slice(1);
  return `${prefixOf(rest)}${rest}\n`;
}

/** The same line in pieces, for an entry too large to copy lightly. */
export function formatLargeEntry(entry: Entry): (string | Buffer)[] {
  const rest = Buffer.from(JSON.stringify(entry)).subarray(1);
  return [prefixOf(rest), rest, "\n"];
}

/** Undefined unless the line's checksum holds. */
export function parseEntry(line: string): Entry | undefined {
  return line.startsWith(prefixOf(line.slice(PREFIX_LENGTH))) ? JSON.parse(line) : undefined;
}

export const FIRST_LINE = `${JSON.stringify({ format: FORMAT, version: VERSION })}\n`;
