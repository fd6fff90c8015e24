import type { Genome } from "@pdt-opt/encoding";
import { copyGenome } from "../../../copy-genome.ts";
import { randomizeGenome } from "../../../random/random-genome.ts";
import { holdIdle, type Idle } from "../../idle.ts";
import { takeMerged } from "../../incumbent.ts";
import { createRound, hasQuorum, noteAsked, noteTold, type Round } from "../../round.ts";
import type { Strategy, StrategyContext } from "../../strategy.ts";
import { createStanding, demandOf, noteRival, noteTrial, type Standing } from "./demand.ts";
import {
  beginPass,
  type Climber,
  createClimber,
  endRound,
  hear,
  nextChange,
} from "./hill-climber.ts";
import { donate, enter, groupsOf, type Layer } from "./layers.ts";

export interface PyramidState {
  /** Points, by how far up mixing has taken them. */
  readonly layers: Layer[];
  /** Several, so that each can make its trials one after another while a batch is filled. */
  readonly climbers: Climber[];
  /** The climber that made the last trial. */
  last: number;
  /** Points that have been through every layer. */
  finished: number;
  round: Round;
  readonly standing: Standing;
}

interface Trial {
  readonly climber: Climber;
  readonly round: Round;
}

// Tuned on generated traps, NK landscapes, spin glasses, HIFF and MAX-SAT, and on PBO at 3,000.
const CLIMBERS_PER_POINT = 0.6;
const WALK_PATIENCE = { perPoint: 0.06, most: 10 };
const WALKER_SHARE = { points: 400, most: 0.6 };
const FIRST_WALKS = 3;

/** Limits the climbers of a wide batch. */
const MOST_CLIMBER_GENES = 2 ** 20;

function beginMixing(
  state: PyramidState,
  climber: Climber,
  layer: number,
  context: StrategyContext,
): void {
  if (layer === 0) enter(state.layers, 0, climber.genome, context);
  climber.phase = "mix";
  climber.layer = layer;
  climber.groups = groupsOf(state.layers[layer], context);
  climber.cursor = 0;
  climber.scoreBefore = climber.score;
}

/** Always a random one: the best point of other strategies would crowd the layers with its like. */
function beginPoint(state: PyramidState, climber: Climber, { random }: StrategyContext): void {
  const walkers = state.climbers.filter(({ walks, phase }) => walks && phase !== "mix").length;
  const share = Math.min(WALKER_SHARE.most, (state.finished / WALKER_SHARE.points) ** 2);
  climber.walks =
    state.finished < FIRST_WALKS || walkers + random.float() < share * state.climbers.length;
  climber.phase = "draw";
  climber.score = Number.POSITIVE_INFINITY;
}

/**
 * Most climbs are one pass, for mixing mends the rest more cheaply. Mixing is poor at crossing
 * plateaus, so the longer a run, the more of its climbs are walks, which go on while they find ties.
 */
function endPass(state: PyramidState, climber: Climber, context: StrategyContext): void {
  climber.idlePasses = climber.score < climber.scoreBefore ? 0 : climber.idlePasses + 1;
  const patience = Math.min(WALK_PATIENCE.most, 1 + WALK_PATIENCE.perPoint * state.finished);
  if (climber.walks && climber.tied && climber.idlePasses < patience) beginPass(climber, context);
  else beginMixing(state, climber, 0, context);
}

function endLayer(state: PyramidState, climber: Climber, context: StrategyContext): void {
  const next = climber.layer + 1;
  if (climber.score < climber.scoreBefore) enter(state.layers, next, climber.genome, context);
  if (next < state.layers.length) {
    beginMixing(state, climber, next, context);
    return;
  }
  state.finished++;
  beginPoint(state, climber, context);
  // The first points share one climber, which brings them to an end sooner.
  const { climbers } = state;
  const room = Math.min(context.width, MOST_CLIMBER_GENES / context.layout.length);
  if (climbers.length + 1 <= Math.min(room, 1 + CLIMBERS_PER_POINT * state.finished)) {
    climbers.push(createClimber(context, false));
  }
}

/** Fills `genome` with the climber's next trial. False if it must first hear of those under way. */
function nextTrial(
  state: PyramidState,
  climber: Climber,
  genome: Genome,
  context: StrategyContext,
): boolean {
  if (takeMerged(climber, genome)) return true;
  while (climber.phase !== "draw") {
    copyGenome(genome, climber.genome);
    if (climber.phase === "climb") {
      if (nextChange(climber, genome, context)) return true;
      if (climber.pending > 0) return false;
      endPass(state, climber, context);
    } else {
      const { groups, layer } = climber;
      while (climber.cursor < groups.length) {
        if (donate(state.layers[layer], groups[climber.cursor++], genome, context)) return true;
      }
      if (climber.pending > 0) return false;
      endLayer(state, climber, context);
    }
  }
  randomizeGenome(genome, context.layout, context.random);
  return true;
}

function isWaiting({ pending }: Climber): boolean {
  return pending > 0;
}

/** Lets every climber move on what it has heard. A straggler does not hold up the next pass or layer. */
function nextRound(state: PyramidState, context: StrategyContext): void {
  state.round = createRound();
  for (const climber of state.climbers) {
    endRound(climber, context);
    const { cursor, phase, groups, order } = climber;
    if (cursor === (phase === "mix" ? groups : order).length) climber.pending = 0;
  }
}

/**
 * Restarts that build on each other, after the parameter-less population pyramid (Goldman and
 * Punch, 2014): climb from a new point, then try on it groups of variables from earlier points.
 */
export const pyramid: Strategy<PyramidState, Trial, Idle> = {
  start: (context) =>
    context.variables.count === 0
      ? undefined
      : {
          layers: [],
          climbers: [createClimber(context, true)],
          last: 0,
          finished: 0,
          round: createRound(),
          standing: createStanding(context),
        },

  demand: ({ standing }, context) => demandOf(standing, context),

  ask(state, genome, context) {
    const { climbers, round } = state;
    // A climber may wait for a result of an earlier round, which may never come.
    if (round.pending > 0 ? hasQuorum(round, context) : climbers.some(isWaiting))
      nextRound(state, context);
    else if (round.pending === 0) round.evaluated = 0;
    // The last goes on if it has its answer already; else they take turns.
    const first = state.last + Math.min(1, climbers[state.last].pending);
    for (let i = 0; i < climbers.length; i++) {
      const c = (first + i) % climbers.length;
      if (!nextTrial(state, climbers[c], genome, context)) continue;
      holdIdle(genome, context);
      climbers[c].pending++;
      state.last = c;
      return { climber: climbers[c], round: noteAsked(state.round, context) };
    }
    return undefined;
  },

  tell({ standing }, { climber, round }, result, context) {
    noteTold(round, result);
    if (result) noteTrial(standing, result.score, context);
    hear(climber, result, context);
  },

  observe: ({ standing }, { score }, context) => noteRival(standing, score, context),
};
