import type { Genome } from "@pdt-opt/encoding";
import { copyGenome } from "../../../copy-genome.ts";
import { INFEASIBLE_SCORE } from "../../../score.ts";
import { createRound, hasQuorum, noteAsked, noteTold, type Round } from "../../round.ts";
import type { Strategy, StrategyContext } from "../../strategy.ts";
import { correlate } from "./covariance.ts";
import { createStanding, demandOf, noteResult, type Standing } from "./demand.ts";
import { adapt, createModel, deviation, type NormalModel, widen } from "./normal-model.ts";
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
  round: Round;
  samples: { readonly step: Float64Array; readonly score: number }[];
  /** The best median score of this start, and the generations since. */
  bestMedian: number;
  stalled: number;
  /** The score of the last point of another search that it has learnt from. */
  injected: number;
  readonly standing: Standing;
}

/** Where in the unit cube a sample lies. */
interface Drawn {
  readonly point: Float64Array;
  readonly round: Round;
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

function endGeneration(state: CmaEsState, model: NormalModel, context: StrategyContext): void {
  const { samples } = state;
  const { best, noisy } = context;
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
      inUnitCube(best.genome, state.axes, context).map((x, i) => (x - model.mean[i]) / model.sigma),
    );
  }
  // Its scores differ by too little ever to close the gap to the best.
  const beaten = !noisy && TUNED.hopeless * (median - least) < least - best.score;
  const flat =
    samples[samples.length - 1].score - least <= FLAT * Math.abs(least) && least < INFEASIBLE_SCORE;
  if (!adapt(model, steps, learning) || beaten || flat || needsRestart(state, model, context)) {
    state.model = undefined;
  } else {
    widen(model, state.leastDeviations);
  }
  state.samples = [];
  state.base.set(best.genome);
}

/** Samples the ordered variables together, from a normal distribution that learns their shape. */
export const cmaEs: Strategy<CmaEsState, Drawn> = {
  start(context) {
    const axes = axesOf(context);
    if (axes.length === 0) return undefined;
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
      round: createRound(),
      samples: [],
      bestMedian: Number.POSITIVE_INFINITY,
      stalled: 0,
      injected: Number.POSITIVE_INFINITY,
      standing: createStanding(),
    };
  },

  demand: ({ standing, starts, axes }, context) => demandOf(standing, starts, axes.length, context),

  ask(state, genome, context) {
    const { variables, random } = context;
    if (state.model && state.samples.length >= state.size) {
      if (!hasQuorum(state.round, context)) return undefined;
      endGeneration(state, state.model, context);
      state.round = createRound();
    }
    state.model ??= restart(state, context);
    const { mean, sigma, covariance } = state.model;
    const point = new Float64Array(state.axes.length);
    for (let i = 0; i < point.length; i++) point[i] = random.normal();
    correlate(covariance, point);
    copyGenome(genome, state.base);
    for (let i = 0; i < point.length; i++) {
      const v = state.axes[i];
      point[i] = Math.max(0, Math.min(1, mean[i] + sigma * point[i]));
      variables.write(genome, v, levelAt(point[i], variables.levels[v]));
    }
    return { point, round: noteAsked(state.round, context) };
  },

  // A sample of an earlier generation is a step from this one's mean, like a repaired one.
  tell(state, { point, round }, result, { variables, best }) {
    noteTold(round, result);
    if (!result || !state.model) return;
    const { mean, sigma } = state.model;
    for (let i = 0; i < point.length; i++) {
      const levels = variables.levels[state.axes[i]];
      const drawn = levelAt(point[i], levels);
      const level = result.rewritten ? variables.read(result.genome, state.axes[i]) : drawn;
      // The point as drawn, finer than the grid, unless it has left the mean's level or was repaired.
      const stays = level === drawn && level === levelAt(mean[i], levels);
      point[i] = ((stays ? point[i] : (level + 0.5) / levels) - mean[i]) / sigma;
    }
    state.samples.push({ step: point, score: result.score });
    if (!result.known) noteResult(state.standing, best.score - result.score, true);
  },

  observe({ standing }, { score, proposed }, { best }) {
    if (proposed) noteResult(standing, best.score - score, false);
  },
};
