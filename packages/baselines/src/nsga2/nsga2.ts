import {
  type Algorithm,
  type AlgorithmContext,
  allocateGenomes,
  checkOptions,
  type Genome,
  type Observation,
  optionRules,
  randomizeGenome,
} from "@pdt-opt/core";
import { type Member, survivors, tournaments } from "./selection.ts";
import { mate } from "./variation.ts";

/** The settings of `nsga2`. */
export interface Nsga2Options {
  /** Default 100. */
  readonly populationSize?: number;
}

interface Nsga2State {
  population: Member[];
  /** Scored, and waiting for their generation to be complete. */
  offspring: Member[];
}

/** How many repeats may be thrown away for each genome that is wanted. A small space has no others. */
const MOST_REPEATS = 10;

/** FNV-1a. A collision only costs another draw. */
function hashOf(genome: Genome): number {
  let hash = 0x811c9dc5 | 0;
  for (let j = 0; j < genome.length; j++) hash = Math.imul(hash ^ genome[j], 0x01000193);
  return hash;
}

/** `count` genomes, if possible unlike each other and every member: children, or at first random. */
function propose(state: Nsga2State, count: number, context: AlgorithmContext): Genome[] {
  const { population, offspring } = state;
  const { layout, random } = context;
  const parent = tournaments(population, random);
  function draw(): Genome[] {
    if (population.length > 0) return mate(parent(), parent(), context);
    const genome = layout.allocate();
    randomizeGenome(genome, layout, random);
    return [genome];
  }
  const seen = new Set([...population, ...offspring].map(({ hash }) => hash));
  const genomes: Genome[] = [];
  for (let repeats = 0; genomes.length < count; ) {
    for (const genome of draw()) {
      layout.structure?.canonicalize(genome);
      const hash = hashOf(genome);
      if (seen.has(hash) && repeats++ < MOST_REPEATS * count) continue;
      seen.add(hash);
      genomes.push(genome);
    }
  }
  return genomes.slice(0, count);
}

function toMember(
  told: Pick<Observation, "genome" | "score"> & Partial<Observation>,
  { layout, objectives }: AlgorithmContext,
): Member {
  const genome = told.genome.slice();
  layout.structure?.canonicalize(genome);
  const member = { genome, hash: hashOf(genome), score: told.score, costs: [], crowding: 0 };
  if (!objectives || told.score > 0) return member;
  // The repeat of a known result is not evaluated, and comes without its costs.
  if (!told.costs || told.costs.some(Number.isNaN)) return { ...member, score: Infinity };
  return { ...member, costs: told.costs.map((cost) => Math.max(cost, -Number.MAX_VALUE)) };
}

/**
 * NSGA-II (Deb, Pratap, Agarwal and Meyarivan, 2002), for several objectives on any space. With one
 * objective it is an elitist genetic algorithm.
 */
export function nsga2(options: Nsga2Options = {}): Algorithm {
  checkOptions("nsga2", options, { populationSize: optionRules.population });
  const { populationSize = 100 } = options;
  function admit(state: Nsga2State, member: Member, { random }: AlgorithmContext): void {
    if (state.offspring.push(member) < populationSize) return;
    state.population = survivors([...state.population, ...state.offspring], populationSize, random);
    state.offspring = [];
  }
  const algorithm: Algorithm<Nsga2State> = {
    name: "nsga2",
    settings: { populationSize },
    multiObjective: true,
    start({ layout }) {
      // Refuses a population that is too large to hold.
      allocateGenomes(layout, 2 * populationSize);
      return { population: [], offspring: [] };
    },
    ask: (state, context) => propose(state, populationSize - state.offspring.length, context),
    tell(state, { genomes, scores, observations }, context) {
      for (const [i, genome] of genomes.entries()) {
        admit(state, toMember(observations?.[i] ?? { genome, score: scores[i] }, context), context);
      }
    },
    askOne: (state, context) => propose(state, 1, context)[0],
    tellOne: (state, observation, context) => admit(state, toMember(observation, context), context),
  };
  return algorithm;
}
