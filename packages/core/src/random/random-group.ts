import { type Genome, type SharesGroup, type SubsetGroup, writeLevel } from "@pdt-opt/encoding";
import type { Random } from "./random.ts";

/** A size from `min` to `max`, as likely as the C(items, size) subsets that have it. */
function randomSize({ width: items, min, max }: SubsetGroup, random: Random): number {
  // From the likeliest size outwards the weights only fall, so none overflows.
  const mode = Math.max(min, Math.min(max, items >> 1));
  let chosen = mode;
  let total = 1;
  for (const step of [1, -1]) {
    let weight = 1;
    for (let size = mode + step; size >= min && size <= max && weight > 1e-12; size += step) {
      weight *= step > 0 ? (items - size + 1) / size : (size + 1) / (items - size);
      total += weight;
      if (random.float() * total < weight) chosen = size;
    }
  }
  return chosen;
}

/** Every subset of an allowed size is equally likely. */
export function randomizeSubset(genome: Genome, group: SubsetGroup, random: Random): void {
  const { offset, width } = group;
  let wanted = randomSize(group, random);
  for (let j = 0; j < width; j++) {
    genome[offset + j] = Number(random.below(width - j) < wanted);
    wanted -= genome[offset + j];
  }
}

/** Exponential draws divided by their sum are uniform over all the ways to share. */
export function randomizeShares(
  genome: Genome,
  { fields, total }: SharesGroup,
  random: Random,
): void {
  const draws = fields.map(() => random.exponential());
  const scale = total / (draws.reduce((sum, draw) => sum + draw) || 1);
  for (const [i, field] of fields.entries())
    writeLevel(genome, field, Math.round(draws[i] * scale));
}
