import {
  type Algorithm,
  allocateGenomes,
  checkOptions,
  type Genome,
  randomizeGenome,
} from "@pdt-opt/core";

/** Draws every candidate uniformly from the whole space. */
export function randomSearch(options: Record<string, never> = {}): Algorithm {
  checkOptions("randomSearch", options, {});
  const algorithm: Algorithm<Genome[]> = {
    name: "random",
    settings: {},
    multiObjective: true,
    start: ({ layout, batchSize }) => allocateGenomes(layout, batchSize ?? 30),
    ask(genomes, { layout, random }) {
      for (const genome of genomes) randomizeGenome(genome, layout, random);
      return genomes;
    },
    tell() {},
  };
  return algorithm;
}
