import type { Metrics } from "../evaluator.ts";
import type { Evaluation } from "./evaluation.ts";

/**
 * The most characters in an evaluation's metrics, names included, and in its failure's message.
 * Some thousands of evaluations are held at once, so this bounds a run's memory.
 */
export const MAX_TEXT = 16_000;

/** The characters that a number or a boolean counts as. */
const SCALAR_SIZE = 8;

function sizeOf([name, value]: [string, Metrics[string]]): number {
  return name.length + (typeof value === "string" ? value.length : SCALAR_SIZE);
}

export function sizeOfMetrics(metrics: Metrics = {}): number {
  return Object.entries(metrics).reduce((sum, entry) => sum + sizeOf(entry), 0);
}

/** The metrics that fit, the smallest first in line. `leaveOut` hears the names of the rest. */
export function limitMetrics(
  metrics: Metrics | undefined,
  leaveOut?: (names: string[]) => void,
): Metrics | undefined {
  if (!metrics || sizeOfMetrics(metrics) <= MAX_TEXT) return metrics;
  const entries = Object.entries(metrics);
  const excess = new Set<string>();
  let size = 0;
  for (const entry of entries.toSorted((a, b) => sizeOf(a) - sizeOf(b))) {
    size += sizeOf(entry);
    if (size > MAX_TEXT) excess.add(entry[0]);
  }
  leaveOut?.([...excess]);
  const kept = entries.filter(([name]) => !excess.has(name));
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

/** A copy. V8 keeps a slice as a view, so the last line of a log would keep the whole log alive. */
export function detach(text: string): string {
  return ` ${text}`.slice(1);
}

/** The start and the end of a message that is too long. */
export function limitMessage(message: string): string {
  if (message.length <= MAX_TEXT) return message;
  const kept = MAX_TEXT / 2 - 50;
  const gap = ` … (${message.length - 2 * kept} characters left out) … `;
  return detach(message.slice(0, kept) + gap + message.slice(-kept));
}

/**
 * Holds an evaluation from a file to the limits of a run: 16,000 characters of metrics, and as many
 * of its error. Returns `record` itself if it is within them.
 */
export function limitSize<T extends Pick<Evaluation<unknown>, "metrics" | "error">>(record: T): T {
  const metrics = limitMetrics(record.metrics);
  const error = record.error && limitMessage(record.error);
  if (metrics === record.metrics && error === record.error) return record;
  return { ...record, ...(record.metrics && { metrics }), ...(error && { error }) };
}
