import type { Genome } from "@pdt-opt/encoding";
import { isComplete, type MeasuredPoint, type Measurement } from "../../measurements.ts";
import { randomOrder } from "../../mutation.ts";
import { NO_DEMAND, type Strategy, type StrategyContext } from "../../strategy.ts";
import type { Variables } from "../../variables.ts";
import { greedyStep } from "./greedy-step.ts";
import { createLinearModel, type LinearModel, recordEffect } from "./linear-model.ts";
import { type Ranking, rankEffects } from "./relaxation.ts";

/** A proposal made from `base`: a probe of one variable, or a step with its predicted cost. */
type Trial = { readonly base: MeasuredPoint } & (
  | { readonly variable: number }
  | { readonly predicted: number }
);

export interface LagrangianState {
  /** The share of the variables that it probes, and the probes in a sweep of all their levels. */
  readonly share: number;
  readonly sweep: number;
  model: LinearModel | undefined;
  ranking: Ranking | undefined;
  /** The sweep's variables, its place in them, and the levels of that one that it has probed. */
  order: number[];
  cursor: number;
  probed: number;
  /** The best score when the sweep began, and whether a result has since belied the model. */
  sweptAt: number;
  belied: boolean;
  /** Effects measured since the ranking, and steps owed before the sweep goes on. */
  news: number;
  stepsOwed: number;
  /** Proposals, and the steps among them, since a step last improved on its base. */
  idle: number;
  idleSteps: number;
}

// Tuned on generated knapsacks, covers and assignments of 100 to 1,000 variables.
const MOST_LEVELS = { ordered: 16, unordered: 64 };
const RANKINGS_PER_SWEEP = 6;
const LEAST_NEWS = 16;
const STEPS_PER_RANKING = 3;
const DRAFTS_PER_STEP = 2;
const PATIENCE = { model: 32, reserve: 256 };
const MIN_WEIGHT = 0.3;
const OPTIMISM = 0.3;
const RESERVED_SHARE = 0.75;

/** A relative error in a predicted cost that is only rounding. */
const TOLERANCE = 1e-9;

function isProbed(variables: Variables, v: number): boolean {
  return variables.levels[v] <= MOST_LEVELS[variables.isOrdered(v) ? "ordered" : "unordered"];
}

function beginSweep(state: LagrangianState, base: MeasuredPoint): void {
  state.cursor = state.probed = state.idleSteps = 0;
  state.sweptAt = base.score;
  state.belied = false;
}

/** The model, which is begun when the constraints are first heard of, and again if more appear. */
function modelFor(
  state: LagrangianState,
  base: MeasuredPoint,
  { variables, random }: StrategyContext,
): LinearModel {
  if (state.model?.constraintCount === base.constraints.length) return state.model;
  state.order = [...randomOrder(new Int32Array(variables.count), random)].filter((v) =>
    isProbed(variables, v),
  );
  state.ranking = undefined;
  state.model = createLinearModel(variables, base.constraints.length);
  beginSweep(state, base);
  return state.model;
}

function probeNext(
  state: LagrangianState,
  genome: Genome,
  base: MeasuredPoint,
  variables: Variables,
): Trial {
  const variable = state.order[state.cursor];
  const levels = variables.levels[variable];
  genome.set(base.genome);
  variables.write(genome, variable, (variables.read(genome, variable) + ++state.probed) % levels);
  if (state.probed === levels - 1) {
    state.cursor++;
    state.probed = 0;
  }
  return { base, variable };
}

function isAsPredicted({ costs: [cost], constraints }: Measurement, predicted: number): boolean {
  if (constraints.some((value) => value > 0)) return predicted === Number.POSITIVE_INFINITY;
  return Math.abs(cost - predicted) <= TOLERANCE * Math.abs(cost);
}

/**
 * For discrete variables under constraints. It measures what each change gains and what it uses of
 * each constraint, prices the constraints by Lagrange multipliers, and makes the changes that pay.
 */
export const lagrangian: Strategy<LagrangianState, Trial> = {
  start({ variables }) {
    const probed = variables.levels.filter((_, v) => isProbed(variables, v));
    if (probed.length === 0) return undefined;
    return {
      share: probed.length / variables.count,
      sweep: probed.reduce((sum, levels) => sum + levels - 1, 0),
      model: undefined,
      ranking: undefined,
      order: [],
      cursor: 0,
      probed: 0,
      sweptAt: 0,
      belied: false,
      news: 0,
      stepsOwed: 0,
      idle: 0,
      idleSteps: 0,
    };
  },

  // Probes gain nothing by themselves, so a share is reserved until a sweep has come to nothing.
  demand({ share, sweep, idle }, { measurements, variables }) {
    if (!measurements.best) return NO_DEMAND;
    const lateness = idle / (sweep + PATIENCE.reserve);
    return {
      minWeight: (MIN_WEIGHT * share) / (1 + lateness),
      optimism: OPTIMISM,
      prior: 0,
      reserved: lateness < 1 ? RESERVED_SHARE * share : 0,
      size: variables.count,
    };
  },

  ask(state, genome, context) {
    const base = context.measurements.best;
    if (!base) return undefined;
    const model = modelFor(state, base, context);
    state.idle++;
    const outdated =
      state.belied && base.score < state.sweptAt && state.idleSteps >= PATIENCE.model;
    if (outdated && state.cursor === state.order.length) beginSweep(state, base);
    const sweeping = state.cursor < state.order.length;
    if (state.news >= (sweeping ? Math.max(LEAST_NEWS, state.sweep / RANKINGS_PER_SWEEP) : 1)) {
      state.ranking = rankEffects(model, base, context.variables);
      state.news = 0;
      state.stepsOwed = STEPS_PER_RANKING;
    }
    const { ranking } = state;
    if (ranking?.preferred && (!sweeping || state.stepsOwed-- > 0)) {
      let predicted = Number.POSITIVE_INFINITY;
      for (let drafts = 0; drafts < DRAFTS_PER_STEP && !(predicted < base.costs[0]); drafts++) {
        predicted = greedyStep(genome, base, model, ranking, context);
      }
      return { base, predicted };
    }
    return sweeping ? probeNext(state, genome, base, context.variables) : undefined;
  },

  tell(state, trial, result, { variables, measurements }) {
    if (!result) return;
    const { base } = trial;
    const complete = isComplete(measurements, result);
    if ("predicted" in trial) {
      if (result.score < base.score) state.idle = state.idleSteps = 0;
      else state.idleSteps++;
      if (complete && !isAsPredicted(result, trial.predicted)) state.belied = true;
      return;
    }
    // A repair may have undone the probe, or changed more.
    const changed = variables.differences(base.genome, result.genome);
    const alone = changed.length === 1 && changed[0] === trial.variable;
    if (alone && state.model && complete && isComplete(measurements, base)) {
      const [from, to] = [base, result].map(({ genome }) => variables.read(genome, trial.variable));
      recordEffect(state.model, base, result, [trial.variable, from, to]);
      state.news++;
    } else {
      state.belied = true;
    }
  },
};
