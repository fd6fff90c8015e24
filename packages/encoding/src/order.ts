import type { Genome } from "./field.ts";

/** Where an order's genes start, and how many things it orders. */
interface OrderPlace {
  readonly offset: number;
  readonly items: number;
}

/**
 * Fills `order` with each of 0 to `items` − 1. The genes are the draws of a Fisher–Yates shuffle:
 * step i swaps places i and i + gene i. So genomes and orders match one to one, and a change to
 * one gene moves at most three items.
 */
export function readOrder(
  genome: Genome,
  { offset, items }: OrderPlace,
  order: Int32Array | number[],
): void {
  for (let i = 0; i < items; i++) order[i] = i;
  for (let i = 0; i < items - 1; i++) {
    const j = i + genome[offset + i];
    const item = order[j];
    order[j] = order[i];
    order[i] = item;
  }
}

let itemAt = new Int32Array(0);
let placeOf = new Int32Array(0);

/** Spells `order`, which holds each of 0 to `items` − 1 once. */
export function writeOrder(
  genome: Genome,
  { offset, items }: OrderPlace,
  order: ArrayLike<number>,
): void {
  if (itemAt.length < items) [itemAt, placeOf] = [new Int32Array(items), new Int32Array(items)];
  const at = itemAt;
  const place = placeOf;
  for (let i = 0; i < items; i++) at[i] = place[i] = i;
  for (let i = 0; i < items - 1; i++) {
    const j = place[order[i]];
    const displaced = at[i];
    genome[offset + i] = j - i;
    at[j] = displaced;
    place[displaced] = j;
  }
}
