import {
  type Field,
  type Genome,
  type Layout,
  type OrderGroup,
  readLevel,
  readOrder,
  type SharesGroup,
  type SubsetGroup,
  writeLevel,
  writeOrder,
} from "@pdt-opt/encoding";
import type { Random } from "../../../random/random.ts";

/** One variable of a space, as some of the inputs of a model. */
export interface Feature {
  /** Its places in a point. */
  readonly places: readonly number[];
  read(genome: Genome, point: Float64Array): void;
  write(point: Float64Array, genome: Genome): void;
  /** Changes it a little. A number moves by about `step` of its `units`, and at least one level. */
  move(point: Float64Array, random: Random, step: number, units: Float64Array): void;
}

/** A bool, a choice or a variant's kind: its gene is the code of a category. */
export function categoryFeature({ cardinalities }: Layout, gene: number, place: number): Feature {
  const values = cardinalities[gene];
  return {
    places: [place],
    read(genome, point) {
      point[place] = genome[gene];
    },
    write(point, genome) {
      genome[gene] = point[place];
    },
    move(point, random) {
      point[place] = (point[place] + 1 + random.below(values - 1)) % values;
    },
  };
}

/** The level, from 0 to `top`, nearest to a number from −1 to 1. */
export function levelAt(x: number, top: number): number {
  return Math.max(0, Math.min(top, Math.round(((x + 1) / 2) * top)));
}

export function numberAt(level: number, top: number): number {
  return (2 * level) / top - 1;
}

/** An int, a real or an ordered choice, as a number from −1 to 1. */
export function numberFeature(field: Field, place: number): Feature {
  const top = field.levels - 1;
  const least = Math.ceil(top / (field.values ?? field.levels));
  return {
    places: [place],
    read(genome, point) {
      point[place] = numberAt(readLevel(genome, field), top);
    },
    write: (point, genome) => writeLevel(genome, field, levelAt(point[place], top)),
    move(point, random, step, units) {
      const from = levelAt(point[place], top);
      const draw = (random.normal() * step * units[place] * top) / 2;
      const inwards = from === 0 || (from < top && draw > 0) ? 1 : -1;
      const to = from + inwards * Math.max(least, Math.round(Math.abs(draw)));
      point[place] = numberAt(Math.max(0, Math.min(top, to)), top);
    },
  };
}

/** Each item is a category, in or out. A move adds, drops or exchanges one. */
export function subsetFeature(
  { offset, width, min, max }: SubsetGroup,
  places: readonly number[],
): Feature {
  return {
    places,
    read(genome, point) {
      for (let j = 0; j < width; j++) point[places[j]] = genome[offset + j];
    },
    write(point, genome) {
      for (let j = 0; j < width; j++) genome[offset + j] = point[places[j]];
    },
    move(point, random) {
      const flipped = places[random.below(width)];
      const was = point[flipped];
      const unlike = places.filter((place) => point[place] !== was);
      const size = was === 1 ? width - unlike.length - 1 : unlike.length + 1;
      const fits = size >= min && size <= max;
      if (unlike.length > 0 && (!fits || random.below(2) === 0))
        point[unlike[random.below(unlike.length)]] = was;
      else if (!fits) return;
      point[flipped] = 1 - was;
    },
  };
}

/** Each share is a number, from −1 for none to 1 for all. A move passes some from one to another. */
export function sharesFeature({ fields, total }: SharesGroup, places: readonly number[]): Feature {
  return {
    places,
    read(genome, point) {
      for (const [i, field] of fields.entries())
        point[places[i]] = numberAt(readLevel(genome, field), total);
    },
    write(point, genome) {
      for (const [i, field] of fields.entries())
        writeLevel(genome, field, levelAt(point[places[i]], total));
    },
    move(point, random, step, units) {
      const first = random.below(places.length);
      const giver = places[first];
      const taker = places[(first + 1 + random.below(places.length - 1)) % places.length];
      const size = step * Math.min(units[giver], units[taker]) * random.normal();
      const passed = Math.max(-1 - point[taker], Math.min(point[giver] + 1, size));
      point[giver] -= passed;
      point[taker] += passed;
    },
  };
}

/**
 * For each item: its position as a number, and as categories the lower and the higher of its two
 * neighbours. So the model can learn either that places matter, as in a schedule, or that
 * neighbours do, as in a tour. A move swaps two items, moves one or reverses a stretch.
 */
export function orderFeature(
  group: OrderGroup,
  positions: readonly number[],
  neighbours: readonly number[],
): Feature {
  const { items } = group;
  const order = new Int32Array(items);
  function describe(point: Float64Array): void {
    for (let i = 0; i < items; i++) {
      const [before, after] = [order[(i + items - 1) % items], order[(i + 1) % items]];
      point[positions[order[i]]] = numberAt(i, items - 1);
      point[neighbours[2 * order[i]]] = Math.min(before, after);
      point[neighbours[2 * order[i] + 1]] = Math.max(before, after);
    }
  }
  function recover(point: Float64Array): void {
    for (let item = 0; item < items; item++)
      order[levelAt(point[positions[item]], items - 1)] = item;
  }
  return {
    places: [...positions, ...neighbours],
    read(genome, point) {
      readOrder(genome, group, order);
      describe(point);
    },
    write(point, genome) {
      recover(point);
      writeOrder(genome, group, order);
    },
    move(point, random) {
      recover(point);
      const from = random.below(items);
      const to = (from + 1 + random.below(items - 1)) % items;
      const [item, kind] = [order[from], random.below(3)];
      if (kind === 0) {
        order.subarray(Math.min(from, to), Math.max(from, to) + 1).reverse();
      } else {
        if (kind === 1) order[from] = order[to];
        else if (from < to) order.copyWithin(from, from + 1, to + 1);
        else order.copyWithin(to + 1, to, from);
        order[to] = item;
      }
      describe(point);
    },
  };
}
