import type { Genome } from "../field.ts";
import { listScale } from "../scale.ts";
import type { ChoiceVariable } from "../space.ts";
import { asList, refuse, type VariableCodec } from "./variable-codec.ts";

function setGene(index: number, genome: Genome, offset: number): void {
  genome[offset] = index;
}

export const boolCodec: VariableCodec = {
  width: 1,
  size: 2,
  decode: (genome, offset) => genome[offset] === 1,
  encode(value, genome, offset, place) {
    if (typeof value !== "boolean") refuse(place, "true or false", value);
    genome[offset] = Number(value);
  },
  unrank: setGene,
  describe() {},
};

export function choiceCodec({ values }: ChoiceVariable): VariableCodec {
  const { levelOf, rule } = listScale(values);
  return {
    width: 1,
    size: values.length,
    decode: (genome, offset) => values[genome[offset]],
    encode(value, genome, offset, place) {
      genome[offset] = levelOf(value) ?? refuse(place, rule(), value);
    },
    unrank: setGene,
    describe(offset, { cardinalities }) {
      cardinalities[offset] = values.length;
    },
  };
}

export function bitsCodec(width: number): VariableCodec {
  return {
    width,
    size: 2 ** width,
    decode: (genome, offset) =>
      new Uint8Array(width === genome.length ? genome : genome.subarray(offset, offset + width)),
    encode(value, genome, offset, place) {
      const list = asList(value, width, place);
      for (let j = 0; j < width; j++) {
        const bit = list[j];
        if (bit !== 0 && bit !== 1) refuse(`${place}[${j}]`, "0 or 1", bit);
        genome[offset + j] = bit;
      }
    },
    unrank(index, genome, offset) {
      for (let j = 0; j < width; j++) genome[offset + j] = Math.floor(index / 2 ** j) % 2;
    },
    describe() {},
  };
}
