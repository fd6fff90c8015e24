import { listScale, type Scale, scaleOf } from "../scale.ts";
import { show } from "../show.ts";
import type { Items, Json } from "../space.ts";
import { refuse } from "./variable-codec.ts";

/** The items of an order or a subset, by their place in the declaration. */
export function itemScale({ length, values }: Items<Json>): Scale {
  return values ? listScale(values) : scaleOf({ type: "int", min: 0, max: length - 1 });
}

/** The declared place of each item of `list`. Throws for a stranger, or one that stands twice. */
export function placesOf(list: ArrayLike<unknown>, items: Scale, place: string): Int32Array {
  const places = new Int32Array(list.length);
  const seen = new Uint8Array(items.levels);
  for (let i = 0; i < list.length; i++) {
    places[i] = items.levelOf(list[i]) ?? refuse(`${place}[${i}]`, items.rule(), list[i]);
    if (seen[places[i]]++) throw new RangeError(`${place} has ${show(list[i])} twice`);
  }
  return places;
}
