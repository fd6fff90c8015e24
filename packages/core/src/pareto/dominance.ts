/** A cost for each objective. Lower is better. */
export type Costs = readonly number[];

export type Relation = "dominates" | "dominated" | "equal" | "incomparable";

/** How `a` stands to `b`. One dominates another that it is nowhere worse than, and somewhere better. */
export function relate(a: Costs, b: Costs): Relation {
  let [better, worse] = [false, false];
  for (let k = 0; k < a.length; k++) {
    if (a[k] < b[k]) better = true;
    else if (a[k] > b[k]) worse = true;
  }
  if (better) return worse ? "incomparable" : "dominates";
  return worse ? "dominated" : "equal";
}

/**
 * Removes from `front`, whose members do not dominate each other, those that `costs` dominates.
 * Returns "dominated" or "equal" if a member is as good, and then removes none.
 */
export function makeRoom(front: { readonly costs: Costs }[], costs: Costs): Relation {
  let kept = 0;
  for (let i = 0; i < front.length; i++) {
    const relation = relate(costs, front[i].costs);
    if (relation === "dominated" || relation === "equal") return relation;
    if (relation === "incomparable") front[kept++] = front[i];
  }
  if (kept === front.length) return "incomparable";
  front.length = kept;
  return "dominates";
}
