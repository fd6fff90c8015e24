import type { Genome, Layout } from "@pdt-opt/encoding";
import { copyGenome } from "../copy-genome.ts";
import type { Point, StrategyContext } from "./strategy.ts";

/**
 * A point that moves to its best child each round; a tie goes to the child, so plateaus are crossed.
 * The changes of all children that were no worse are also merged into one, which is tried next.
 * That makes a batch of trials nearly as good as the same trials made one after another.
 */
export interface Incumbent extends Point {
  readonly child: Point;
  /** Children this round that were no worse. */
  accepted: number;
  readonly merged: Genome;
  mergeWaiting: boolean;
}

export function createIncumbent(layout: Layout): Incumbent {
  return {
    genome: layout.allocate(),
    score: Number.POSITIVE_INFINITY,
    child: { genome: layout.allocate(), score: 0 },
    accepted: 0,
    merged: layout.allocate(),
    mergeWaiting: false,
  };
}

export function moveTo(incumbent: Incumbent, genome: Genome, score: number): void {
  copyGenome(incumbent.genome, genome);
  incumbent.score = score;
  incumbent.accepted = 0;
  incumbent.mergeWaiting = false;
}

/** Fills `genome` with the merged child, if one is waiting. */
export function takeMerged(incumbent: Incumbent, genome: Genome): boolean {
  if (!incumbent.mergeWaiting) return false;
  incumbent.mergeWaiting = false;
  copyGenome(genome, incumbent.merged);
  return true;
}

export function offer(
  incumbent: Incumbent,
  genome: Genome,
  score: number,
  { variables }: StrategyContext,
): void {
  if (score > incumbent.score) return;
  const { child, merged } = incumbent;
  const earlier = incumbent.accepted++;
  if (earlier === 1) copyGenome(merged, child.genome);
  if (earlier === 0 || score <= child.score) {
    copyGenome(child.genome, genome);
    child.score = score;
  }
  if (earlier === 0) return;
  // Where children disagree, the best so far wins.
  for (const v of variables.differences(genome, incumbent.genome)) {
    if (score === child.score || variables.same(merged, incumbent.genome, v)) {
      variables.write(merged, v, variables.read(genome, v));
    }
  }
}

/**
 * Has the change from `from` to `to` tried next on the point, with any that wait already. That is
 * how a gain on a point that has since moved on is not lost.
 */
export function carryOver(
  incumbent: Incumbent,
  from: Genome,
  to: Genome,
  { variables }: StrategyContext,
): void {
  const { merged } = incumbent;
  if (!incumbent.mergeWaiting) merged.set(incumbent.genome);
  for (const v of variables.differences(from, to))
    variables.write(merged, v, variables.read(to, v));
  incumbent.mergeWaiting = true;
}

/** Ends the round. */
export function advance(incumbent: Incumbent): void {
  const { accepted, child } = incumbent;
  if (accepted === 0) return;
  moveTo(incumbent, child.genome, child.score);
  incumbent.mergeWaiting = accepted > 1;
}
