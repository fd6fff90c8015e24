import type { Genome } from "../field.ts";
import { show } from "../show.ts";
import { recordCodec } from "./record.ts";
import { refuse, type VariableCodec } from "./variable-codec.ts";

/** The `kind` of a candidate, which takes no gene within that kind's record. */
function tagCodec(kind: string): VariableCodec {
  return { width: 0, size: 1, decode: () => kind, encode() {}, unrank() {}, describe() {} };
}

/** One gene for the kind, then the genes of every kind in turn. */
export function variantCodec(
  declared: readonly (readonly [string, [string, VariableCodec][]])[],
): VariableCodec {
  let width = 1;
  const kinds = declared.map(([name, variables]) => {
    const codec = recordCodec([["kind", tagCodec(name)], ...variables], `the kind ${show(name)}`);
    const kind = { start: width, codec };
    width += codec.width;
    return kind;
  });
  const names = declared.map(([name]) => name);
  const positions = new Map<unknown, number>(names.map((name, k) => [name, k]));
  function pick(k: number, genome: Genome, offset: number): (typeof kinds)[number] {
    const { start, codec } = kinds[k];
    genome[offset] = k;
    genome.fill(0, offset + 1, offset + start);
    genome.fill(0, offset + start + codec.width, offset + width);
    return kinds[k];
  }
  function exact(decoded: unknown, given: unknown): unknown {
    const { codec } = kinds[positions.get(Object(decoded).kind) as number];
    return codec.exact ? codec.exact(decoded, given) : decoded;
  }
  return {
    width,
    size: kinds.reduce((sum, { codec }) => sum + codec.size, 0),
    decode(genome, offset) {
      const { start, codec } = kinds[genome[offset]];
      return codec.decode(genome, offset + start);
    },
    encode(value, genome, offset, place) {
      if (typeof value !== "object" || value === null) {
        refuse(place, `a record like ${show({ kind: names[0] })}`, value);
      }
      const { kind } = value as { kind?: unknown };
      const k = positions.get(kind) ?? refuse(`${place}.kind`, `one of ${show(names)}`, kind);
      const { start, codec } = pick(k, genome, offset);
      codec.encode(value, genome, offset + start, place);
    },
    exact: kinds.some(({ codec }) => codec.exact) ? exact : undefined,
    canonicalize(genome, offset) {
      const { start, codec } = pick(genome[offset], genome, offset);
      codec.canonicalize?.(genome, offset + start);
    },
    unrank(index, genome, offset) {
      let k = 0;
      let rest = index;
      while (rest >= kinds[k].codec.size) rest -= kinds[k++].codec.size;
      const { start, codec } = pick(k, genome, offset);
      codec.unrank(rest, genome, offset + start);
    },
    describe(offset, description) {
      description.cardinalities[offset] = kinds.length;
      const spans = kinds.map(({ start, codec }) => ({
        offset: offset + start,
        width: codec.width,
      }));
      description.groups.push({ type: "variant", offset, width, kinds: spans });
      for (const { start, codec } of kinds) codec.describe(offset + start, description);
    },
  };
}
