import { fit, priorMode } from "./fit.ts";
import { GaussianProcess } from "./gaussian-process.ts";
import { createKernel, type Hyperparameters, type Inputs, type Kernel } from "./kernel.ts";
import { TUNED } from "./tuning.ts";
import { relative, type Warped, warp } from "./warp.ts";

/** What the regression of one quantity keeps from one time to the next. Plain data. */
export interface Settings {
  readonly hyperparameters: Hyperparameters;
  /** That of `warp`. */
  offset: number;
  /** The number of results at which the hyperparameters are next fitted. */
  due: number;
}

/** One quantity at some points. Its values are not all equal, and matter most near 0. */
export interface Data {
  readonly points: readonly Float64Array[];
  readonly values: Float64Array;
  readonly noisy: boolean;
  /** Whether large values are trusted less, so that a cliff or an outlier hides nothing beside it. */
  readonly robust: boolean;
}

/** A model of the warped values. */
export interface Regression {
  readonly process: GaussianProcess;
  readonly kernel: Kernel;
  readonly warped: Warped;
}

export function createSettings(inputs: Inputs, noisy: boolean): Settings {
  return { hyperparameters: priorMode(inputs, noisy), offset: 1, due: 0 };
}

/** At most `count` of `items`, evenly spread. */
function thinned<T>(items: ArrayLike<T>, count: number): T[] {
  const length = Math.min(count, items.length);
  return Array.from({ length }, (_, i) => items[Math.floor((i * items.length) / length)]);
}

/** Models `data`, with `room` for more points, and updates `settings`. `results` is the run's count. */
export function regress(
  inputs: Inputs,
  data: Data,
  settings: Settings,
  results: number,
  room: number,
): Regression {
  const { points, noisy, robust } = data;
  const values = relative(data.values);
  const doubts = values.map((value) =>
    robust ? TUNED.doubt * (value / (Math.abs(value) + 1)) ** 4 : 0,
  );
  if (results >= settings.due) {
    settings.due = results + TUNED.refitGrowth * Math.min(results, 1.5 * points.length);
    const targets = Float64Array.from(
      thinned(warp(values, settings.offset).values, TUNED.fitSamples),
    );
    fit(
      inputs,
      thinned(points, TUNED.fitSamples),
      targets,
      settings.hyperparameters,
      priorMode(inputs, noisy),
    );
  }
  const kernel = createKernel(inputs, settings.hyperparameters);
  const process = new GaussianProcess(kernel, points.length + room, noisy);
  for (const [i, point] of points.entries()) process.add(point, doubts[i]);

  let warped = warp(values, settings.offset);
  let likeliest = process.observe(warped.values) + warped.logJacobian;
  for (const offset of [settings.offset / 3, settings.offset * 3]) {
    if (offset < TUNED.offsets.least || offset > TUNED.offsets.most) continue;
    const other = warp(values, offset);
    const likelihood = process.observe(other.values) + other.logJacobian;
    if (likelihood > likeliest) [likeliest, warped, settings.offset] = [likelihood, other, offset];
  }
  process.observe(warped.values);
  return { process, kernel, warped };
}
