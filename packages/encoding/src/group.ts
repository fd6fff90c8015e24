import type { Field } from "./field.ts";

/** The `width` genes from `offset` on. */
interface Span {
  readonly offset: number;
  readonly width: number;
}

/** An order of `items` things. Its genes mean little one by one: use `readOrder` and `writeOrder`. */
export interface OrderGroup extends Span {
  readonly type: "order";
  readonly items: number;
}

/** A bit for each item. In a canonical genome the chosen ones, from `min` to `max` of them, are 1. */
export interface SubsetGroup extends Span {
  readonly type: "subset";
  readonly min: number;
  readonly max: number;
}

/**
 * A weight for each share, also listed in the layout's `fields`. A share is its level divided by
 * the sum of all their levels, which in a canonical genome is `total`.
 */
export interface SharesGroup extends Span {
  readonly type: "shares";
  readonly fields: readonly Field[];
  readonly total: number;
}

/** The gene at `offset` picks one of `kinds`. The genes of the other kinds are inactive. */
export interface VariantGroup extends Span {
  readonly type: "variant";
  readonly kinds: readonly Span[];
}

/** Genes that only have a meaning together. */
export type Group = OrderGroup | SubsetGroup | SharesGroup | VariantGroup;
