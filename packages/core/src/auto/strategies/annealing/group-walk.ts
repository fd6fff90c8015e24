import type { OrderGroup, SubsetGroup } from "@pdt-opt/encoding";
import type { Random } from "../../../random/random.ts";
import { correct, locate, type MoveModel, predict, varianceOf } from "./move-model.ts";
import { type Arrangement, MAX_FEATURES, type Move, type Neighbourhood } from "./neighbourhood.ts";
import { orderMoves } from "./order-moves.ts";
import { subsetMoves } from "./subset-moves.ts";
import { TUNING } from "./tuning.ts";

/** One order or subset: where the walk stands in it, and what has been learnt of its moves. */
export interface GroupWalk {
  readonly group: OrderGroup | SubsetGroup;
  /** Replaced, never changed, so that a pending move can refer to the one that it was drawn from. */
  arrangement: Arrangement;
  /** The number, in the model, of its first feature. */
  readonly base: number;
  /** Fading sums of pay and of tries, for each kind of move and then for each when near. */
  readonly pay: Float64Array;
  readonly tries: Float64Array;
  /** For each kind and view, the mean error of predictions: as it is, and in standard deviations. */
  readonly errors: Float64Array;
  readonly spreads: Float64Array;
  /** Its moves in a row that left the score as it was. */
  ties: number;
}

/** A move that was drawn, and the most that it may add to the score and still be accepted. */
export interface Step {
  readonly move: Move;
  readonly arm: number;
  threshold: number;
  /** The moves that were drawn to find it. */
  draws: number;
}

/** The results over which an error is averaged. */
const ERROR_SPAN = 50;

const scratch = new Int32Array(MAX_FEATURES);

export function movesOf({ type }: OrderGroup | SubsetGroup): Neighbourhood {
  return type === "order" ? orderMoves : subsetMoves;
}

export function createArrangement(group: OrderGroup | SubsetGroup): Arrangement {
  const size = group.type === "order" ? group.items : group.width;
  const both = new Int32Array(2 * size);
  return { items: both.subarray(0, size), placeOf: both.subarray(size), size };
}

export function createGroupWalk(group: OrderGroup | SubsetGroup, base: number): GroupWalk {
  const { kinds, views } = movesOf(group);
  return {
    group,
    arrangement: createArrangement(group),
    base,
    pay: new Float64Array(2 * kinds).fill(1),
    tries: new Float64Array(2 * kinds).fill(5),
    errors: new Float64Array(kinds * views),
    spreads: new Float64Array(kinds * views),
    ties: 0,
  };
}

/** Leaves the move's places in the model in `scratch`, and returns how many there are. */
function locateFeatures(
  { group, base }: GroupWalk,
  from: Arrangement,
  move: Move,
  view: number,
): number {
  const moves = movesOf(group);
  const count = moves.features(move, view, from, scratch);
  locate(scratch, count, base + view * moves.featureCount(group));
  return count;
}

/** The move's places in the model, in each view. */
export function featuresOf(walk: GroupWalk, from: Arrangement, move: Move): number[][] {
  const all: number[][] = [];
  for (let view = 0; view < movesOf(walk.group).views; view++) {
    const places: number[] = [];
    for (let i = 0, count = locateFeatures(walk, from, move, view); i < count; i++)
      places.push(scratch[i]);
    all.push(places);
  }
  return all;
}

function chooseArm({ pay, tries }: GroupWalk, random: Random): number {
  let most = 0;
  for (let arm = 0; arm < pay.length; arm++) most = Math.max(most, pay[arm] / tries[arm]);
  let total = 0;
  let chosen = 0;
  for (let arm = 0; arm < pay.length; arm++) {
    const share = pay[arm] / tries[arm] / most;
    const nearness = 2 * arm < pay.length ? 1 : TUNING.nearWeight;
    const weight = nearness * (TUNING.minWeight + share * Math.sqrt(share));
    total += weight;
    if (random.float() * total < weight) chosen = arm;
  }
  return chosen;
}

/**
 * Draws moves of one kind until one might be accepted, going by the view that predicts that kind
 * best. The others are steps of the annealing that cost no evaluation.
 */
export function drawStep(
  walk: GroupWalk,
  model: MoveModel,
  temperature: number,
  random: Random,
): Step {
  const { group, arrangement, errors, spreads } = walk;
  const moves = movesOf(group);
  const move = { kind: 0, first: 0, last: 0, block: 0, reversed: false };
  let arm: number;
  do {
    arm = chooseArm(walk, random);
    move.kind = arm % moves.kinds;
  } while (!moves.draw(move, arm >= moves.kinds, arrangement, group, random));
  const first = move.kind * moves.views;
  let view = 0;
  for (let other = 1; other < moves.views; other++) {
    if (errors[first + other] < errors[first + view]) view = other;
  }
  const doubt = TUNING.doubt * spreads[first + view] * random.exponential();
  const most = random.float() < TUNING.unscreened ? 1 : TUNING.draws;
  const step = { move: { ...move }, arm, threshold: 0, draws: 0 };
  for (let least = Number.POSITIVE_INFINITY; least > 0 && step.draws < most; step.draws++) {
    if (step.draws > 0) moves.draw(move, arm >= moves.kinds, arrangement, group, random);
    const threshold = temperature * random.exponential();
    const count = locateFeatures(walk, arrangement, move, view);
    const margin = doubt * Math.sqrt(varianceOf(model, scratch, count));
    const excess = count === 0 ? 0 : predict(model, scratch, count) - margin - threshold;
    if (excess >= least) continue;
    least = excess;
    Object.assign(step.move, move);
    step.threshold = threshold;
  }
  return step;
}

/** Teaches every view that a move of `kind` with these `features` changed the score by `change`. */
export function learnChange(
  { errors, spreads }: GroupWalk,
  model: MoveModel,
  kind: number,
  features: readonly number[][],
  change: number,
): void {
  for (let view = 0; view < features.length; view++) {
    const places = features[view];
    const at = kind * features.length + view;
    const error = change - predict(model, places, places.length);
    const variance = varianceOf(model, places, places.length);
    const rate = errors[at] === 0 ? 1 : 1 / ERROR_SPAN;
    errors[at] += rate * (Math.abs(error) - errors[at]);
    if (places.length === 0) continue;
    spreads[at] += rate * (Math.abs(error) / Math.sqrt(variance) - spreads[at]);
    correct(model, places, error, variance);
  }
}

export function payArm({ group, pay, tries }: GroupWalk, arm: number, amount: number): void {
  const keep =
    1 - 1 / (TUNING.span * Math.max(TUNING.usualParts, movesOf(group).scale(group).parts));
  for (let each = 0; each < pay.length; each++) {
    // The floors keep the ratio of an arm that is never drawn, or never pays, finite and above 0.
    pay[each] = Math.max(1e-9, pay[each] * keep);
    tries[each] = Math.max(0.1, tries[each] * keep);
  }
  tries[arm]++;
  pay[arm] += amount;
}
