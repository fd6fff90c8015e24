import { binomial } from "../binomial.ts";
import type { Genome } from "../field.ts";
import type { SubsetVariable } from "../space.ts";
import { itemScale, placesOf } from "./items.ts";
import { isList, refuse, type VariableCodec } from "./variable-codec.ts";

function mix(state: number): number {
  const once = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return twice ^ (twice >>> 15);
}

/**
 * Clears or sets as few bits as leaves from `min` to `max` of them set. A hash of the bits picks
 * which, by selection sampling, so that an item's place in the list does not favour it.
 */
function fitSize(bits: Genome, min: number, max: number): void {
  let count = 0;
  for (let j = 0; j < bits.length; j++) count += bits[j];
  if (count >= min && count <= max) return;
  let state = bits.length;
  for (let j = 0; j < bits.length; j++) if (bits[j] === 1) state = mix(state + j + 1);
  const surplus = count > max ? 1 : 0;
  let flips = surplus ? count - max : min - count;
  let left = surplus ? count : bits.length - count;
  for (let j = 0; flips > 0; j++) {
    if (bits[j] !== surplus) continue;
    state = (state + 0x9e3779b9) | 0;
    if ((mix(state) >>> 0) * 2 ** -32 * left-- >= flips) continue;
    bits[j] ^= 1;
    flips--;
  }
}

export function subsetCodec(variable: SubsetVariable): VariableCodec {
  const { values } = variable;
  const scale = itemScale(variable);
  const width = scale.levels;
  const { min = variable.size ?? 0, max = variable.size ?? width } = variable;
  let size = 0;
  for (let count = min; count <= max && size < 2 ** 53; count++) size += binomial(width, count);
  const bits = new Uint8Array(width);
  return {
    width,
    size,
    decode(genome, offset) {
      bits.set(genome.subarray(offset, offset + width));
      fitSize(bits, min, max);
      const chosen: unknown[] = [];
      for (let j = 0; j < width; j++) if (bits[j] === 1) chosen.push(values ? values[j] : j);
      return chosen;
    },
    encode(value, genome, offset, place) {
      if (!isList(value) || value.length < min || value.length > max) {
        refuse(place, `a list of ${min === max ? min : `${min} to ${max}`} of its items`, value);
      }
      const chosen = placesOf(value, scale, place);
      genome.fill(0, offset, offset + width);
      for (const j of chosen) genome[offset + j] = 1;
    },
    canonicalize: (genome, offset) => fitSize(genome.subarray(offset, offset + width), min, max),
    unrank(index, genome, offset) {
      let rest = index;
      let count = min;
      while (rest >= binomial(width, count)) rest -= binomial(width, count++);
      // The combinatorial number system: C(j, count) subsets lie wholly below item j.
      for (let j = width - 1; j >= 0; j--) {
        const below = binomial(j, count);
        genome[offset + j] = Number(rest >= below);
        if (rest >= below) [rest, count] = [rest - below, count - 1];
      }
    },
    describe(offset, { groups }) {
      groups.push({ type: "subset", offset, width, min, max });
    },
  };
}
