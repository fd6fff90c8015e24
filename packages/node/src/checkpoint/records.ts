import { createHash } from "node:crypto";
import type { Evaluation, Metrics, Snapshot } from "@pdt-opt/core";
import type { Json } from "@pdt-opt/encoding";
import { toPlain } from "../plain.ts";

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

/** JSON has no NaN or infinity, so they are spelt as strings. */
export interface EvaluationRecord
  extends Omit<Evaluation<unknown>, "value" | "values" | "violation" | "constraints"> {
  readonly values?: Readonly<Record<string, number | string>>;
  readonly value: number | string;
  readonly violation: number | string;
  readonly constraints?: readonly (number | string)[];
}

/** Every line after the first holds one of these. */
export interface Entry {
  readonly run?: RunRecord;
  readonly snapshot?: SnapshotRecord;
  readonly evaluation?: EvaluationRecord;
}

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

function spell(value: number): number | string {
  if (Object.is(value, -0)) return "-0";
  return Number.isFinite(value) ? value : String(value);
}

function mapRecord<A, B>(
  record: Readonly<Record<string, A>>,
  change: (value: A) => B,
): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([name, each]) => [name, change(each)]));
}

export function toRecord(evaluation: Evaluation<unknown>): EvaluationRecord {
  const { number, candidate, value, values, violation, constraints, metrics, error, seconds } =
    evaluation;
  return {
    number,
    candidate: toPlain(candidate),
    value: spell(value),
    values: values && mapRecord(values, spell),
    violation: spell(violation),
    constraints: constraints?.map(spell),
    metrics:
      metrics && mapRecord(metrics, (each) => (typeof each === "number" ? spell(each + 0) : each)),
    error,
    seconds,
    ended: evaluation.ended,
  };
}

export function fromRecord(record: EvaluationRecord): Evaluation<unknown> {
  const { value, values, violation, constraints, metrics, ...rest } = record;
  const unspell = (each: Metrics[string]): Metrics[string] =>
    each === "NaN" || each === "Infinity" || each === "-Infinity" ? Number(each) : each;
  return {
    ...rest,
    value: Number(value),
    ...(values && { values: mapRecord(values, Number) }),
    violation: Number(violation),
    ...(constraints && { constraints: constraints.map(Number) }),
    ...(metrics && { metrics: mapRecord(metrics, unspell) }),
  };
}
