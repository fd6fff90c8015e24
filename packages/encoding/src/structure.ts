import type { Description, VariableCodec } from "./codecs/variable-codec.ts";
import type { Genome } from "./field.ts";
import type { Group } from "./group.ts";

/** How the genes of a layout depend on each other. */
export interface Structure {
  /** In genome order, so a variant comes before the groups inside its kinds. */
  readonly groups: readonly Group[];
  /** The number of distinct candidates; Infinity from 2^53 on. */
  readonly size: number;
  /** Sets `active[j]` to 0 if gene j belongs to a kind that `genome` does not pick, else to 1. */
  markActive(genome: Genome, active: Uint8Array): void;
  /** Rewrites `genome` as the one that `encode` gives for its candidate. Inactive genes become 0. */
  canonicalize(genome: Genome): void;
  /** Fills `genome` with candidate number `index`, from 0 to `size` − 1, in canonical form. */
  unrank(index: number, genome: Genome): void;
}

export function createStructure(
  root: VariableCodec,
  { fields, groups }: Description,
): Structure | undefined {
  if (groups.length === 0 && fields.every((field) => field.values === undefined)) return undefined;
  const variants = groups.filter((group) => group.type === "variant");
  return {
    groups,
    size: root.size < 2 ** 53 ? root.size : Number.POSITIVE_INFINITY,
    markActive(genome, active) {
      active.fill(1);
      for (const { offset, width, kinds } of variants) {
        const kind = kinds[genome[offset]];
        active.fill(0, offset + 1, kind.offset);
        active.fill(0, kind.offset + kind.width, offset + width);
      }
    },
    canonicalize: (genome) => root.canonicalize?.(genome, 0),
    unrank: (index, genome) => root.unrank(index, genome, 0),
  };
}
