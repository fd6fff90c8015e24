import type { Genome } from "@pdt-opt/encoding";
import { randomOrder, stepFrom, triesNeeded } from "../../mutation.ts";
import type { Point, StrategyContext } from "../../strategy.ts";

/** What changing each variable alone does to a point, found by probing them in turn. */
export interface Deltas {
  /** The least that a change has cost, as last measured. NaN before the first probe. */
  readonly loss: Float64Array;
  /** The level that cost it. */
  readonly bestLevel: Float64Array;
  /** Of an ordered variable, its next signed step; of another, the last level tried. */
  readonly stride: Float64Array;
  /** Probes of each variable since the point moved. */
  readonly tries: Int32Array;
  readonly order: Int32Array;
  /** The sweep's place in `order`. */
  cursor: number;
  /** Probes in a full sweep, and those of them still to make since the point moved. */
  readonly sweep: number;
  left: number;
}

// Tuned on the paper's functions with moved optima.
const STRIDE_FACTOR = { failure: 0.5, success: 1.8 };

export function createDeltas({ variables, random }: StrategyContext): Deltas {
  const { count, levels } = variables;
  const order = randomOrder(new Int32Array(count), random);
  const stride = new Float64Array(count);
  let sweep = 0;
  for (let v = 0; v < count; v++) {
    const range = levels[v];
    stride[v] = variables.isOrdered(v)
      ? (random.below(2) - 0.5) * (range / 2)
      : random.below(range);
    sweep += triesNeeded(variables, v);
  }
  const loss = new Float64Array(count).fill(Number.NaN);
  const [bestLevel, tries] = [new Float64Array(count), new Int32Array(count)];
  return { loss, bestLevel, stride, tries, order, cursor: 0, sweep, left: sweep };
}

/** Changes variable `v` of `genome` to the next level that it has to try. */
export function probe(
  deltas: Deltas,
  genome: Genome,
  v: number,
  { variables }: StrategyContext,
): void {
  const { stride, tries } = deltas;
  const levels = variables.levels[v];
  const level = variables.read(genome, v);
  if (tries[v]++ < triesNeeded(variables, v)) deltas.left--;
  if (variables.isOrdered(v)) {
    variables.write(genome, v, stepFrom(level, stride[v], levels));
    // As if it will fail: turn round and shorten. `record` undoes that for a success.
    stride[v] *= Math.abs(stride[v]) > 1 ? -STRIDE_FACTOR.failure : -1;
  } else {
    stride[v] = (stride[v] + 1) % levels;
    if (stride[v] === level) stride[v] = (level + 1) % levels;
    variables.write(genome, v, stride[v]);
  }
}

/** The next variable that is not fully probed. Call it only while `left` > 0. */
export function nextUnprobed(deltas: Deltas, { variables }: StrategyContext): number {
  const { order, tries } = deltas;
  for (;;) {
    const v = order[deltas.cursor];
    deltas.cursor = (deltas.cursor + 1) % order.length;
    if (tries[v] < triesNeeded(variables, v)) return v;
  }
}

/** Notes what `genome`, which is `base` with variable `v` changed, scored. */
export function record(
  deltas: Deltas,
  base: Point,
  genome: Genome,
  score: number,
  v: number,
  { variables }: StrategyContext,
): void {
  const level = variables.read(genome, v);
  const step = level - variables.read(base.genome, v);
  // A change that was repaired away is of no use.
  const loss =
    step === 0 ? Number.POSITIVE_INFINITY : score === base.score ? 0 : score - base.score;
  if (variables.levels[v] === 2 || deltas.tries[v] <= 1 || !(loss > deltas.loss[v])) {
    deltas.loss[v] = loss;
    deltas.bestLevel[v] = level;
  }
  if (variables.isOrdered(v) && loss <= 0) {
    deltas.stride[v] =
      Math.sign(step) * Math.min(variables.levels[v] / 2, STRIDE_FACTOR.success * Math.abs(step));
  }
}

/** The point is about to move `from` → `to`: what was changed can be changed back, at a cost. */
export function shift(
  deltas: Deltas,
  from: Genome,
  to: Genome,
  { variables }: StrategyContext,
): void {
  const { loss, bestLevel } = deltas;
  const changed = variables.differences(from, to);
  if (changed.length === 0) return;
  for (const v of changed) {
    bestLevel[v] = variables.read(from, v);
    loss[v] = Math.abs(loss[v]);
  }
  deltas.tries.fill(0);
  deltas.left = deltas.sweep;
}
