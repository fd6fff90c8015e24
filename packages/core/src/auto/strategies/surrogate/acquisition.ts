import {
  logExpectedImprovement,
  logProbabilityBelow,
  varianceNeeded,
} from "./expected-improvement.ts";
import type { GaussianProcess } from "./gaussian-process.ts";

/** A model of a quantity, and the value that it should fall below. */
export interface Goal {
  readonly process: GaussianProcess;
  limit: number;
}

/** The models see a point as (point − centre) / scales. */
export interface Frame {
  readonly centre: Float64Array;
  readonly scales: Float64Array;
}

export function inFrame(
  { centre, scales }: Frame,
  point: Float64Array,
  into: Float64Array = new Float64Array(point.length),
): Float64Array {
  for (let j = 0; j < point.length; j++) into[j] = (point[j] - centre[j]) / scales[j];
  return into;
}

/**
 * The logarithm of the expected improvement of the cost, times the probability of keeping each
 * constraint (Schonlau, Welch and Jones, 1998). Without a cost, it is that of the probability alone.
 */
export class Acquisition {
  /** How far below its limit the cost must fall to count. More explores more. */
  margin = 0;
  /** A factor on the cost's variance, which a fit to few points underrates. */
  inflation = 1;
  readonly #cost: Goal | undefined;
  readonly #constraints: readonly Goal[];
  readonly #frame: Frame;
  readonly #x: Float64Array;

  constructor(cost: Goal | undefined, constraints: readonly Goal[], frame: Frame) {
    this.#cost = cost;
    this.#constraints = constraints;
    this.#frame = frame;
    this.#x = new Float64Array(frame.centre.length);
  }

  /** Its value at `point` if that is above `threshold`, and otherwise some value that is not. */
  valueAbove(point: Float64Array, threshold: number): number {
    const x = inFrame(this.#frame, point, this.#x);
    let value = 0;
    if (this.#cost) {
      const { process, limit } = this.#cost;
      const mean = process.mean(x) + this.margin;
      const needed = varianceNeeded(limit, mean, threshold) / this.inflation;
      const variance = process.variance(needed);
      if (variance < needed) return threshold;
      value = logExpectedImprovement(limit, mean, this.inflation * variance).value;
    }
    for (const { process, limit } of this.#constraints) {
      if (value <= threshold) break;
      value += logProbabilityBelow(limit, process.mean(x), process.variance()).value;
    }
    return value;
  }

  /** Returns its value at `point`, and writes its gradient by the point's numbers. */
  differentiate(point: Float64Array, gradient: Float64Array): number {
    const x = inFrame(this.#frame, point, this.#x);
    gradient.fill(0);
    let value = 0;
    if (this.#cost) {
      const { process, limit } = this.#cost;
      const mean = process.mean(x) + this.margin;
      const term = logExpectedImprovement(limit, mean, this.inflation * process.variance());
      process.addGradient(x, term.byMean, this.inflation * term.byVariance, gradient);
      value = term.value;
    }
    for (const { process, limit } of this.#constraints) {
      const term = logProbabilityBelow(limit, process.mean(x), process.variance());
      process.addGradient(x, term.byMean, term.byVariance, gradient);
      value += term.value;
    }
    for (let j = 0; j < x.length; j++) gradient[j] /= this.#frame.scales[j];
    return value;
  }

  /**
   * Takes a pending point to turn out as predicted, so that the next proposal goes elsewhere: the
   * kriging believer of Ginsbourger, Le Riche and Carraro (2010).
   */
  believe(point: Float64Array): void {
    const x = inFrame(this.#frame, point, this.#x);
    const feasible = this.#constraints.every(({ process, limit }) => process.mean(x) <= limit);
    const cost = this.#cost;
    if (cost && feasible) cost.limit = Math.min(cost.limit, cost.process.mean(x));
    cost?.process.add(x);
    for (const { process } of this.#constraints) process.add(x);
  }
}
