import type { Genome, Group, Layout } from "@pdt-opt/encoding";

/** Tells of a group whether `genome` picks every kind that it lies in. */
export function activityIn({ structure }: Layout, genome: Genome): (group: Group) => boolean {
  if (!structure?.groups.some(({ type }) => type === "variant")) return () => true;
  const active = new Uint8Array(genome.length);
  structure.markActive(genome, active);
  return ({ offset }) => active[offset] === 1;
}
