import { Acquisition, type Frame, type Goal, inFrame } from "./acquisition.ts";
import type { FeatureSpace } from "./feature-space.ts";
import { createKernel } from "./kernel.ts";
import type { Box } from "./lbfgs.ts";
import { withoutOutliers, withoutSpikes } from "./outliers.ts";
import { costOf, limitsOf, type Quantity } from "./quantities.ts";
import { createSettings, type Regression, regress, type Settings } from "./regression.ts";
import { isFeasible, nearest, ranked, type Sample } from "./samples.ts";
import { TUNED } from "./tuning.ts";

/** What the surrogate has learnt. Plain data. */
export interface Knowledge {
  samples: Sample[];
  /** Results heard in all. */
  heard: number;
  /** By scope and quantity. */
  readonly settings: Record<string, Settings>;
}

/** A global model sees the whole space. A local one sees only the best point's neighbours, finely. */
export type Scope = "global" | "local";

/** What to maximise, and where. */
export interface Model {
  readonly acquisition: Acquisition;
  /** The trust region. */
  readonly box: Box;
  /** For each number, the distance over which the acquisition changes much. */
  readonly units: Float64Array;
  /** The best points, best first. */
  readonly parents: readonly Float64Array[];
}

export function localSize({ dimension }: FeatureSpace): number {
  return Math.min(
    TUNED.samples.fine,
    TUNED.localSamples.base + TUNED.localSamples.perVariable * dimension,
  );
}

/** Centred on the best point, and as wide on each axis as the samples are spread. */
function localFrame(space: FeatureSpace, samples: readonly Sample[], best: Float64Array): Frame {
  const frame = wholeFrame(space);
  for (const { place, top } of space.axes) {
    const squares = samples.reduce((sum, { point }) => sum + (point[place] - best[place]) ** 2, 0);
    frame.centre[place] = best[place];
    // An even spread over ±s has a mean square of s² / 3.
    frame.scales[place] = Math.min(1, Math.max(2 / top, Math.sqrt((3 * squares) / samples.length)));
  }
  return frame;
}

function wholeFrame({ inputs: { size } }: FeatureSpace): Frame {
  return { centre: new Float64Array(size), scales: new Float64Array(size).fill(1) };
}

function trainingSet(
  knowledge: Knowledge,
  space: FeatureSpace,
  scope: Scope,
  best: Float64Array,
): Sample[] {
  const { inputs } = space;
  const { hyperparameters } = knowledge.settings["global cost"] ?? createSettings(inputs, false);
  // The root, since a variable that seems not to matter may yet do so.
  const weights = createKernel(inputs, hyperparameters).weights.map(Math.sqrt);
  const metric = { weights, numeric: inputs.numeric };
  const samples = withoutOutliers(knowledge.samples);
  if (scope === "local") return withoutSpikes(nearest(samples, best, metric, localSize(space), 0));
  const count = space.fineAxes.length > 0 ? TUNED.samples.fine : TUNED.samples.coarse;
  return nearest(samples, best, metric, count, count >> 2);
}

/** The model of a scope, with `room` to believe in pending points. Undefined while nothing varies. */
export function buildModel(
  knowledge: Knowledge,
  space: FeatureSpace,
  scope: Scope,
  { noisy, room, robust }: { noisy: boolean; room: number; robust: boolean },
): Model | undefined {
  const { inputs } = space;
  const [{ point: best }] = ranked(knowledge.samples);
  const samples = trainingSet(knowledge, space, scope, best);
  const frame = scope === "local" ? localFrame(space, samples, best) : wholeFrame(space);
  const points = samples.map(({ point }) => inFrame(frame, point));
  function regressionOf({ name, values }: Quantity, robust: boolean): Regression {
    const key = `${scope} ${name}`;
    knowledge.settings[key] ??= createSettings(inputs, noisy);
    const data = {
      points: points.filter((_, i) => !Number.isNaN(values[i])),
      values: values.filter((value) => !Number.isNaN(value)),
      noisy,
      robust,
    };
    return regress(inputs, data, knowledge.settings[key], knowledge.heard, room);
  }

  const limits = limitsOf(samples).map((quantity) => regressionOf(quantity, false));
  const measured = samples.filter(({ cost }) => !Number.isNaN(cost));
  const gaps = measured.some(isFeasible) ? costOf(samples) : undefined;
  const cost = gaps && regressionOf(gaps, robust);
  if (!cost && limits.length === 0) return undefined;

  let leaders = ranked(samples);
  let goal: Goal | undefined;
  if (cost) {
    const { process, warped } = cost;
    // Under noise the lowest cost is the luckiest, so the model's estimate stands for it.
    const judged = measured.flatMap((sample, i) =>
      isFeasible(sample)
        ? {
            ...sample,
            score: noisy ? process.mean(inFrame(frame, sample.point)) : warped.values[i],
          }
        : [],
    );
    const judgedLeaders = ranked(judged);
    if (noisy) leaders = judgedLeaders;
    goal = { process, limit: judgedLeaders[0].score };
  }
  const constraints = limits.map(({ process, warped }) => ({ process, limit: warped.zero }));
  const { weights } = (cost ?? limits[0]).kernel;
  const radius =
    scope === "local"
      ? 1
      : TUNED.radius.first + (TUNED.radius.growth * knowledge.heard) / space.dimension;
  const { point: centre } = leaders[0];
  return {
    acquisition: new Acquisition(goal, constraints, frame),
    box: {
      low: centre.map((x, j) => Math.max(-1, x - radius * frame.scales[j])),
      high: centre.map((x, j) => Math.min(1, x + radius * frame.scales[j])),
    },
    units: frame.scales.map((scale, j) => scale / Math.sqrt(Math.max(1, weights[j]))),
    parents: leaders.slice(0, TUNED.parents).map(({ point }) => point),
  };
}
