import type { Field, Genome } from "./field.ts";
import { parseSpace } from "./parse-space.ts";
import { type Candidate, isVariable, type Space } from "./space.ts";
import { recordCodec, variableCodec } from "./variable-codec.ts";

/** The shape of a space's genomes: all that an algorithm knows of a problem. */
export interface Layout {
  /** The number of genes. 0 when the space is one constant number. */
  readonly length: number;
  /** How many values each gene takes. */
  readonly cardinalities: Uint32Array;
  /** Whether every gene takes exactly two values. */
  readonly binary: boolean;
  /** The ints and reals, in genome order. Every other gene is a variable by itself. */
  readonly fields: readonly Field[];
  /** `count` zeroed genomes laid end to end in one array. Default 1. */
  allocate(count?: number): Genome;
}

/** Converts between a space's candidates and their genomes. */
export interface Codec<C> extends Layout {
  /** The candidate that `genome` spells, sharing no buffer with it. */
  decode(genome: Genome): C;
  /**
   * The genome of `candidate`, with reals moved to the nearest grid point and bits given as any
   * list. Throws when it is outside the space, calling it `name` (default "candidate").
   */
  encode(candidate: unknown, options?: { into?: Genome; name?: string }): Genome;
  /**
   * A copy of `candidate`, which encodes to `genome`, with its reals exactly as given. Undefined
   * when they all lie on their grids, so that `decode(genome)` is the same.
   */
  offGrid(candidate: unknown, genome: Genome): C | undefined;
}

/** Validates `space` and lays its variables out as genes, in the order they are written. */
export function createCodec<const S extends Space>(space: S): Codec<Candidate<S>> {
  const parsed = parseSpace(space);
  const root = isVariable(parsed) ? variableCodec(parsed) : recordCodec(parsed);
  const length = root.width;
  const cardinalities = new Uint32Array(length).fill(2);
  const fields: Field[] = [];
  root.describe(0, cardinalities, fields);
  const Genes = cardinalities.some((values) => values > 256) ? Uint16Array : Uint8Array;
  return {
    length,
    cardinalities,
    binary: cardinalities.every((values) => values === 2),
    fields,
    allocate: (count = 1) => new Genes(count * length),
    decode: (genome) => root.decode(genome, 0) as Candidate<S>,
    encode(candidate, { into = new Genes(length), name = "candidate" } = {}) {
      root.encode(candidate, into, 0, name);
      return into;
    },
    offGrid(candidate, genome) {
      if (!root.exact) return undefined;
      const decoded = root.decode(genome, 0);
      const exact = root.exact(decoded, candidate);
      return exact === decoded ? undefined : (exact as Candidate<S>);
    },
  };
}
