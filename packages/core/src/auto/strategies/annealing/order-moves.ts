import { type OrderGroup, readOrder, writeOrder } from "@pdt-opt/encoding";
import { anyScale } from "../../mutation.ts";
import { MAX_FEATURES, type Move, type Neighbourhood } from "./neighbourhood.ts";

/**
 * Each changes the places from `first` to `last`. An insertion or a block move takes `block` items
 * from the front of them to the back, or −`block` from the back to the front.
 */
const [SWAP, REVERSAL, INSERTION, BLOCK_MOVE] = [0, 1, 2, 3];

/**
 * A score may be a sum over neighbours (a tour), over successors (set-up times), over the places of
 * items (a layout), or over which of two comes first (a ranking, or waiting times).
 */
const VIEWS = { neighbours: 0, successors: 1, places: 2, precedence: 3 };

function rearrange({ kind, first, last, block, reversed }: Move, order: Int32Array): void {
  if (kind === SWAP) {
    [order[first], order[last]] = [order[last], order[first]];
    return;
  }
  // A rotation is three reversals, or two if the block is to arrive reversed.
  if (kind !== REVERSAL) {
    const cut = block > 0 ? first + block : last + 1 + block;
    if (!reversed || block < 0) order.subarray(first, cut).reverse();
    if (!reversed || block > 0) order.subarray(cut, last + 1).reverse();
  }
  order.subarray(first, last + 1).reverse();
}

/** Notes that `item` leaves the place `from` for `to`. */
function travel(into: Int32Array, at: number, order: Int32Array, from: number, to: number): number {
  into[at] = order[from] * order.length + to;
  into[at + 1] = order[from] * order.length + from;
  return at + 2;
}

/** The items that only shift along are left out: the travellers' features stand for them too. */
function placeFeatures(move: Move, order: Int32Array, into: Int32Array): number {
  const { kind, first, last, block, reversed } = move;
  if (kind < INSERTION)
    return travel(into, travel(into, 0, order, first, last), order, last, first);
  const [start, end] = block > 0 ? [first, last] : [last, first];
  const span = block - Math.sign(block);
  const count = travel(into, 0, order, start, reversed ? end : end - span);
  return span === 0 ? count : travel(into, count, order, start + span, reversed ? end - span : end);
}

/** The pairs that a move joins and parts. The last item counts as next to the first. */
function pairFeatures(move: Move, directed: boolean, order: Int32Array, into: Int32Array): number {
  const { kind, first, last, block, reversed } = move;
  const n = order.length;
  let count = 0;
  const pair = (a: number, b: number): void => {
    into[count++] = directed || a < b ? a * n + b : b * n + a;
  };
  const [front, back] = [order[first], order[last]];
  let [newFront, newBack] = [back, front];
  if (kind >= INSERTION) {
    const cut = block > 0 ? first + block : last + 1 + block;
    const [turnsFront, turnsBack] = [reversed && block > 0, reversed && block < 0];
    newFront = turnsBack ? back : order[cut];
    newBack = turnsFront ? front : order[cut - 1];
    pair(turnsBack ? order[cut] : back, turnsFront ? order[cut - 1] : front);
    pair(order[cut - 1], order[cut]);
  } else if (last - first === 1) {
    if (directed) {
      pair(back, front);
      pair(front, back);
    }
  } else if (kind === SWAP) {
    pair(back, order[first + 1]);
    pair(front, order[first + 1]);
    pair(order[last - 1], front);
    pair(order[last - 1], back);
  }
  const whole = last - first === n - 1;
  const [before, after] = [order[(first || n) - 1], order[last + 1 === n ? 0 : last + 1]];
  pair(whole ? newBack : before, newFront);
  pair(before, front);
  if (whole) return count;
  pair(newBack, after);
  pair(back, after);
  return count;
}

/** The pairs whose order a move turns round, or none if they are too many. */
function precedenceFeatures(move: Move, order: Int32Array, into: Int32Array): number {
  const { kind, first, last, block, reversed } = move;
  const n = order.length;
  const cut = block > 0 ? first + block : last + 1 + block;
  let count = 0;
  for (let i = first; i < last; i++) {
    // Item i falls behind the items at the places from `from` to `to`.
    let [from, to] = [i + 1, last];
    if (kind === SWAP && i > first) from = last;
    if (kind >= INSERTION) {
      const turns = reversed && block > 0 === i < cut;
      if (!turns) [from, to] = i < cut ? [cut, last] : [0, -1];
    }
    if (count + 2 * (to - from + 1) > MAX_FEATURES) return 0;
    for (let j = from; j <= to; j++) {
      into[count++] = order[j] * n + order[i];
      into[count++] = order[i] * n + order[j];
    }
  }
  return count;
}

/** Swaps, reversals, insertions and block moves. */
export const orderMoves: Neighbourhood<OrderGroup> = {
  kinds: 4,
  views: 4,
  featureCount: ({ items }) => items * items,
  scale: ({ items }) => ({ moves: items * items, parts: items }),

  read(genome, group, { items, placeOf }) {
    readOrder(genome, group, items);
    for (let place = 0; place < items.length; place++) placeOf[items[place]] = place;
  },

  draw(move, near, _, { items }, random) {
    const from = random.below(items);
    const to = near ? -1 : (from + 1 + random.below(items - 1)) % items;
    const length = near ? anyScale(items - 1, random) : Math.abs(to - from);
    move.first = near ? from % (items - length) : Math.min(from, to);
    move.last = move.first + length;
    const block = move.kind === BLOCK_MOVE ? 1 + anyScale(Math.max(1, length >> 1), random) : 1;
    const coins = random.int32();
    move.block = Math.min(length, block) * (coins & 1 ? 1 : -1);
    move.reversed = move.kind === BLOCK_MOVE && coins < 0;
    return true;
  },

  features(move, view, { items }, into) {
    if (view === VIEWS.precedence) return precedenceFeatures(move, items, into);
    if (view === VIEWS.places) return placeFeatures(move, items, into);
    return pairFeatures(move, view === VIEWS.successors, items, into);
  },

  apply(move, { items }, group, genome) {
    const order = items.slice();
    rearrange(move, order);
    writeOrder(genome, group, order);
  },

  reach: ({ first, last }, { items }) => (3 * (last - first)) / items,

  redirect(move, items, { placeOf }) {
    const [from, to] = [placeOf[items[0]], placeOf[items[1]]];
    [move.first, move.last] = [Math.min(from, to), Math.max(from, to)];
    const block = Math.min(Math.abs(move.block), move.last - move.first);
    move.block = block * Math.sign(move.block * (to - from));
    return true;
  },
};
