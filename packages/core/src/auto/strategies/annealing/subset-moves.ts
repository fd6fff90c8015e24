import type { SubsetGroup } from "@pdt-opt/encoding";
import { anyScale } from "../../mutation.ts";
import type { Arrangement, Move, Neighbourhood } from "./neighbourhood.ts";

/** The chosen item at place `first` goes out, and the item at place `last` comes in; or only one. */
const [EXCHANGE, REMOVAL, ADDITION] = [0, 1, 2];

function isPossible(
  { kind }: Move,
  { size }: Arrangement,
  { width, min, max }: SubsetGroup,
): boolean {
  if (kind === EXCHANGE) return size > 0 && size < width;
  return kind === REMOVAL ? size > min : size < max;
}

/** Exchanges, removals and additions. A near exchange is of items declared close together. */
export const subsetMoves: Neighbourhood<SubsetGroup> = {
  kinds: 3,
  views: 1,
  // An item's feature is its being chosen. The last two stand for no item going out, or coming in.
  featureCount: ({ width }) => width + 2,

  scale({ width, min, max }) {
    const parts = Math.max(1, Math.min(max, width - min, width >> 1));
    return { moves: 2 * parts * (width - parts), parts: 2 * parts };
  },

  read(genome, { offset, width }, into) {
    let [chosen, rest] = [0, width];
    for (let item = 0; item < width; item++) {
      const place = genome[offset + item] === 1 ? chosen++ : --rest;
      into.items[place] = item;
      into.placeOf[item] = place;
    }
    into.size = chosen;
  },

  draw(move, near, from, group, random) {
    if (!isPossible(move, from, group)) return false;
    const { items, placeOf, size } = from;
    move.first = random.below(size);
    move.last = Math.min(group.width - 1, size + random.below(group.width - size));
    if (near && move.kind === EXCHANGE) {
      const step = anyScale(group.width - 1, random);
      const item = items[move.first] + (random.below(2) ? step : -step);
      if (item >= 0 && item < group.width && placeOf[item] >= size) move.last = placeOf[item];
    }
    return true;
  },

  features({ kind, first, last }, _, { items }, into) {
    into[0] = kind === REMOVAL ? items.length : items[last];
    into[1] = kind === ADDITION ? items.length + 1 : items[first];
    return 2;
  },

  apply({ kind, first, last }, { items }, { offset }, genome) {
    if (kind !== ADDITION) genome[offset + items[first]] = 0;
    if (kind !== REMOVAL) genome[offset + items[last]] = 1;
  },

  reach: () => 1,

  redirect(move, items, from, group) {
    [move.first, move.last] = [from.placeOf[items[0]], from.placeOf[items[1]]];
    return (
      isPossible(move, from, group) &&
      (move.kind === ADDITION || move.first < from.size) &&
      (move.kind === REMOVAL || move.last >= from.size)
    );
  },
};
