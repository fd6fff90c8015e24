import { type Feature, type TopEntry, unitOf } from "@pdt-opt/analysis/internal";
import { formatRounded, listed } from "../format-figure.ts";
import type { Cell, Table } from "../table/table.ts";
import type { AnalysedRun } from "./analysed-run.ts";
import { digitsFor, valueCell } from "./cells.ts";

/** With more variables than this, a row names those in which it differs, in place of a column for each. */
const MOST_COLUMNS = 6;
const MOST_METRICS = 8;
const MOST_NAMED = 4;
const MOST_CHARACTERS = 40;

/** Numbers that are closer than this share of their range are as good as the same. */
const ALIKE = 0.05;

type Column = readonly [heading: string, cells: readonly Cell[]];

export function formatFeature({ labels }: Feature, value: number): string {
  return labels?.[value] ?? formatRounded(value);
}

/** How far `a` is from `b` in a feature, as a share of its range. 0 where either lacks it. */
export function gapIn(feature: Feature, a: unknown, b: unknown): number {
  const gap = Math.abs(unitOf(feature, feature.read(a)) - unitOf(feature, feature.read(b))) || 0;
  return feature.labels ? Math.sign(gap) : gap;
}

function differences(features: readonly Feature[], candidate: unknown, best: unknown): Cell {
  const texts = features
    .filter((feature) => gapIn(feature, candidate, best) > ALIKE)
    .map((feature) => `${feature.name} = ${formatFeature(feature, feature.read(candidate))}`);
  return texts.length > 0 ? listed(texts, MOST_NAMED) : { value: "hardly at all", tone: "muted" };
}

function valuesColumn(heading: string, values: readonly unknown[], digits = 4): Column {
  return [heading, values.map((value) => valueCell(value, digits, MOST_CHARACTERS))];
}

function featureColumn(feature: Feature, entries: readonly TopEntry[], best: unknown): Column {
  const cells = entries.map(({ candidate }): Cell => {
    const value = feature.read(candidate);
    if (Number.isNaN(value)) return undefined;
    const cell = valueCell(feature.labels?.[value] ?? value, 4, MOST_CHARACTERS);
    const differs = best !== undefined && gapIn(feature, candidate, best) > ALIKE;
    return { ...Object(cell), tone: differs ? "strong" : undefined };
  });
  return [feature.name, cells];
}

/** A table of `entries`, and a sentence on how to read it. They are compared with `best`, if there is one. */
export function entriesTable(
  { objectives, features, paired }: AnalysedRun,
  entries: readonly TopEntry[],
  best: TopEntry | undefined,
): [Table, string] {
  const where = (heading: string, read: (entry: TopEntry) => unknown, usual: unknown): Column[] =>
    entries.some((entry) => read(entry) !== usual)
      ? [valuesColumn(heading, entries.map(read))]
      : [];
  const metrics = [...new Set(entries.flatMap((entry) => Object.keys(entry.metrics ?? {})))];
  const active = features.filter(({ read }) =>
    entries.some(({ candidate }) => !Number.isNaN(read(candidate))),
  );
  const listing = best !== undefined && active.length > MOST_COLUMNS;
  const columns: Column[] = [
    ["Evaluation", entries.map(({ number }) => (number === 0 ? "earlier" : valueCell(number)))],
    ...objectives.map(({ name, read }) =>
      valuesColumn(name, entries.map(read), digitsFor(entries.map(read))),
    ),
    ...(entries.some(({ repeats = 1 }) => repeats > 1)
      ? [
          valuesColumn(
            paired ? "Rests on" : "Mean of",
            entries.map(({ repeats = 1 }) => repeats),
          ),
        ]
      : []),
    ...where("Failed", ({ failures = 0 }) => failures, 0),
    ...where("Violation", ({ violation }) => violation, 0),
    ...metrics
      .slice(0, MOST_METRICS)
      .flatMap((name) => where(name, (each) => each.metrics?.[name], undefined)),
  ];
  if (listing) {
    const cells = entries.map((entry) =>
      entry === best ? undefined : differences(features, entry.candidate, best.candidate),
    );
    columns.push(["How it differs from the best", cells]);
  } else {
    const shown = active.slice(0, MOST_COLUMNS);
    columns.push(...shown.map((feature) => featureColumn(feature, entries, best?.candidate)));
  }
  const amount = `more than ${100 * ALIKE}% of their range`;
  const notes = [
    paired &&
      best &&
      "The others' values are estimated from how they did beside the best, on the instances that they share.",
    !paired &&
      entries.some(({ repeats = 1 }) => repeats > 1) &&
      "Where a candidate was evaluated several times, its values are means.",
    best && listing && `Numbers count as different when they are ${amount} apart.`,
    best &&
      !listing &&
      `In bold: another choice than the best's, and numbers that differ from it by ${amount}.`,
    !best && active.length > MOST_COLUMNS && `${MOST_COLUMNS} of the variables are shown.`,
    metrics.length > MOST_METRICS && `The first ${MOST_METRICS} metrics are shown.`,
  ];
  const rows = entries.map((_, row) => columns.map(([, cells]) => cells[row]));
  return [{ header: columns.map(([heading]) => heading), rows }, notes.filter(Boolean).join(" ")];
}
