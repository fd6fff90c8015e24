import type { Objective } from "@pdt-opt/analysis/internal";
import type { Evaluation } from "@pdt-opt/core";
import type { Axis } from "../chart/axis.ts";
import { BLUE, GREY, ORANGE, type PointStyle, VERMILION } from "../chart/point-style.ts";
import type { Points } from "../chart/scatter-chart.ts";
import { formatRounded } from "../format-figure.ts";

export const STYLES = {
  evaluation: { name: "Evaluation", colour: GREY, shape: "dot" },
  candidate: { name: "Candidate", colour: GREY, shape: "dot" },
  infeasible: { name: "Infeasible", colour: ORANGE, shape: "ring" },
  failed: { name: "Failed", colour: VERMILION, shape: "cross" },
  best: { name: "Best", colour: BLUE, shape: "big" },
  front: { name: "On the front", colour: BLUE, shape: "dot" },
} satisfies Record<string, PointStyle>;

export const ESTIMATES =
  "Each point is a candidate's mean over instances, as estimated from those that it shares with the best.";

/** Values that span more than this factor get a log axis. */
const LOG_SPAN = 1000;

/** An axis ends this many times as far from the best as the `share` of the values do, if it can. */
const OUTLIERS = { share: 0.9, factor: 8 };

/**
 * An axis for the values of an objective, and a sentence on those that lie beyond it, if any do. It
 * is a log axis if the best `share` of them would otherwise be lost at its foot.
 */
export function valueAxis(
  { name, sign }: Objective,
  all: readonly number[],
  share: number,
): [Axis, string[]] {
  const values = all.filter(Number.isFinite).sort((a, b) => sign * (a - b));
  if (values.length === 0) return [{ label: name }, []];
  const [best, worst] = [values[0], values[values.length - 1]];
  const sizes = values.filter(Boolean);
  if (sign > 0 && best >= 0 && worst > LOG_SPAN * sizes[Math.floor(share * sizes.length)]) {
    return [{ label: name, log: true }, []];
  }
  const usual = values[Math.floor(OUTLIERS.share * values.length)] - best;
  const far = (value: number): boolean => usual !== 0 && (value - best) / usual > OUTLIERS.factor;
  const edge = values.findLast((value) => !far(value)) ?? worst;
  const note = `Values ${sign > 0 ? "above" : "below"} ${formatRounded(edge)} are drawn at the edge.`;
  const domain = [Math.min(best, edge), Math.max(best, edge)] as const;
  return [{ label: name, domain }, edge === worst ? [] : [note]];
}

/** Feasible, infeasible and failed evaluations, each in their own style. */
export function evaluationPoints(
  evaluations: readonly Evaluation<unknown>[],
  xOf: (evaluation: Evaluation<unknown>) => number,
  yOf: (evaluation: Evaluation<unknown>) => number,
  paired = false,
): Points[] {
  const placed = evaluations.filter((each) => !Number.isNaN(xOf(each)));
  const scored = placed.filter((each) => !Number.isNaN(yOf(each)));
  const pointsOf = (style: PointStyle, feasible: boolean): Points => {
    const some = scored.filter(({ violation }) => (violation === 0) === feasible);
    return { style, x: some.map(xOf), y: some.map(yOf) };
  };
  const failed = placed.filter((each) => Number.isNaN(yOf(each)));
  return [
    pointsOf(STYLES.infeasible, false),
    pointsOf(paired ? STYLES.candidate : STYLES.evaluation, true),
    { style: STYLES.failed, x: failed.map(xOf) },
  ];
}
