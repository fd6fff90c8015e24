import type { AlgorithmContext, Observation } from "../../algorithm.ts";
import type { Result } from "../strategy.ts";
import { type Archive, addToArchive, createArchive, noteExtremes } from "./archive.ts";
import type { Successes } from "./successes.ts";

/** What the strategies of a search of several objectives share. */
export interface Front {
  readonly objectives: number;
  readonly archive: Archive;
  readonly successes: Successes;
  /** The infeasible result that came nearest to being feasible. */
  nearest: Observation | undefined;
  results: number;
}

export function createFront({ objectives = 1 }: AlgorithmContext): Front {
  const successes = { variables: [], steps: [], logTypicalGain: Number.NaN };
  return { objectives, archive: createArchive(), successes, nearest: undefined, results: 0 };
}

/** Takes in a result, and returns about how much hypervolume it gains. */
export function addToFront(front: Front, { genome, score, costs, constraints }: Result): number {
  front.results++;
  if (score > 0 && score < (front.nearest?.score ?? Number.POSITIVE_INFINITY)) {
    front.nearest = { genome: genome.slice(), score, costs: [...costs], constraints };
  }
  if (!costs.every((cost) => cost < Number.POSITIVE_INFINITY)) return 0;
  noteExtremes(front.archive, costs);
  return score === 0 ? addToArchive(front.archive, genome, costs) : 0;
}
