/** A cost for each objective. Lower is better. */
export type Costs = readonly number[];

const RELATIONS = ["equal", "dominates", "dominated", "incomparable"] as const;

type Relation = (typeof RELATIONS)[number];

/** How `a` stands to `b`. One dominates another that it is nowhere worse than, and somewhere better. */
export function relate(a: Costs, b: Costs): Relation {
  // Without branches, since along a front each comparison goes either way.
  let signs = 0;
  for (let k = 0; k < a.length; k++) signs |= +(a[k] < b[k]) | (+(a[k] > b[k]) << 1);
  return RELATIONS[signs];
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
    if (relation === "dominates") continue;
    if (kept < i) front[kept] = front[i];
    kept++;
  }
  if (kept === front.length) return "incomparable";
  front.length = kept;
  return "dominates";
}
