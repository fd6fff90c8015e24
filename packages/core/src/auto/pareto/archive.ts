import type { Genome } from "@pdt-opt/encoding";
import { type Costs, makeRoom, relate } from "../../pareto/dominance.ts";
import { normalize, type Scale, scaleOf } from "../../pareto/scale.ts";
import { thin } from "../../pareto/thin.ts";
import type { Random } from "../../random/random.ts";
import { anyScale } from "../mutation.ts";
import { ARCHIVE } from "./tuning.ts";

/** A feasible result that no other member dominates. */
export interface Member {
  genome: Genome;
  readonly costs: Costs;
  /** Its costs on the archive's scale. */
  point: number[];
  /** How far the nearest rival would have to move to dominate it, and how far off the nearest is. */
  lead: number;
  breadth: number;
  /** How often it has been a parent. */
  uses: number;
}

/** An even sample of the front so far, from which new candidates are bred. */
export interface Archive {
  members: Member[];
  /** The least and the greatest cost of each objective among all results. Empty before the first. */
  extremes: { readonly costs: number[] }[];
  /** Of the members. An objective in which they all agree has the range of all results. */
  scale: Scale;
  added: number;
}

export function createArchive(): Archive {
  return { members: [], extremes: [], scale: { ideal: [], range: [] }, added: 0 };
}

function rescale(archive: Archive): void {
  const whole = scaleOf(archive.extremes);
  const { ideal, range } = archive.members.length > 0 ? scaleOf(archive.members) : whole;
  archive.scale = { ideal, range: range.map((each, k) => each || whole.range[k]) };
}

/** Notes the costs of any result that has them, feasible or not. */
export function noteExtremes(archive: Archive, costs: Costs): void {
  if (archive.extremes.length === 0)
    archive.extremes = [{ costs: [...costs] }, { costs: [...costs] }];
  const [least, most] = archive.extremes;
  for (let k = 0; k < costs.length; k++) {
    least.costs[k] = Math.min(least.costs[k], costs[k]);
    most.costs[k] = Math.max(most.costs[k], costs[k]);
  }
  if (archive.members.length === 0) rescale(archive);
}

/** The greatest difference between two members in any objective. */
function distance({ point: a }: Member, { point: b }: Member): number {
  let most = 0;
  for (let k = 0; k < a.length; k++) most = Math.max(most, Math.abs(a[k] - b[k]));
  return most;
}

/**
 * Drops the members that survive only by a negligible lead in some objective, which would stretch
 * the scale (α-dominance: Ikeda, Kita and Kobayashi, 2001), and thins the rest.
 */
function prune(archive: Archive): void {
  const kept: { readonly costs: Costs; readonly member: Member }[] = [];
  for (const member of archive.members) {
    const sum = member.point.reduce((a, b) => a + b);
    const costs = member.point.map((cost) => cost + ARCHIVE.leastTradeOff * sum);
    if (makeRoom(kept, costs) !== "dominated") kept.push({ costs, member });
  }
  archive.members = thin(
    kept.map(({ member }) => member),
    ARCHIVE.size,
  );
}

/** About the hypervolume that a member alone dominates. */
function contribution({ lead, breadth, costs }: Member): number {
  let volume = lead;
  for (let k = 1; k < costs.length; k++) volume *= breadth;
  return volume;
}

/** Lowers the lead and the breadth of each to what the other leaves it. */
function crowd(a: Member, b: Member): void {
  let [ahead, behind] = [0, 0];
  for (let k = 0; k < a.point.length; k++) {
    const difference = b.point[k] - a.point[k];
    if (difference > ahead) ahead = difference;
    if (-difference > behind) behind = -difference;
  }
  const apart = Math.max(ahead, behind);
  if (ahead < a.lead) a.lead = ahead;
  if (behind < b.lead) b.lead = behind;
  if (behind > 0 && apart < a.breadth) a.breadth = apart;
  if (apart < b.breadth) b.breadth = apart;
}

function pointOf({ scale }: Archive, costs: Costs): number[] {
  return costs.map((_, k) => normalize(scale, costs, k));
}

/** Measures every member anew, on the scale of those that there are now. */
function remeasure(archive: Archive): void {
  rescale(archive);
  const { members } = archive;
  for (const [i, member] of members.entries()) {
    member.point = pointOf(archive, member.costs);
    member.lead = member.breadth = 1;
    for (let j = 0; j < i; j++) crowd(member, members[j]);
  }
}

/**
 * Adds a feasible result unless it is dominated, and returns about how much hypervolume that gains.
 * A tie goes to the newcomer, so that plateaus are crossed.
 */
export function addToArchive(archive: Archive, genome: Genome, costs: Costs): number {
  const { members } = archive;
  for (const member of members) {
    const relation = relate(costs, member.costs);
    if (relation === "equal") member.genome = genome.slice();
    if (relation === "equal" || relation === "dominated") return 0;
  }
  const point = pointOf(archive, costs);
  const added = { genome: genome.slice(), costs: [...costs], point, lead: 1, breadth: 1, uses: 0 };
  const isBeaten = (member: Member): boolean => relate(costs, member.costs) === "dominates";
  archive.members = members.filter((member) => !isBeaten(member));
  for (const member of archive.members) crowd(added, member);
  const gained = { ...added };
  for (const member of members.filter(isBeaten)) crowd(gained, member);
  archive.members.push(added);
  const due = ++archive.added % ARCHIVE.period === 0;
  if (due) prune(archive);
  const offScale = point.some((cost) => Math.abs(cost - 0.5) > 0.5 + ARCHIVE.scaleSlack);
  if (due || offScale || archive.members.length < ARCHIVE.period) remeasure(archive);
  // A full archive forgets, so the gaps that thinning leaves would seem a gain for ever.
  const resolution = members.length < ARCHIVE.size ? 0 : ARCHIVE.size ** -costs.length;
  return Math.max(0, contribution(gained) - resolution);
}

/** The one of a few members, or of many, that contributes most for how often it has been a parent. */
export function drawParent({ members }: Archive, random: Random): Member {
  let [chosen, most] = [members[0], -1];
  for (let draws = anyScale(ARCHIVE.tournament, random); draws > 0; draws--) {
    const member = members[random.below(members.length)];
    const merit = contribution(member) / (ARCHIVE.freeUses + member.uses);
    if (merit > most) [chosen, most] = [member, merit];
  }
  chosen.uses++;
  return chosen;
}

/** The nearest of a few members, or of many, so that every distance is likely. `parent` if alone. */
export function drawNeighbour(archive: Archive, parent: Member, random: Random): Member {
  const { members } = archive;
  let [chosen, least] = [parent, Number.POSITIVE_INFINITY];
  for (let draws = 1 + anyScale(members.length, random); draws > 0; draws--) {
    const other = members[random.below(members.length)];
    const apart = distance(parent, other);
    if (other !== parent && apart < least) [chosen, least] = [other, apart];
  }
  return chosen;
}
