import type { Genome } from "@pdt-opt/encoding";
import { genomeEquals } from "../../genome-equals.ts";
import { randomizeGenome } from "../../random/random-genome.ts";
import { createDeltas, type Deltas, nextUnprobed, probe, record, shift } from "../deltas.ts";
import {
  advance,
  createIncumbent,
  type Incumbent,
  moveTo,
  offer,
  takeMerged,
} from "../incumbent.ts";
import { mutateSome } from "../mutation.ts";
import type { Strategy, StrategyContext } from "../strategy.ts";
import { findGroups } from "./linkage.ts";

export interface PyramidState {
  /** Points, by how far up mixing has taken them. */
  readonly layers: Genome[][];
  readonly incumbent: Incumbent;
  /** A point is drawn and probed, or perturbed from the best one; it climbs; it is mixed. */
  phase: "draw" | "probe" | "perturb" | "climb" | "mix";
  deltas: Deltas;
  /** For each slot, the variable that it probes, or −1. */
  readonly probed: number[];
  /** Probes since the climb last improved. */
  idle: number;
  layer: number;
  /** The groups still to try from this layer; the next is last. */
  groups: number[][];
  scoreBeforeLayer: number;
  /** The best score in any layer. */
  bestScore: number;
}

const LAYERS = 12;
const LAYER_MEMBERS = 256;
const LAYER_GENES = 2 ** 18;
const PERTURBED_SHARE = 0.3;

function enter(state: PyramidState, layer: number, { random, layout }: StrategyContext): void {
  const { genome, score } = state.incumbent;
  state.bestScore = Math.min(state.bestScore, score);
  if (layer === state.layers.length && layer < LAYERS) state.layers.push([]);
  const members = state.layers[Math.min(layer, LAYERS - 1)];
  if (members.some((member) => genomeEquals(member, genome))) return;
  const room = Math.max(8, Math.min(LAYER_MEMBERS, LAYER_GENES / layout.length));
  if (members.length < room) members.push(genome.slice());
  else members[random.below(members.length)].set(genome);
}

function beginMixing(state: PyramidState, layer: number, context: StrategyContext): void {
  const { incumbent, layers } = state;
  if (layer === 0) enter(state, 0, context);
  state.phase = "mix";
  state.layer = layer;
  state.scoreBeforeLayer = incumbent.score;
  state.groups = findGroups(layers[layer], incumbent.genome, context).sort(
    (a, b) => b.length - a.length,
  );
}

function beginNextPoint(state: PyramidState, context: StrategyContext): void {
  const { best, random } = context;
  if (best.score < state.bestScore) {
    // What the other strategies found is mixed like any other point.
    moveTo(state.incumbent, best.genome, best.score);
    beginMixing(state, 0, context);
  } else {
    state.phase = random.float() < PERTURBED_SHARE ? "perturb" : "draw";
    state.incumbent.score = Number.POSITIVE_INFINITY;
  }
}

/** Copies the next group from a member of the layer that differs there. */
function donate(
  state: PyramidState,
  genome: Genome,
  { variables, random }: StrategyContext,
): boolean {
  const members = state.layers[state.layer];
  for (let group = state.groups.pop(); group; group = state.groups.pop()) {
    const first = random.below(members.length);
    for (let i = 0; i < members.length; i++) {
      const donor = members[(first + i) % members.length];
      if (group.every((v) => variables.same(donor, genome, v))) continue;
      for (const v of group) variables.write(genome, v, variables.read(donor, v));
      return true;
    }
  }
  return false;
}

/**
 * Restarts that build on each other, after the parameter-less population pyramid (Goldman and
 * Punch, 2014): climb from a new point, then try on it groups of variables from earlier points.
 */
export const pyramid: Strategy<PyramidState> = {
  start: (context) => ({
    layers: [],
    incumbent: createIncumbent(context.layout, context.variables),
    phase: "draw",
    deltas: createDeltas(context),
    probed: [],
    idle: 0,
    layer: 0,
    groups: [],
    scoreBeforeLayer: 0,
    bestScore: Number.POSITIVE_INFINITY,
  }),

  arm: (_, { variables, noisy }) => ({
    minWeight: noisy ? 0 : 0.6 * (1.02 - variables.continuousShare),
    optimism: 0.3,
    prior: 0,
  }),

  propose(state, genome, slot, context) {
    const { incumbent, deltas, phase } = state;
    const { layout, variables, random, best } = context;
    state.probed[slot] = -1;
    if (phase === "draw") {
      randomizeGenome(genome, layout, random);
    } else if (phase === "perturb") {
      genome.set(best.genome);
      mutateSome(genome, 2 + variables.count * (0.15 + 0.3 * random.float()), context);
    } else if (!takeMerged(incumbent, genome)) {
      genome.set(incumbent.genome);
      if (phase === "mix") return donate(state, genome, context);
      if (deltas.left === 0 || state.idle >= deltas.sweep) return false;
      state.idle++;
      state.probed[slot] = nextUnprobed(deltas, context);
      probe(deltas, genome, state.probed[slot], context);
    }
    return true;
  },

  learn({ incumbent, deltas, phase, probed }, genome, score, slot, context) {
    if (probed[slot] >= 0) record(deltas, incumbent, genome, score, probed[slot], context);
    if (phase !== "probe") offer(incumbent, genome, score, context);
  },

  settle(state, context) {
    const { incumbent, deltas, phase } = state;
    if (phase === "climb" && incumbent.accepted > 0) {
      shift(deltas, incumbent.genome, incumbent.child.genome, context);
      if (incumbent.child.score < incumbent.score) state.idle = 0;
    }
    advance(incumbent);
    if (phase === "draw" || phase === "perturb") {
      incumbent.mergeWaiting = false;
      state.deltas = createDeltas(context);
      state.idle = 0;
      state.phase = phase === "draw" ? "probe" : "climb";
    } else if (phase === "probe") {
      if (state.idle < context.variables.count) return;
      // The climb takes the steepest changes first.
      deltas.order.sort((a, b) => deltas.loss[a] - deltas.loss[b] || 0);
      deltas.cursor = 0;
      shift(deltas, incumbent.genome, incumbent.genome, context);
      state.idle = 0;
      state.phase = "climb";
    } else if (phase === "climb") {
      if (deltas.left === 0 || state.idle >= deltas.sweep) beginMixing(state, 0, context);
    } else if (state.groups.length === 0 && !incumbent.mergeWaiting) {
      const next = state.layer + 1;
      if (incumbent.score < state.scoreBeforeLayer) enter(state, next, context);
      if (next < state.layers.length) beginMixing(state, next, context);
      else beginNextPoint(state, context);
    }
  },
};
