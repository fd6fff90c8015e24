import type { Layout } from "@pdt-opt/encoding";
import type { Point } from "../strategy.ts";

/** The best result. Under noise the lowest score is the luckiest, so the best of the latest stands for it. */
export interface Best extends Point {
  /** The best of the present window, and the results in that window so far. */
  readonly successor: Point;
  heard: number;
}

/** Enough results to span several strategies' turns. */
const NOISY_WINDOW = 32;

export function createBest(layout: Layout): Best {
  const score = Number.POSITIVE_INFINITY;
  return {
    genome: layout.allocate(),
    score,
    successor: { genome: layout.allocate(), score },
    heard: 0,
  };
}

function take(point: Point, { genome, score }: Point): void {
  point.genome.set(genome);
  point.score = score;
}

export function updateBest(best: Best, result: Point, noisy: boolean): void {
  if (result.score < best.score) take(best, result);
  if (!noisy) return;
  const { successor } = best;
  if (result.score < successor.score) take(successor, result);
  if (++best.heard < NOISY_WINDOW || successor.score === Number.POSITIVE_INFINITY) return;
  take(best, successor);
  successor.score = Number.POSITIVE_INFINITY;
  best.heard = 0;
}
