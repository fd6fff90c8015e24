import { DISALLOWED_SCORE } from "../../../score.ts";
import type { Result, Strategy, StrategyContext } from "../../strategy.ts";
import { featureSpaceOf, isSamePoint } from "./feature-space.ts";
import { createSchedule, demandOf, isOver, noteResult, type Schedule, suits } from "./hand-over.ts";
import type { Knowledge } from "./model.ts";
import { Proposer } from "./proposer.ts";
import { bounded, sampleOf } from "./samples.ts";

export interface SurrogateState {
  readonly knowledge: Knowledge;
  readonly schedule: Schedule;
}

/** A context lasts for one batch, and so may the models that were built for it. */
const proposers = new WeakMap<StrategyContext, Proposer>();

/** `asked` is where its own proposal was, before any repair. */
function hear(
  { knowledge, schedule }: SurrogateState,
  asked: Float64Array | undefined,
  result: Result,
  { layout, best, scoreIfDisallowed }: StrategyContext,
): void {
  if (isOver(schedule)) {
    knowledge.samples.length = 0;
    return;
  }
  const { genome, score, known, repaired } = result;
  noteResult(schedule, result, score < best.score);
  const refused =
    score >= DISALLOWED_SCORE &&
    (score < Number.POSITIVE_INFINITY || scoreIfDisallowed?.(genome) !== undefined);
  const point = featureSpaceOf(layout).read(genome);
  const points = known || refused ? [] : [point];
  // The proposal is worth what its repair is, and a model that did not know would make it again.
  if (asked && repaired && !isSamePoint(asked, point)) points.unshift(asked);
  for (const each of points) knowledge.samples.push(sampleOf(each, result));
  knowledge.heard += Number(points.length > 0);
  knowledge.samples = bounded(knowledge.samples);
}

/** A Gaussian process, which makes most of the early proposals where they are worth the thought. */
export const surrogate: Strategy<SurrogateState, Float64Array> = {
  start: ({ effort, layout }) =>
    effort > 0 && suits(layout)
      ? { knowledge: { samples: [], heard: 0, settings: {} }, schedule: createSchedule(effort) }
      : undefined,

  demand: ({ schedule }, context) => demandOf(schedule, context),

  ask({ knowledge, schedule }, genome, context) {
    if (isOver(schedule)) return undefined;
    const proposer = proposers.get(context) ?? new Proposer(knowledge, context);
    proposers.set(context, proposer);
    return proposer.propose(genome) ? featureSpaceOf(context.layout).read(genome) : undefined;
  },

  tell(state, asked, result, context) {
    if (result) hear(state, asked, result, context);
  },

  observe: (state, result, context) => hear(state, undefined, result, context),
};
