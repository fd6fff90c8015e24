import type { Genome } from "@pdt-opt/encoding";
import type { AlgorithmContext, Observation } from "../../algorithm.ts";
import { genomeEquals } from "../../genome-equals.ts";
import { featureSpaceOf } from "../strategies/surrogate/feature-space.ts";
import {
  createSchedule,
  isOver,
  noteResult,
  type Schedule,
  suits,
  takesTurn,
} from "../strategies/surrogate/hand-over.ts";
import type { Knowledge } from "../strategies/surrogate/model.ts";
import { MOST_PENDING, Proposer } from "../strategies/surrogate/proposer.ts";
import { sampleOf } from "../strategies/surrogate/samples.ts";
import type { Archive } from "./archive.ts";
import { forEnd, forRandomPlace, forRandomSlope, scalarize } from "./scalarization.ts";
import { PAR_EGO } from "./tuning.ts";

/**
 * The surrogate, set to a new scalarization for each proposal, as in ParEGO (Knowles, 2006).
 * Plain data.
 */
export interface ParEgo {
  readonly results: Observation[];
  readonly schedule: Schedule;
  /** What has been fitted: for each end of the front, and last for the places between. */
  readonly settings: Knowledge["settings"][];
  heard: number;
  gains: number;
}

/** Undefined unless the run is `expensive` and the space suits a surrogate. */
export function createParEgo({
  expensive,
  layout,
  objectives = 1,
}: AlgorithmContext): ParEgo | undefined {
  if (!expensive || !suits(layout)) return undefined;
  const settings = Array.from({ length: objectives + 1 }, () => ({}));
  return { results: [], schedule: createSchedule(), settings, heard: 0, gains: 0 };
}

/** Hears a result, which may answer a proposal of this run, and may have `gained` hypervolume. */
export function tellParEgo(
  parEgo: ParEgo,
  { genome, score, costs, constraints }: Observation,
  { proposed, gained, repeated }: { proposed: boolean; gained: boolean; repeated: boolean },
): void {
  const { results, schedule } = parEgo;
  if (isOver(schedule)) return;
  if (gained) parEgo.gains++;
  noteResult(schedule, -parEgo.gains, { proposed, measured: !Number.isNaN(costs[0]) });
  if (repeated) return;
  parEgo.heard++;
  results.push({ genome: genome.slice(), score, costs: [...costs], constraints });
  if (results.length > PAR_EGO.results) results.shift();
}

/** A proposal that `isNew` passes, if it is the surrogate's turn and it has one. */
export function askParEgo(
  parEgo: ParEgo,
  { scale, members }: Archive,
  pending: readonly Genome[],
  isNew: (genome: Genome) => boolean,
  context: AlgorithmContext,
): Genome | undefined {
  const { layout, random, objectives: count = 1 } = context;
  const { results, schedule, settings, heard } = parEgo;
  const space = featureSpaceOf(layout);
  if (isOver(schedule) || pending.length >= MOST_PENDING || !takesTurn(schedule, space, false))
    return undefined;
  const end = random.float() < PAR_EGO.endShare ? random.below(count) : count;
  const between = random.float() < PAR_EGO.slopeShare ? forRandomSlope : forRandomPlace;
  const goal = end < count ? forEnd(scale, count, end) : between(scale, count, random);
  // With many earlier results, the front's own may be among those that were not kept.
  const forgotten =
    heard > results.length
      ? members.map((member) => ({ ...member, score: 0, constraints: [] }))
      : [];
  const older = forgotten.filter(
    ({ genome }) => !results.some((each) => genomeEquals(each.genome, genome)),
  );
  const samples = [...older, ...results].map((each) =>
    sampleOf(space.read(each.genome), scalarize(goal, each)),
  );
  const points = pending.map((genome) => space.read(genome));
  return new Proposer({ samples, heard, settings: settings[end] }, context, points.length).propose(
    points,
    isNew,
  );
}
