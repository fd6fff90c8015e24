import { spaceCodec } from "./codecs/space-codec.ts";
import type { Description } from "./codecs/variable-codec.ts";
import type { Field, Genome } from "./field.ts";
import { parseSpace } from "./parse-space.ts";
import type { Candidate, Space } from "./space.ts";
import { createStructure, type Structure } from "./structure.ts";

/** The shape of a space's genomes: all that an algorithm knows of a problem. */
export interface Layout {
  /** The number of genes. 0 when the space is one constant number. */
  readonly length: number;
  /** How many values each gene takes. */
  readonly cardinalities: Uint32Array;
  /** Whether every gene takes exactly two values. */
  readonly binary: boolean;
  /**
   * What is ordered, in genome order: ints, reals, ordered choices and each of a set of shares.
   * Every other gene is a variable by itself, unless `structure` puts it in a group.
   */
  readonly fields: readonly Field[];
  /**
   * Present when the space has an order, a subset, shares, a variant or an int on a log scale. An
   * algorithm may ignore it, for every genome spells a valid candidate.
   */
  readonly structure?: Structure;
  /** `count` zeroed genomes laid end to end in one array. Default 1. */
  allocate(count?: number): Genome;
}

/** Converts between a space's candidates and their genomes. */
export interface Codec<C> extends Layout {
  /** The candidate that `genome` spells, sharing no buffer with it. */
  decode(genome: Genome): C;
  /**
   * The canonical genome of `candidate`, with reals and shares moved to their grids and bits given
   * as any list. Throws when it is outside the space, calling it `name` (default "candidate").
   */
  encode(candidate: unknown, options?: { into?: Genome; name?: string }): Genome;
  /**
   * A copy of `candidate`, which encodes to `genome`, with its reals and shares exactly as given.
   * Undefined when they all lie on their grids, so that `decode(genome)` is the same.
   */
  offGrid(candidate: unknown, genome: Genome): C | undefined;
}

/** Validates `space` and lays its variables out as genes, in the order they are written. */
export function createCodec<const S extends Space>(space: S): Codec<Candidate<S>> {
  const root = spaceCodec(parseSpace(space));
  const length = root.width;
  const cardinalities = new Uint32Array(length).fill(2);
  const description: Description = { cardinalities, fields: [], groups: [] };
  root.describe(0, description);
  const structure = createStructure(root, description);
  const Genes = cardinalities.some((values) => values > 256) ? Uint16Array : Uint8Array;
  return {
    length,
    cardinalities,
    binary: cardinalities.every((values) => values === 2),
    fields: description.fields,
    ...(structure && { structure }),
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
