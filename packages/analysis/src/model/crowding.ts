import type { Random } from "@pdt-opt/core";
import type { Feature } from "../features.ts";
import type { Columns } from "./columns.ts";
import { KERNEL_WIDTH } from "./tuning.ts";

/** The density is estimated from at most this many rows and features. */
const MOST_ROWS = 128;
const MOST_FEATURES = 32;

/** At most `most` of the indices below `count`: one at random from each of as many equal parts. */
function spread(count: number, most: number, random: Random): number[] {
  const length = Math.min(count, most);
  const start = (part: number): number => Math.floor((part * count) / length);
  return Array.from({ length }, (_, i) => start(i) + random.below(start(i + 1) - start(i)));
}

/**
 * A weight for each row, 1 if it stands alone and 1/k if it is one of k close together: the inverse
 * of a kernel estimate of the density. Weighted so, the rows stand for the space evenly, and not
 * for where the search spent its time. `uniform` holds random candidates, which give the scale.
 */
export function crowdingWeights(
  features: readonly Feature[],
  columns: Columns,
  uniform: Columns,
  random: Random,
): Float64Array {
  const rows = columns[0].length;
  const used = spread(features.length, MOST_FEATURES, random);
  function distancesFrom(table: Columns, row: number, into: Float32Array): void {
    into.fill(0);
    for (const j of used) {
      const [column, own, { nominal }] = [table[j], table[j][row], features[j]];
      for (let i = 0; i < into.length; i++) {
        const gap = Math.abs(column[i] - own);
        into[i] += nominal ? Math.sign(gap) / 2 : Math.min(gap, 1);
      }
    }
  }
  const apart = new Float32Array(uniform[0].length);
  distancesFrom(uniform, 0, apart);
  const width = (KERNEL_WIDTH * apart.reduce((sum, each) => sum + each)) / apart.length || 1;
  const references = spread(rows, MOST_ROWS, random);
  const [density, distances] = [new Float64Array(rows).fill(1), new Float32Array(rows)];
  for (const reference of references) {
    distancesFrom(columns, reference, distances);
    distances[reference] = Number.POSITIVE_INFINITY;
    for (let i = 0; i < rows; i++) {
      density[i] += (rows / references.length) * Math.exp(-((distances[i] / width) ** 2));
    }
  }
  return density.map((each) => 1 / each);
}
