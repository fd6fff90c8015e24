import type { Genome } from "@pdt-opt/encoding";
import type { Strategy, StrategyContext } from "../strategy.ts";
import { correlate } from "./covariance.ts";
import { adapt, createModel, deviation, type NormalModel } from "./normal-model.ts";

export interface CmaEsState {
  /** Undefined between starts. */
  model: NormalModel | undefined;
  starts: number;
  /** Samples in a generation. */
  size: number;
  /** Gives this generation's samples their unordered variables. */
  readonly base: Genome;
  /** For each slot, where in the unit cube its sample lies. */
  readonly drawn: Float64Array[];
  samples: { readonly step: Float64Array; readonly score: number }[];
  /** The best median score of this start, and the generations since. */
  bestMedian: number;
  stalled: number;
  /** Draws of the bandit so far. */
  age: number;
}

const FIRST_SIZE = 8;
const MOST_SAMPLES = 256;

/** Starts take turns: one follows the best point, the next begins anywhere with more samples. */
function follows({ starts }: CmaEsState): boolean {
  return starts % 2 === 1;
}

function levelAt(share: number, levels: number): number {
  return Math.min(levels - 1, Math.floor(share * levels));
}

function inUnitCube(genome: Genome, { variables }: StrategyContext): Float64Array {
  return Float64Array.from(
    variables.ordered,
    (v) => (variables.read(genome, v) + 0.5) / variables.levels[v],
  );
}

function restart(state: CmaEsState, context: StrategyContext): NormalModel {
  const { random, best } = context;
  state.starts++;
  state.bestMedian = Number.POSITIVE_INFINITY;
  state.stalled = 0;
  state.base.set(best.genome);
  const centre = inUnitCube(best.genome, context);
  if (follows(state))
    return createModel(centre, state.starts === 1 ? 0.2 : 0.2 * 0.03 ** random.float());
  state.size = Math.min(MOST_SAMPLES, Math.round(1.5 * state.size));
  return createModel(
    centre.map(() => random.float()),
    0.2,
  );
}

/** Whether the model has closed in on one point, blown up, or stopped improving. */
function needsRestart(
  state: CmaEsState,
  model: NormalModel,
  { variables }: StrategyContext,
): boolean {
  const { ordered, levels } = variables;
  return (
    ordered.every((v, i) => deviation(model, i) * levels[v] < 0.2) ||
    ordered.some((_, i) => deviation(model, i) > 10) ||
    state.stalled > 20 + (10 * ordered.length) / state.size
  );
}

/** Samples the ordered variables together, from a normal distribution that learns their shape. */
export const cmaEs: Strategy<CmaEsState> = {
  start: ({ layout, noisy }) => ({
    model: undefined,
    starts: 0,
    size: noisy ? 2 * FIRST_SIZE : FIRST_SIZE,
    base: layout.allocate(),
    drawn: [],
    samples: [],
    bestMedian: Number.POSITIVE_INFINITY,
    stalled: 0,
    age: 0,
  }),

  // A local search crawling along a valley gains on every turn, while the model that would beat it gains
  // nothing until it has learnt the valley. So a share is reserved, once the easy gains are over.
  arm: (state, { variables: { continuousShare, count } }) => ({
    minWeight: continuousShare,
    optimism: 0.3,
    prior: 0.5,
    reserved: 0.3 * continuousShare * Math.min(1, state.age++ / (8 * count + 1)),
  }),

  propose(state, genome, slot, context) {
    const { variables, random } = context;
    state.model ??= restart(state, context);
    const { mean, sigma, factor } = state.model;
    if (state.samples.length >= state.size) return false;
    state.drawn[slot] ??= new Float64Array(variables.ordered.length);
    const point = state.drawn[slot];
    for (let i = 0; i < point.length; i++) point[i] = random.normal();
    correlate(factor, point);
    genome.set(state.base);
    for (let i = 0; i < point.length; i++) {
      const v = variables.ordered[i];
      point[i] = Math.max(0, Math.min(1, mean[i] + sigma * point[i]));
      variables.write(genome, v, levelAt(point[i], variables.levels[v]));
    }
    return true;
  },

  learn(state, genome, score, slot, { variables }) {
    const { mean, sigma } = state.model as NormalModel;
    // The point as drawn, finer than the grid, unless a repair has moved it.
    const step = state.drawn[slot].map((share, i) => {
      const v = variables.ordered[i];
      const [level, levels] = [variables.read(genome, v), variables.levels[v]];
      return (
        ((level === levelAt(share, levels) ? share : (level + 0.5) / levels) - mean[i]) / sigma
      );
    });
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
    state.stalled = median < state.bestMedian ? 0 : state.stalled + 1;
    state.bestMedian = Math.min(median, state.bestMedian);
    const steps = samples.map(({ step }) => step);
    if (follows(state) && !noisy && best.score < least) {
      steps.unshift(
        inUnitCube(best.genome, context).map((x, i) => (x - model.mean[i]) / model.sigma),
      );
    }
    // Its scores differ by too little ever to close the gap to the best.
    const beaten = !noisy && 300 * (median - least) < least - best.score;
    if (!adapt(model, steps) || beaten || needsRestart(state, model, context))
      state.model = undefined;
    state.samples = [];
    state.base.set(best.genome);
  },
};
