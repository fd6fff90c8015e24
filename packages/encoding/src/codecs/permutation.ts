import { readOrder, writeOrder } from "../order.ts";
import type { PermutationVariable } from "../space.ts";
import { itemScale, placesOf } from "./items.ts";
import { asList, type VariableCodec } from "./variable-codec.ts";

export function permutationCodec(variable: PermutationVariable): VariableCodec {
  const { values } = variable;
  const scale = itemScale(variable);
  const items = scale.levels;
  const width = items - 1;
  let size = 1;
  for (let factor = 2; factor <= items; factor++) size *= factor;
  return {
    width,
    size,
    decode(genome, offset) {
      const order = new Array<number>(items);
      readOrder(genome, { offset, items }, order);
      return values ? order.map((item) => values[item]) : order;
    },
    encode(value, genome, offset, place) {
      writeOrder(genome, { offset, items }, placesOf(asList(value, items, place), scale, place));
    },
    unrank(index, genome, offset) {
      for (let i = 0, rest = index; i < width; rest = Math.floor(rest / (items - i++))) {
        genome[offset + i] = rest % (items - i);
      }
    },
    describe(offset, { cardinalities, groups }) {
      for (let i = 0; i < width; i++) cardinalities[offset + i] = items - i;
      if (width > 0) groups.push({ type: "order", offset, width, items });
    },
  };
}
