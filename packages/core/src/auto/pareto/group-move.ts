import type { Genome, Layout } from "@pdt-opt/encoding";
import type { Random } from "../../random/random.ts";
import { activityIn } from "../activity.ts";
import { createArrangement, movesOf } from "../strategies/annealing/group-walk.ts";
import { canMove } from "../strategies/annealing/walk.ts";

/** Makes one move, of any kind, in one of the active orders or subsets. */
export function moveInGroup(
  genome: Genome,
  { layout, random }: { layout: Layout; random: Random },
): void {
  const groups = layout.structure?.groups.filter(canMove).filter(activityIn(layout, genome));
  if (!groups?.length) return;
  const group = groups[random.below(groups.length)];
  const moves = movesOf(group);
  const arrangement = createArrangement(group);
  layout.structure?.canonicalize(genome);
  moves.read(genome, group, arrangement);
  const move = { kind: random.below(moves.kinds), first: 0, last: 0, block: 0, reversed: false };
  if (moves.draw(move, random.below(2) === 0, arrangement, group, random)) {
    moves.apply(move, arrangement, group, genome);
  }
}
