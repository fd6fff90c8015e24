import type { Genome, OrderGroup, SubsetGroup } from "@pdt-opt/encoding";
import type { Random } from "../../../random/random.ts";

/** A group's items: in their order, or for a subset the `size` chosen ones and then the rest. */
export interface Arrangement {
  readonly items: Int32Array;
  readonly placeOf: Int32Array;
  size: number;
}

/** A change to an arrangement. What its numbers mean is up to its neighbourhood. */
export interface Move {
  kind: number;
  first: number;
  last: number;
  block: number;
  reversed: boolean;
}

/** The most features that one move has in one view. */
export const MAX_FEATURES = 200;

/** The moves on one type of group. */
export interface Neighbourhood<Group extends OrderGroup | SubsetGroup = OrderGroup | SubsetGroup> {
  /** The kinds of move, and the ways of seeing a score as a sum over features. */
  readonly kinds: number;
  readonly views: number;
  /** How many features each view has. */
  featureCount(group: Group): number;
  /** About how many moves there are, and how many of them it takes to change everything. */
  scale(group: Group): { readonly moves: number; readonly parts: number };
  read(genome: Genome, group: Group, into: Arrangement): void;
  /** Draws the rest of a move of its `kind`, at times `near`. False if there is none just now. */
  draw(move: Move, near: boolean, from: Arrangement, group: Group, random: Random): boolean;
  /** Lists what `move` gains and loses in `view`, in turn, and returns how many. 0 if it cannot tell. */
  features(move: Move, view: number, from: Arrangement, into: Int32Array): number;
  /** Makes the move in `genome`, which holds `from`. */
  apply(move: Move, from: Arrangement, group: Group, genome: Genome): void;
  /** How much of the group it disturbs, where 1 is usual for a move that is not near. */
  reach(move: Move, group: Group): number;
  /** Makes `move`, drawn when `items` stood at its ends, fit `from`. False if it no longer can. */
  redirect(move: Move, items: readonly [number, number], from: Arrangement, group: Group): boolean;
}
