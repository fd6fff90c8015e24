import type { Group, Layout, OrderGroup, SubsetGroup } from "@pdt-opt/encoding";
import { DISALLOWED_SCORE, INFEASIBLE_SCORE } from "../../../score.ts";
import { activityIn } from "../../activity.ts";
import type { Point } from "../../strategy.ts";
import { createArrangement, createGroupWalk, type GroupWalk, movesOf } from "./group-walk.ts";
import { createMoveModel, type MoveModel } from "./move-model.ts";
import { createSchedule, type Schedule } from "./schedule.ts";

/** Where the annealing stands, and what it has learnt of scores of that tier. */
export interface Walk extends Point {
  /** Counts its moves, so that a result can be known to stem from an earlier place. */
  version: number;
  readonly groups: GroupWalk[];
  active: GroupWalk[];
  readonly model: MoveModel;
  readonly schedule: Schedule;
  /** The size of the first change of score, in which all later ones are measured; 0 before it. */
  unit: number;
  /** A running mean of the size of a change, and of that of an accepted one. */
  typical: number;
  typicalAccepted: number;
}

/** Feasible, infeasible, not allowed or failed: differences compare only within one of these. */
export function tierOf(score: number): number {
  if (score < DISALLOWED_SCORE) return score < INFEASIBLE_SCORE ? 0 : 1;
  return score < Number.POSITIVE_INFINITY ? 2 : 3;
}

/** A subset of any size is only bits, and one of none or all of its items is a constant. */
export function canMove(group: Group): group is OrderGroup | SubsetGroup {
  if (group.type !== "subset") return group.type === "order";
  const { min, max, width } = group;
  return max - min < width && max > 0 && min < width;
}

export function moveWalk(walk: Walk, { genome, score }: Point, layout: Layout): void {
  walk.genome.set(genome);
  walk.score = score;
  walk.version++;
  // Another search may have left a subset with more bits set, or fewer, than its size allows.
  if (walk.groups.some(({ group }) => group.type === "subset")) {
    layout.structure?.canonicalize(walk.genome);
  }
  const isActive = activityIn(layout, genome);
  walk.active = walk.groups.filter(({ group }) => isActive(group));
  for (const each of walk.active) {
    each.arrangement = createArrangement(each.group);
    movesOf(each.group).read(walk.genome, each.group, each.arrangement);
  }
}

export function startWalk(from: Point, layout: Layout): Walk {
  let features = 0;
  const groups = (layout.structure?.groups ?? []).filter(canMove).map((group) => {
    const walk = createGroupWalk({ ...group }, features);
    features += movesOf(group).views * movesOf(group).featureCount(group);
    return walk;
  });
  const walk = {
    genome: layout.allocate(),
    score: 0,
    version: 0,
    groups,
    active: [],
    model: createMoveModel(features),
    schedule: createSchedule(),
    unit: 0,
    typical: 1,
    typicalAccepted: 0,
  };
  moveWalk(walk, from, layout);
  return walk;
}
