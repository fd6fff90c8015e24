import type { Observation } from "../../algorithm.ts";
import { genomeEquals } from "../../genome-equals.ts";
import { featureSpaceOf } from "../strategies/surrogate/feature-space.ts";
import {
  createSchedule,
  demandOf,
  isOver,
  noteResult,
  type Schedule,
  suits,
} from "../strategies/surrogate/hand-over.ts";
import type { Knowledge } from "../strategies/surrogate/model.ts";
import { Proposer } from "../strategies/surrogate/proposer.ts";
import { sampleOf } from "../strategies/surrogate/samples.ts";
import type { Result, Strategy } from "../strategy.ts";
import type { Front } from "./front.ts";
import { forEnd, forRandomPlace, forRandomSlope, scalarize } from "./scalarization.ts";
import { PAR_EGO } from "./tuning.ts";

export interface ParEgoState {
  readonly results: Observation[];
  readonly schedule: Schedule;
  /** What has been fitted: for each end of the front, and last for the places between. */
  readonly settings: Knowledge["settings"][];
  heard: number;
}

function hear(state: ParEgoState, result: Result | undefined): void {
  const { results, schedule } = state;
  if (!result || isOver(schedule)) return;
  const { genome, score, costs, constraints, known, gain } = result;
  noteResult(schedule, result, gain > 0);
  if (known) return;
  state.heard++;
  results.push({ genome: genome.slice(), score, costs: [...costs], constraints });
  if (results.length > PAR_EGO.results) results.shift();
}

/** The surrogate, set to a new scalarization for each proposal, as in ParEGO (Knowles, 2006). */
export const parEgo: Strategy<ParEgoState, true, Front> = {
  start({ effort, layout, shared }) {
    if (effort === 0 || !suits(layout)) return undefined;
    const settings = Array.from({ length: shared.objectives + 1 }, () => ({}));
    return { results: [], schedule: createSchedule(effort), settings, heard: 0 };
  },

  demand: ({ schedule }, context) => demandOf(schedule, context),

  ask({ results, settings, heard }, genome, context) {
    const { layout, random, shared } = context;
    const {
      objectives: count,
      archive: { scale, members },
    } = shared;
    const space = featureSpaceOf(layout);
    const end = random.float() < PAR_EGO.endShare ? random.below(count) : count;
    const between = random.float() < PAR_EGO.slopeShare ? forRandomSlope : forRandomPlace;
    const goal = end < count ? forEnd(scale, count, end) : between(scale, count, random);
    // With many earlier results, the front's own may be among those that were not kept.
    const older = (heard > results.length ? members : [])
      .filter((member) => !results.some((each) => genomeEquals(each.genome, member.genome)))
      .map((member) => ({ ...member, score: 0, constraints: [] }));
    const samples = [...older, ...results].map((each) =>
      sampleOf(space.read(each.genome), scalarize(goal, each)),
    );
    const knowledge = { samples, heard, settings: settings[end] };
    return new Proposer(knowledge, context).propose(genome) || undefined;
  },

  tell: (state, _, result) => hear(state, result),
  observe: hear,
};
