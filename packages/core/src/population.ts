import type { Genome, Layout } from "@pdt-opt/encoding";
import { MAX_POPULATION, MAX_POPULATION_GENES } from "./limits.ts";

export function checkPopulation({ length }: Layout, count: number): void {
  // An algorithm may hold parents and children at once.
  if (count > 2 * MAX_POPULATION || count * length > 2 * MAX_POPULATION_GENES) {
    throw new RangeError(
      `${count} genomes of ${length} genes are past the limit (population × genes ≤ ${MAX_POPULATION_GENES}); use a smaller population or batchSize`,
    );
  }
}

/** `count` zeroed genomes that are views of one buffer, in order. Refuses sizes past the limits. */
export function allocateGenomes(layout: Layout, count: number): Genome[] {
  const { length } = layout;
  checkPopulation(layout, count);
  const genes = layout.allocate(count);
  return Array.from({ length: count }, (_, i) => genes.subarray(i * length, (i + 1) * length));
}
