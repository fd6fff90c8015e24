import type { Space } from "@pdt-opt/core";
import { createCodec } from "@pdt-opt/encoding";

/** Gives a stored candidate as its objective had it. Throws, naming `place`, if it is outside `space`. */
export function candidateCheck(space: Space): (given: unknown, place: string) => unknown {
  const codec = createCodec(space);
  // Only bits are stored in another form, and decoding is slow for a thousand variables.
  const hasBits = JSON.stringify(space).includes('"type":"bits"');
  return (given, place) => {
    const genome = codec.encode(given, { name: `${place}: candidate` });
    return hasBits ? (codec.offGrid(given, genome) ?? codec.decode(genome)) : given;
  };
}
