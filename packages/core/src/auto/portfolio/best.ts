import type { Layout } from "@pdt-opt/encoding";
import { INFEASIBLE_SCORE } from "../../score.ts";
import { NOISE } from "../noise.ts";
import type { Point } from "../strategy.ts";

/** The best result. */
export interface Best extends Point {
  /** Under noise, the share of the latest results that were far from it. */
  far: number;
}

export function createBest(layout: Layout): Best {
  return { genome: layout.allocate(), score: Number.POSITIVE_INFINITY, far: NOISE.far.share };
}

export function setBest(best: Point, { genome, score }: Point): void {
  best.genome.set(genome);
  best.score = score;
}

export function updateNoisyBest(best: Best, result: Point, noise: number): void {
  if (result.score < INFEASIBLE_SCORE) {
    const isFar = Math.abs(result.score - best.score) > NOISE.far.deviations * noise;
    best.far += (Number(isFar) - best.far) / NOISE.far.span;
  }
  if (result.score < best.score - NOISE.tie * noise) setBest(best, result);
}

export function isNoisy({ far }: Best, noise: number): boolean {
  return noise > 0 && far <= NOISE.far.share;
}
