import { type FrontResult, type Objective, objectivesOf, TOP } from "@pdt-opt/analysis/internal";
import { frontHighlights } from "@pdt-opt/core";
import type { Axis } from "../chart/axis.ts";
import { lineChart } from "../chart/line-chart.ts";
import { parallelCoordinates } from "../chart/parallel-coordinates.ts";
import { BLUE } from "../chart/point-style.ts";
import { type ScatterPanel, scatterCharts } from "../chart/scatter-chart.ts";
import { formatRounded, listed } from "../format-figure.ts";
import type { Block, Section } from "../report.ts";
import type { AnalysedRun } from "./analysed-run.ts";
import { evaluationsAxis } from "./convergence.ts";
import { objectiveCoordinate } from "./coordinates.ts";
import { evaluationPoints, STYLES } from "./evaluation-points.ts";
import { entriesTable } from "./top-table.ts";

/** More objectives make too many pairs, and have parallel coordinates alone. */
const MOST_PAIRED = 4;
const MOST_LINES = 80;
const MOST_POINTS = 3000;

/** The plot reaches this share of the front's extent beyond its worst values. */
const SURROUNDINGS = 0.5;

function frontAxis({ name, sign, read }: Objective, result: FrontResult, run?: AnalysedRun): Axis {
  const label = `${name} (${sign > 0 ? "lower" : "higher"} is better)`;
  const costsIn = (list: readonly Parameters<typeof read>[0][]): Float64Array =>
    Float64Array.from(list.map((each) => sign * read(each)).filter(Number.isFinite)).sort();
  const front = costsIn(result.front);
  const [least, most] = [front[0], front[front.length - 1]];
  const margin = SURROUNDINGS * (most - least) || Number.POSITIVE_INFINITY;
  const near = costsIn(run?.drawn ?? []).filter(
    (cost) => cost > least - margin / 2 && cost < most + margin,
  );
  const ends = [Math.min(least, near[0] ?? least), Math.max(most, near.at(-1) ?? most)];
  const [low, high] = ends.map((cost) => sign * cost).sort((a, b) => a - b);
  return { label, domain: [low, high] };
}

function pairsBlock(result: FrontResult, objectives: Objective[], run?: AnalysedRun): Block {
  const axes = objectives.map((objective) => frontAxis(objective, result, run));
  const isShown = (k: number, value: number): boolean =>
    value >= (axes[k].domain?.[0] ?? value) && value <= (axes[k].domain?.[1] ?? value);
  const stride = Math.ceil(result.front.length / MOST_POINTS);
  const front = result.front.filter((_, i) => i % stride === 0);
  const panels = objectives.flatMap((across, i) =>
    objectives.slice(i + 1).map((up, after): ScatterPanel => {
      const j = i + 1 + after;
      const others = (run?.drawn ?? []).filter(
        (each) => isShown(i, across.read(each)) && isShown(j, up.read(each)),
      );
      const members = { style: STYLES.front, x: front.map(across.read), y: front.map(up.read) };
      const named = (k: number): Axis =>
        objectives.length > 2 ? { ...axes[k], label: objectives[k].name } : axes[k];
      const points = [...evaluationPoints(others, across.read, up.read, run?.paired), members];
      return { x: named(i), y: named(j), points };
    }),
  );
  const pairs = objectives.length > 2 ? "Each pair of objectives. " : "";
  const byMeans = [result.front, run?.distinct ?? []].some((list) =>
    list.some(({ repeats }) => repeats),
  );
  return {
    name: "front-plot",
    caption: `${pairs}No feasible candidate found is better in every objective than one on the front${byMeans ? ", on average and allowing for luck" : ""}.${run ? " Evaluations far from it are not shown." : ""}`,
    chart: scatterCharts(panels, "The front"),
    responsive: true,
  };
}

function coordinatesBlock(result: FrontResult, objectives: Objective[]): Block {
  const { front } = result;
  const axes = objectives.map((objective) => objectiveCoordinate(objective, front));
  const places = frontHighlights(result, MOST_LINES).map(({ member }) =>
    axes.map(({ place }) => place(member)),
  );
  const style = { name: "On the front", colour: BLUE, shape: "line" } as const;
  const which =
    places.length < front.length
      ? `one of ${places.length} candidates spread along`
      : "a candidate on";
  return {
    name: "parallel-coordinates",
    caption: `Each line is ${which} the front. Left is better.`,
    chart: parallelCoordinates(axes, [{ style, width: 1, places }]),
    responsive: true,
  };
}

/** What each objective ranges over on the front, best first. */
export function describeExtent(result: FrontResult): string[] {
  return objectivesOf(result).map(({ name, sign, read }) => {
    const values = result.front.map(read).sort((a, b) => sign * (a - b));
    const [best, worst] = [values[0], values[values.length - 1]].map((end) => formatRounded(end));
    return best === worst ? `${name} is ${best}` : `${name} goes from ${best} at best to ${worst}`;
  });
}

export function frontSection(result: FrontResult, run: AnalysedRun | undefined): Section {
  const objectives = objectivesOf(result);
  const blocks = [
    ...(objectives.length <= MOST_PAIRED ? [pairsBlock(result, objectives, run)] : []),
    ...(objectives.length > 2 ? [coordinatesBlock(result, objectives)] : []),
  ];
  if (run) {
    const { top } = run.analysis;
    const [{ header, rows }, notes] = entriesTable(run, top, undefined);
    const roles = frontHighlights(result, TOP).map(({ bestIn, isKnee }) =>
      isKnee ? "knee" : bestIn.length > 0 ? `best ${listed(bestIn)}` : undefined,
    );
    const table = { header: ["Place", ...header], rows: rows.map((row, i) => [roles[i], ...row]) };
    const which =
      top.length < result.front.length ? "The ends of the front, and a spread between them. " : "";
    const knee = roles.includes("knee") ? "The knee is the most even compromise. " : "";
    blocks.push({ name: "top", caption: `${which}${knee}${notes}`.trim() || undefined, table });
  }
  return { title: "The front", blocks };
}

export function hypervolumeSection({ hypervolume }: AnalysedRun): Section[] {
  if (!hypervolume || hypervolume.x.length < 2) return [];
  const { x, y, exact } = hypervolume;
  const chart = lineChart([{ name: "Hypervolume", x, y }], {
    x: evaluationsAxis(x[x.length - 1]),
    y: { label: "Hypervolume" },
  });
  const thinned = exact
    ? ""
    : " A large front was thinned for this, so the curve may lie a little low.";
  const caption = `The share of a box that the front dominated as the run went; higher is better. The box reaches from the final front's best values to a tenth beyond its worst.${thinned}`;
  const blocks = [{ name: "convergence", caption, chart, responsive: true }];
  return [{ title: "Hypervolume over time", blocks }];
}
