import { type Feature, type Objective, type Scored, unitOf } from "@pdt-opt/analysis/internal";
import type { Coordinate } from "../chart/parallel-coordinates.ts";
import { formatRounded } from "../format-figure.ts";
import { digitsFor } from "./cells.ts";

/** A choice with more values has only its ends named. */
const MOST_LABELS = 6;

/** An axis of parallel coordinates, and where an entry lies on it. */
export interface Placing<Entry> extends Coordinate {
  place(entry: Entry): number;
}

export function featureCoordinate(feature: Feature): Placing<{ readonly candidate: unknown }> {
  const { name, min, max, log, labels, read } = feature;
  if (!labels || labels.length > MOST_LABELS) {
    const [first, last] = [min, max].map((end) => labels?.[end] ?? formatRounded(end));
    return {
      name,
      ticks: [
        [0, first],
        [1, log ? `${last}, log scale` : last],
      ],
      place: ({ candidate }) => unitOf(feature, read(candidate)),
    };
  }
  const placeOf = (level: number): number => (level + 0.5) / labels.length;
  return {
    name,
    ticks: labels.map((label, level) => [placeOf(level), label]),
    place: ({ candidate }) => placeOf(read(candidate)),
  };
}

/** From the best of `entries` to their worst. */
export function objectiveCoordinate(
  { name, sign, read }: Objective,
  entries: readonly Scored[],
): Placing<Scored> {
  const values = entries.map(read).filter(Number.isFinite);
  values.sort((a, b) => sign * (a - b));
  const [best = 0, worst = 0] = [values[0], values.at(-1)];
  const digits = digitsFor([best, worst]);
  return {
    name,
    ticks: [
      [0, `${formatRounded(best, digits)} (best)`],
      [1, best === worst ? "" : formatRounded(worst, digits)],
    ],
    place: (entry) => Math.max(0, Math.min(1, (read(entry) - best) / (worst - best) || 0)),
  };
}
