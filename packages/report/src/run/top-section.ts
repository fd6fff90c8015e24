import { type Feature, type SingleResult, type TopEntry, unitOf } from "@pdt-opt/analysis/internal";
import type { RankedCandidate } from "@pdt-opt/core";
import { type Lines, parallelCoordinates } from "../chart/parallel-coordinates.ts";
import { BLUE, GREY, ORANGE } from "../chart/point-style.ts";
import { listed } from "../format-figure.ts";
import type { Block, Section } from "../report.ts";
import type { AnalysedRun } from "./analysed-run.ts";
import { featureCoordinate, objectiveCoordinate } from "./coordinates.ts";
import { entriesTable, formatFeature, gapIn } from "./top-table.ts";

const MOST_NAMED = 5;
const MOST_AXES = 10;

/** The best `share` of the candidates are drawn, or an even pick of `most` of them. */
const LINES = { share: 0.25, most: 60 };

/** Spans as shares of a range: the best agree within `narrow`, and disagree beyond `wide`. */
const SPAN = { narrow: 0.25, wide: 0.5 };

/**
 * An alternative is `apart` from each better one in a variable with at least the share `matters`,
 * and falls short of the best by at most `shortfall` of what the median of the first evaluations did.
 */
const ALTERNATIVE = { apart: 0.25, matters: 0.03, shortfall: 0.1, first: 20, most: 5 };

function describeAgreement(features: readonly Feature[], top: readonly TopEntry[]): string[] {
  const [shared, free]: string[][] = [[], []];
  for (const feature of features) {
    const values = top.map(({ candidate }) => feature.read(candidate));
    if (values.some(Number.isNaN)) continue;
    const [least, most] = [Math.min(...values), Math.max(...values)];
    const gap = unitOf(feature, most) - unitOf(feature, least);
    const span = feature.labels ? Math.sign(gap) : gap;
    const [from, to] = [least, most].map((value) => formatFeature(feature, value));
    if (span > SPAN.wide) free.push(feature.name);
    else if (from === to) shared.push(`${feature.name} = ${from}`);
    else if (span <= SPAN.narrow) shared.push(`${feature.name} from ${from} to ${to}`);
  }
  const sentences = [
    shared.length > 0 && `They all have ${listed(shared, MOST_NAMED)}.`,
    free.length > 0 && `They differ widely in ${listed(free, MOST_NAMED)}.`,
  ].filter(Boolean);
  return top.length > 2 && sentences.length > 0 ? [sentences.join(" ")] : [];
}

/** The ten best are often one setting ten times over. These are not. */
function alternatives(run: AnalysedRun, sorted: readonly RankedCandidate[]): Block[] {
  const { top, importance } = run.analysis;
  const { sign } = run.objectives[0];
  const early = sorted.toSorted((a, b) => a.number - b.number).slice(0, ALTERNATIVE.first);
  const shortfalls = early.map(({ value }) => sign * (value - top[0].value)).sort((a, b) => a - b);
  const allowed = ALTERNATIVE.shortfall * shortfalls[shortfalls.length >> 1];
  const features = run.features.filter(
    ({ variable }) => importance[variable] >= ALTERNATIVE.matters,
  );
  const picked = [...top];
  for (const entry of sorted) {
    if (picked.length === top.length + ALTERNATIVE.most) break;
    if (!(sign * (entry.value - top[0].value) <= allowed)) break;
    const isApart = (other: TopEntry): boolean =>
      features.some((each) => gapIn(each, entry.candidate, other.candidate) >= ALTERNATIVE.apart);
    if (picked.every(isApart)) picked.push(entry);
  }
  if (picked.length === top.length) return [];
  const [table] = entriesTable(run, picked.slice(top.length), top[0]);
  const caption = "Nearly as good, but far from those above in a variable that matters.";
  return [{ name: "alternatives", caption, table }];
}

function coordinatesBlock(run: AnalysedRun, sorted: readonly RankedCandidate[]): Block[] {
  const { top } = run.analysis;
  const leading = sorted.slice(0, Math.floor(LINES.share * sorted.length));
  const stride = Math.ceil(leading.length / LINES.most);
  const others = leading.length > top.length ? leading.filter((_, i) => i % stride === 0) : [];
  const entries = [...top, ...others];
  const features = run.features
    .filter(({ read }) => entries.some(({ candidate }) => !Number.isNaN(read(candidate))))
    .slice(0, MOST_AXES);
  if (features.length < 2) return [];
  const axes = [
    objectiveCoordinate(run.objectives[0], entries),
    ...features.map(featureCoordinate),
  ];
  const lines = (
    name: string,
    colour: string,
    width: number,
    some: readonly TopEntry[],
  ): Lines => ({
    style: { name, colour, shape: "line" },
    width,
    places: some.map((entry) => axes.map(({ place }) => place(entry))),
  });
  const chart = parallelCoordinates(axes, [
    lines("Best quarter", GREY, 1, others),
    lines(`Best ${top.length}`, ORANGE, 1.3, top.slice(1)),
    lines("Best", BLUE, 2.6, top.slice(0, 1)),
  ]);
  const shown = run.features.length > MOST_AXES ? ` ${MOST_AXES} of the variables are shown.` : "";
  const caption = `Each line is a candidate, and each axis a variable's whole range.${shown}`;
  return [{ name: "parallel-coordinates", caption, chart, responsive: true }];
}

export function topSection(run: AnalysedRun): Section[] {
  const { top } = run.analysis;
  if (top.length < 2) return [];
  const sorted = run.distinct
    .filter(({ violation, value }) => violation === 0 && Number.isFinite(value))
    .sort((a, b) => run.objectives[0].sign * (a.value - b.value));
  const [table, notes] = entriesTable(run, top, top[0]);
  const uneven = top.some(({ repeats = 1 }) => repeats !== (top[0].repeats ?? 1));
  const confirmed = (run.analysis.result as SingleResult).evidence?.confirmed;
  const sentences = [
    confirmed &&
      "The first has only the evaluations made after it was chosen, so another may look better.",
    uneven && "One with fewer evaluations must lead by more to come first.",
    notes,
  ];
  const caption = sentences.filter(Boolean).join(" ");
  return [
    {
      title: `The ${top.length === 10 ? "ten" : top.length} best`,
      blocks: [
        ...describeAgreement(run.features, top),
        { name: "top", caption, table },
        ...alternatives(run, sorted),
        ...coordinatesBlock(run, sorted),
      ],
    },
  ];
}
