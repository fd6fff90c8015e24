import { type Genome, type Layout, type Random, randomizeGenome } from "@pdt-opt/core";
import {
  type OrderGroup,
  readOrder,
  type SubsetGroup,
  type VariantGroup,
  writeOrder,
} from "@pdt-opt/encoding";
import { changeGene } from "../change-gene.ts";
import { exchange, type Operator } from "./operator.ts";

/** Order crossover (Davis, 1985), and the reversal of a segment. */
export function orderOperator(group: OrderGroup): Operator {
  const { offset, items } = group;
  function read(genome: Genome): number[] {
    const order: number[] = [];
    readOrder(genome, group, order);
    return order;
  }
  /** The start and end of at least two places. */
  function segment(random: Random): [number, number] {
    const one = random.below(items);
    const other = (one + 1 + random.below(items - 1)) % items;
    return [Math.min(one, other), Math.max(one, other) + 1];
  }
  return {
    offset,
    cross(a, b, random) {
      const [start, end] = segment(random);
      const child = (own: number[], other: number[]): number[] => {
        const kept = new Set(own.slice(start, end));
        const rest = other.filter((item) => !kept.has(item));
        return [...rest.slice(0, start), ...kept, ...rest.slice(start)];
      };
      const [x, y] = [read(a), read(b)];
      writeOrder(a, group, child(x, y));
      writeOrder(b, group, child(y, x));
    },
    mutate(genome, random) {
      const order = read(genome);
      const [start, end] = segment(random);
      const reversed = order.slice(start, end).reverse();
      writeOrder(genome, group, [...order.slice(0, start), ...reversed, ...order.slice(end)]);
    },
  };
}

/**
 * Children keep the items that both parents have, and share out the others. A mutation adds or
 * drops an item, or replaces it where the size demands that. Every size stays within its limits.
 */
export function subsetOperator({ offset, width, min, max }: SubsetGroup): Operator {
  const genes = Array.from({ length: width }, (_, j) => offset + j);
  const sizeOf = (genome: Genome): number => genes.reduce((sum, j) => sum + genome[j], 0);
  return {
    offset,
    cross(a, b, random) {
      const unshared = genes.filter((j) => a[j] !== b[j]);
      const [first, second] = [sizeOf(a), sizeOf(b)];
      const size = Math.min(first, second) + random.below(Math.abs(first - second) + 1);
      const wanted = size - (first + second - unshared.length) / 2;
      for (const [i, j] of random.shuffle(unshared).entries()) {
        a[j] = Number(i < wanted);
        b[j] = 1 - a[j];
      }
    },
    mutate(genome, random) {
      const gene = offset + random.below(width);
      const unlike = genes.filter((j) => genome[j] !== genome[gene]);
      const size = sizeOf(genome) + (genome[gene] === 1 ? -1 : 1);
      if (size < min || size > max) {
        if (unlike.length === 0) return;
        genome[unlike[random.below(unlike.length)]] ^= 1;
      }
      genome[gene] ^= 1;
    },
  };
}

/** A kind is inherited together with its variables, and a new kind gets random ones. */
export function variantOperator({ offset, width }: VariantGroup, layout: Layout): Operator {
  return {
    offset,
    cross(a, b, random) {
      if (a[offset] !== b[offset] && random.float() < 0.5) exchange(a, b, offset, width);
    },
    mutate(genome, random) {
      const drawn = layout.allocate();
      randomizeGenome(drawn, layout, random);
      genome.set(drawn.subarray(offset + 1, offset + width), offset + 1);
      changeGene(genome, offset, layout, random);
    },
  };
}
