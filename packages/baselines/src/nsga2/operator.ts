import type { Genome, Random } from "@pdt-opt/core";

/** How one variable is crossed and mutated, in place. */
export interface Operator {
  /** Its first gene, which tells whether it is active. */
  readonly offset: number;
  cross(a: Genome, b: Genome, random: Random): void;
  mutate(genome: Genome, random: Random): void;
}

/** Swaps the genes from `offset` on between two genomes. */
export function exchange(a: Genome, b: Genome, offset: number, width = 1): void {
  for (let j = offset; j < offset + width; j++) [a[j], b[j]] = [b[j], a[j]];
}
