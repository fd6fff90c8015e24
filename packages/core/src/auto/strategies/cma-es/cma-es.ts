import type { Genome } from "@pdt-opt/encoding";
import { INFEASIBLE_SCORE } from "../../../score.ts";
import type { Strategy, StrategyContext } from "../../strategy.ts";
import { correlate } from "./covariance.ts";
import { adapt, createModel, deviation, type NormalModel, widen } from "./normal-model.ts";
import { armOf, createStanding, type Standing } from "./share.ts";
import { settingsFor, TUNED } from "./tuning.ts";

export interface CmaEsState {
  /** The variables that it samples. */
  readonly axes: Int32Array;
  /** They keep an int trying its neighbours while the reals close in. */
  readonly leastDeviations: Float64Array;
  /** Undefined between starts. */
  model: NormalModel | undefined;
  starts: number;
  /** Samples in a generation. */
  size: number;
  /** Gives this generation's samples their other variables. */
  readonly base: Genome;
  /** For each slot, where in the unit cube its sample lies. */
  readonly drawn: Float64Array[];
  samples: { readonly step: Float64Array; readonly score: number }[];
  /** The best median score of this start, and the generations since. */
  bestMedian: number;
  stalled: number;
  /** The score of the last point of another search that it has learnt from. */
  injected: number;
  readonly standing: Standing;
}

/** Scores this close, as a share of their size, differ by little more than rounding. */
const FLAT = 1e-12;

/** Starts take turns: one follows the best point, the next begins anywhere with more samples. */
function follows({ starts }: CmaEsState): boolean {
  return starts % 2 === 1;
}

function levelAt(share: number, levels: number): number {
  return Math.min(levels - 1, Math.floor(share * levels));
}

/** The ordered variables, and with them those of two values unless they are the more. */
function axesOf({ variables: { ordered, levels } }: StrategyContext): Int32Array {
  const binary = [...levels.keys()].filter((v) => levels[v] === 2);
  return Int32Array.from(binary.length <= ordered.length ? [...ordered, ...binary] : ordered);
}

function inUnitCube(
  genome: Genome,
  axes: Int32Array,
  { variables }: StrategyContext,
): Float64Array {
  const point = new Float64Array(axes.length);
  for (let i = 0; i < axes.length; i++) {
    point[i] = (variables.read(genome, axes[i]) + 0.5) / variables.levels[axes[i]];
  }
  return point;
}

function restart(state: CmaEsState, context: StrategyContext): NormalModel {
  const { random, best, noisy } = context;
  state.starts++;
  state.bestMedian = Number.POSITIVE_INFINITY;
  state.stalled = 0;
  state.base.set(best.genome);
  const { firstSize } = noisy ? TUNED.stepped : settingsFor(context);
  state.size = Math.min(
    TUNED.mostSamples,
    firstSize * 2 ** (follows(state) ? 0 : 1 + state.starts / 2),
  );
  const centre = inUnitCube(best.genome, state.axes, context);
  if (follows(state))
    return createModel(centre, TUNED.sigma * (state.starts === 1 ? 1 : 0.03 ** random.float()));
  return createModel(
    centre.map(() => 0.5 + TUNED.startWidth * (random.float() - 0.5)),
    TUNED.sigma,
  );
}

/** Whether the model has closed in on one point, or stopped improving. */
function needsRestart(
  { axes, stalled, size }: CmaEsState,
  model: NormalModel,
  { variables: { levels } }: StrategyContext,
): boolean {
  return (
    axes.every((v, i) => deviation(model, i) * levels[v] < TUNED.closedDeviation) ||
    stalled > TUNED.patience + (10 * axes.length) / size
  );
}

/** Samples the ordered variables together, from a normal distribution that learns their shape. */
export const cmaEs: Strategy<CmaEsState> = {
  start(context) {
    const axes = axesOf(context);
    return {
      axes,
      leastDeviations: Float64Array.from(
        axes,
        (v) => TUNED.leastDeviation / context.variables.levels[v],
      ),
      model: undefined,
      starts: 0,
      size: 0,
      base: context.layout.allocate(),
      drawn: [],
      samples: [],
      bestMedian: Number.POSITIVE_INFINITY,
      stalled: 0,
      injected: Number.POSITIVE_INFINITY,
      standing: createStanding(),
    };
  },

  arm: ({ standing, starts, axes }, context) => armOf(standing, starts, axes.length, context),

  propose(state, genome, slot, context) {
    const { variables, random } = context;
    state.model ??= restart(state, context);
    const { mean, sigma, covariance } = state.model;
    if (state.samples.length >= state.size) return false;
    state.drawn[slot] ??= new Float64Array(state.axes.length);
    const point = state.drawn[slot];
    for (let i = 0; i < point.length; i++) point[i] = random.normal();
    correlate(covariance, point);
    genome.set(state.base);
    for (let i = 0; i < point.length; i++) {
      const v = state.axes[i];
      point[i] = Math.max(0, Math.min(1, mean[i] + sigma * point[i]));
      variables.write(genome, v, levelAt(point[i], variables.levels[v]));
    }
    return true;
  },

  learn(state, genome, score, slot, { variables }) {
    const { mean, sigma } = state.model as NormalModel;
    const drawn = state.drawn[slot];
    const step = new Float64Array(drawn.length);
    for (let i = 0; i < step.length; i++) {
      const level = variables.read(genome, state.axes[i]);
      const levels = variables.levels[state.axes[i]];
      // The point as drawn, finer than the grid, unless it has left the mean's level or was repaired.
      const stays = level === levelAt(drawn[i], levels) && level === levelAt(mean[i], levels);
      step[i] = ((stays ? drawn[i] : (level + 0.5) / levels) - mean[i]) / sigma;
    }
    state.standing.own = Math.min(state.standing.own, score);
    state.samples.push({ step, score });
  },

  // A sample of the last generation is a step from this one's mean, like a repaired one.
  learnLate(state, { genome, score }, _, slot, context) {
    if (state.model) cmaEs.learn(state, genome, score, slot, context);
  },

  settle(state, context) {
    const { model, samples } = state;
    const { best, noisy } = context;
    if (!model || samples.length < state.size) return;
    samples.sort((a, b) => (a.score < b.score ? -1 : Number(a.score > b.score)));
    const [least, median] = [samples[0].score, samples[samples.length >> 1].score];
    if (least <= best.score) state.standing.spread = median - least;
    state.stalled = median < state.bestMedian ? 0 : state.stalled + 1;
    state.bestMedian = Math.min(median, state.bestMedian);
    const steps = samples.map(({ step }) => step);
    const { elitist, learning } = settingsFor(context);
    const fresh = elitist || best.score < state.injected;
    if (follows(state) && !noisy && fresh && best.score < least) {
      state.injected = best.score;
      steps.unshift(
        inUnitCube(best.genome, state.axes, context).map(
          (x, i) => (x - model.mean[i]) / model.sigma,
        ),
      );
    }
    // Its scores differ by too little ever to close the gap to the best.
    const beaten = !noisy && 300 * (median - least) < least - best.score;
    const flat =
      samples[samples.length - 1].score - least <= FLAT * Math.abs(least) &&
      least < INFEASIBLE_SCORE;
    if (!adapt(model, steps, learning) || beaten || flat || needsRestart(state, model, context)) {
      state.model = undefined;
    } else {
      widen(model, state.leastDeviations);
    }
    state.samples = [];
    state.base.set(best.genome);
  },
};
