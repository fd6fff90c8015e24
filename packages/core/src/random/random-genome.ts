import { type Genome, type Layout, writeLevel } from "@pdt-opt/encoding";
import type { Random } from "./random.ts";
import { randomizeShares, randomizeSubset } from "./random-group.ts";

/**
 * Fills `genome` so that each variable's values are equally likely, or even in the logarithm where
 * it asks for that. So are the kinds of a variant, whatever their sizes.
 */
export function randomizeGenome(genome: Genome, layout: Layout, random: Random): void {
  const { length, cardinalities } = layout;
  if (layout.binary) {
    let word = 0;
    for (let j = 0; j < length; j++) {
      if ((j & 31) === 0) word = random.int32();
      genome[j] = (word >>> j) & 1;
    }
  } else {
    for (let j = 0; j < length; j++) genome[j] = random.below(cardinalities[j]);
  }
  // Where codes outnumber levels, random bits would favour the levels that have two codes.
  for (const field of layout.fields) {
    if (field.levels !== 2 ** field.width) writeLevel(genome, field, random.below(field.levels));
  }
  if (!layout.structure) return;
  for (const group of layout.structure.groups) {
    if (group.type === "subset") randomizeSubset(genome, group, random);
    if (group.type === "shares") randomizeShares(genome, group, random);
  }
}
