import { asList, type VariableCodec } from "./variable-codec.ts";

export function arrayCodec(item: VariableCodec, length: number): VariableCodec {
  const { width, exact, canonicalize } = item;
  let size = 1;
  for (let i = 0; i < length && size < 2 ** 53; i++) size *= item.size;
  return {
    width: width * length,
    size,
    decode(genome, offset) {
      const list: unknown[] = [];
      for (let i = 0; i < length; i++) list.push(item.decode(genome, offset + i * width));
      return list;
    },
    encode(value, genome, offset, place) {
      const list = asList(value, length, place);
      for (let i = 0; i < length; i++) {
        item.encode(list[i], genome, offset + i * width, `${place}[${i}]`);
      }
    },
    exact:
      exact &&
      ((decoded, given) => {
        const parts = decoded as unknown[];
        const list = parts.map((part, i) => exact(part, (given as ArrayLike<unknown>)[i]));
        return list.some((part, i) => part !== parts[i]) ? list : decoded;
      }),
    canonicalize:
      canonicalize &&
      ((genome, offset) => {
        for (let i = 0; i < length; i++) canonicalize(genome, offset + i * width);
      }),
    unrank(index, genome, offset) {
      for (let i = 0, rest = index; i < length; i++, rest = Math.floor(rest / item.size)) {
        item.unrank(rest % item.size, genome, offset + i * width);
      }
    },
    describe(offset, description) {
      for (let i = 0; i < length; i++) item.describe(offset + i * width, description);
    },
  };
}
