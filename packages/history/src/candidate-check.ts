import type { Space } from "@pdt-opt/core";
import { createCodec } from "@pdt-opt/encoding";

/**
 * Gives a stored candidate as its objective would have it, so that two spellings of one candidate
 * come out the same. Throws, naming `place`, if it is outside `space`.
 */
export function candidateCheck(space: Space): (given: unknown, place: string) => unknown {
  const codec = createCodec(space);
  return (given, place) => {
    const genome = codec.encode(given, { name: `${place}: candidate` });
    return codec.offGrid(given, genome) ?? codec.decode(genome);
  };
}
