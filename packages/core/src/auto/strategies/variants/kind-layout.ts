import {
  bits,
  choice,
  createCodec,
  type Field,
  type Group,
  int,
  type Layout,
  permutation,
  real,
  type Space,
  shares,
  subset,
  type VariantGroup,
  variant,
} from "@pdt-opt/encoding";
import { needsOwnMoves, variablesOf } from "../../variables.ts";

/** One kind of a variant as a space by itself, with no gene of the other kinds. */
export interface Kind {
  /** The gene that picks the kind, and its value. */
  readonly gene: number;
  readonly value: number;
  /** The genes of its own variables. */
  readonly own: Int32Array;
  /** Made on first use. Gene j of `layout` is gene `genes[j]` of the whole space. */
  part(): { readonly layout: Layout; readonly genes: Int32Array };
}

/** The kinds of the variants that lie in no other. A kind's layout has the inner ones. */
export interface Kinds {
  readonly list: readonly Kind[];
  /** For each variant, the gene that picks its kind, and the place of its first in `list`. */
  readonly variants: readonly { readonly gene: number; readonly first: number }[];
  /** The variables that the kinds' layouts reach between them. */
  readonly size: number;
  /** The share of the active genes that the kinds' layouts reach between them. */
  readonly coverage: number;
}

type Span = VariantGroup["kinds"][number];

/** Up to this many variables outside all variants are tuned afresh with each kind. */
const MAX_COMMON = 16;

/** What starts at each gene. */
interface Index {
  readonly cardinalities: Uint32Array;
  readonly fields: Map<number, Field>;
  readonly groups: Map<number, Group>;
}

function groupSpace(group: Group, index: Index): Space {
  switch (group.type) {
    case "order":
      return permutation(group.items);
    case "subset":
      return subset(group.width, { min: group.min, max: group.max });
    case "shares":
      return shares(group.fields.length);
    case "variant":
      return variant(Object.fromEntries(group.kinds.map((kind, k) => [k, spaceOf([kind], index)])));
  }
}

function fieldSpace({ width, levels, code }: Field): Space {
  if (levels === 2 ** width) return real(0, 1, { bits: width, code });
  return code === "gray" ? int(0, levels - 1) : real(0, levels - 1, { step: 1, code });
}

/** A space that is laid out as the genes of `spans` are. */
function spaceOf(spans: readonly Span[], index: Index): Record<string, Space> {
  const { cardinalities, fields, groups } = index;
  const isBit = (gene: number): boolean =>
    cardinalities[gene] === 2 && !groups.has(gene) && !fields.has(gene);
  // A space cannot be empty, and a constant takes no gene.
  const parts: Space[] = [int(0, 0)];
  for (const { offset, width } of spans) {
    for (let gene = offset; gene < offset + width; ) {
      const [group, field] = [groups.get(gene), fields.get(gene)];
      let taken = (group ?? field)?.width ?? 1;
      while (isBit(gene) && gene + taken < offset + width && isBit(gene + taken)) taken++;
      if (group) parts.push(groupSpace(group, index));
      else if (field) parts.push(fieldSpace(field));
      else if (isBit(gene)) parts.push(bits(taken));
      else parts.push(choice(Array.from({ length: cardinalities[gene] }, (_, value) => value)));
      gene += taken;
    }
  }
  return Object.fromEntries(parts.entries());
}

function genesOf(spans: readonly Span[]): Int32Array {
  return Int32Array.from(
    spans.flatMap(({ offset, width }) => Array.from({ length: width }, (_, j) => offset + j)),
  );
}

function partOf(spans: readonly Span[], index: Index): ReturnType<Kind["part"]> {
  return { layout: createCodec(spaceOf(spans, index)), genes: genesOf(spans) };
}

/** The number of variables, with an order or a sized subset counted by its genes. */
export function dimensionOf(layout: Layout): number {
  const groups = layout.structure?.groups.filter(needsOwnMoves) ?? [];
  return groups.reduce((sum, { width }) => sum + width, variablesOf(layout).count);
}

function findKinds(layout: Layout): Kinds {
  const { length, cardinalities, fields, structure } = layout;
  const variants: VariantGroup[] = [];
  const outside: Span[] = [];
  let end = 0;
  for (const group of structure?.groups ?? []) {
    if (group.type !== "variant" || group.offset < end) continue;
    variants.push(group);
    outside.push({ offset: end, width: group.offset - end });
    end = group.offset + group.width;
  }
  if (!structure || variants.length === 0) return { list: [], variants: [], size: 0, coverage: 0 };
  outside.push({ offset: end, width: length - end });
  const index = {
    cardinalities,
    fields: new Map(fields.map((field) => [field.offset, field])),
    groups: new Map(structure.groups.map((group) => [group.offset, group])),
  };
  const { layout: common } = partOf(outside, index);
  const few = dimensionOf(common) <= MAX_COMMON;
  const own = variants.reduce((sum, { width, kinds }) => sum + width / kinds.length, 0);
  const list = variants.flatMap(({ offset, kinds }) =>
    kinds.map((span, value): Kind => {
      let part: ReturnType<Kind["part"]> | undefined;
      return {
        gene: offset,
        value,
        own: genesOf([span]),
        part: () => (part ??= partOf(few ? [...outside, span] : [span], index)),
      };
    }),
  );
  return {
    list,
    variants: list.flatMap(({ gene, value }, first) => (value === 0 ? { gene, first } : [])),
    size: dimensionOf(layout),
    coverage: few ? 1 : own / (own + common.length),
  };
}

const cache = new WeakMap<Layout, Kinds>();

export function kindsOf(layout: Layout): Kinds {
  if (!cache.has(layout)) cache.set(layout, findKinds(layout));
  return cache.get(layout) as Kinds;
}
